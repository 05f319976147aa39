import { checkKeys, isObject, refusal } from './checks';

/** A study, one of its examples, and the values that differ from that example's defaults. */
export interface StudyRequest {
  study: string;
  /** The study's first when absent. */
  example?: string;
  /** By parameter name. Formulas and tables are text, and a number may be, such as `'1/3'`. */
  set?: Readonly<Record<string, number | string>>;
}

/** Checks the shape alone: the study judges the names and values. */
export function checkRequest(request: StudyRequest): void {
  checkKeys('request', request, ['study', 'example', 'set']);
  const { study, example = '', set = {} } = request;
  if (typeof study !== 'string') throw refusal('study', 'the id of a study', study);
  if (typeof example !== 'string') throw refusal('example', 'the id of an example', example);
  if (!isObject(set) || set instanceof Map) throw refusal('set', 'a plain object of values by parameter name', set);
}
