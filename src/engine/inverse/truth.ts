import type { Current, Settings, TableParameter } from '../parameter';
import { isShown } from '../resolve';
import type { Study } from '../study';

/** The parameter that takes a study's measurements, if it has one. */
export function tableOf(study: Study): { name: string; parameter: TableParameter<Settings> } | undefined {
  for (const [name, parameter] of Object.entries(study.parameters)) {
    if (parameter.kind === 'table') return { name, parameter };
  }
  return undefined;
}

/**
 * The formulas that state the truth of a run on measurements. They are those still shown that may be empty:
 * measurements replace the data, and the model cannot do without its own formulas.
 */
export function truthFormulas(study: Study, values: Current<Settings>): string[] {
  return Object.entries(study.parameters)
    .filter(([, parameter]) => parameter.kind === 'formula' && parameter.optional && isShown(parameter, values))
    .map(([name]) => name)
    .filter((name) => !study.constraints?.({ ...values, [name]: '' }));
}
