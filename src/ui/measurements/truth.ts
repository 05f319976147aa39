import { truthFormulas } from '../../engine/inverse/truth';
import type { Settings, Value } from '../../engine/parameter';
import { defaultOf } from '../../engine/resolve';
import { change } from '../store/actions';
import { explorer } from '../store/explorer';

/** The formulas that were last dropped, so that one typed by the reader comes back, and not the example's. */
let dropped: { study: string; example: string; formulas: Settings } | undefined;

/** The changes that bring back a truth that was dropped. */
export function truthRestored(): Settings {
  const { study, values } = explorer();
  const names = truthFormulas(study, values);
  if (names.some((name) => values[name] !== '')) return {};
  const own = dropped?.study === study.id && dropped.example === values.example ? dropped.formulas : {};
  return Object.fromEntries(names.map((name): [string, Value] => [name, own[name] ?? defaultOf(study, name, values)]));
}

export function dropTruth(): void {
  const { study, values } = explorer();
  const names = truthFormulas(study, values);
  const formulas = Object.fromEntries(names.map((name) => [name, values[name]]));
  dropped = { study: study.id, example: values.example, formulas };
  change(Object.fromEntries(names.map((name) => [name, ''])));
}
