import type { FormulaParameter, Settings } from './parameter';
import type { Study } from './study';

/** The numeric parameters that a formula may name. */
export function formulaConstants(study: Study, formula: FormulaParameter<Settings>): readonly string[] {
  return formula.constants ?? Object.keys(study.parameters).filter((name) => study.parameters[name].kind === 'number');
}
