import { describeStudy as describe, type StudyDescription } from '../engine/describe';
import type { Figure } from '../engine/figure';
import { loadAllStudies, loadStudy } from '../studies/catalogue';
import { checkKeys, refusal } from './checks';
import { checkRequest, type StudyRequest } from './request';
import type { Report } from './solve-request';

export type StudySummary = Pick<StudyDescription, 'id' | 'category' | 'title' | 'question'>;

/** Every study, in the order of the gallery. */
export async function listStudies(): Promise<StudySummary[]> {
  return (await loadAllStudies()).map(({ id, category, title, question }) => ({ id, category, title, question }));
}

/** A study's examples, parameters and metrics, as plain data. */
export async function describeStudy(id: string): Promise<StudyDescription> {
  if (typeof id !== 'string') throw refusal('study', 'the id of a study', id);
  // A copy, since parts of a description are the definition's own.
  return structuredClone(describe(await loadStudy(id)));
}

/** Solves a study on the calling thread, and also makes its figures, the main one first. */
export function runStudy(request: StudyRequest, options: { figures: true }): Promise<Report & { figures: Figure[] }>;
/** Solves a study on the calling thread. Rejects with an `InputError` that names any fault in the request. */
export function runStudy(
  request: StudyRequest,
  options?: { figures?: boolean },
): Promise<Report & { figures?: Figure[] }>;
export async function runStudy(
  request: StudyRequest,
  options: { figures?: boolean } = {},
): Promise<Report & { figures?: Figure[] }> {
  checkRequest(request);
  checkKeys('options', options, ['figures']);
  // The engine brings the formula parser, which the rest of the library does without.
  const { solveRequest } = await import('./solve-request');
  const { report, result } = await solveRequest(request);
  if (!options.figures) return report;
  const all = [...result.figures(), ...result.workbench()];
  const figures = all.filter(({ id }, index) => all.findIndex((figure) => figure.id === id) === index);
  // A copy, since figures share arrays with cached stages, which later runs read.
  return { ...report, warnings: result.warnings(), figures: structuredClone(figures) };
}
