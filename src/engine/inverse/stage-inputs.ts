import type { Context, StageInput } from '../solver';

/**
 * The inputs of a stage that reads every value but those `ignored`. `formulas` names the values that are formulas,
 * which may themselves name an ignored one.
 */
export function inputsExcept(
  values: object,
  context: Context,
  formulas: readonly string[],
  ignored: readonly string[],
): StageInput[] {
  return Object.entries(values)
    .filter(([name]) => !ignored.includes(name))
    .map(([name, value]) => (formulas.includes(name) && value !== '' ? context.formula(name) : value));
}
