import { evaluate, type Current, type Dependent } from './parameter';
import type { Example } from './study';

type Defaults<V> = NonNullable<Example<V>['defaults']>;

/** A default for `exact`, which is dropped as soon as the reader changes one of the `data` that it solves for. */
export function exactWhileIntact<V>(exact: Dependent<string, V>, data: Defaults<V>): (values: Current<V>) => string {
  const names = Object.keys(data) as (keyof V)[];
  return (values) =>
    names.every((name) => values[name] === evaluate<unknown, V>(data[name], values)) ? evaluate(exact, values) : '';
}

/** The defaults of an example: its `data`, and their exact solution for as long as they are intact. */
export function solvedBy<V extends { exact: string }>(exact: Dependent<string, V>, data: Defaults<V>): Defaults<V> {
  return { ...data, exact: exactWhileIntact(exact, data) };
}
