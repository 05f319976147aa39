import { evaluate, type Current, type Dependent } from './parameter';
import type { Example } from './study';

/** The formulas of an example, with an exact solution that is dropped as soon as the reader changes one of them. */
export function solvedBy<V extends { exact: string }>(
  exact: string,
  formulas: { readonly [Name in keyof V]?: Dependent<string, V> },
): Example<V>['defaults'] {
  const isIntact = (values: Current<V>): boolean =>
    (Object.keys(formulas) as (keyof V)[]).every(
      (name) => values[name] === evaluate<string | undefined, V>(formulas[name], values),
    );
  return { ...formulas, exact: (values: Current<V>) => (isIntact(values) ? exact : '') } as Example<V>['defaults'];
}
