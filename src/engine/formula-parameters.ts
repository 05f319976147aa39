import type { FormulaParameter } from './parameter';

/** What a study states about a formula: the keys `Needed`, and whatever else differs from the shared declaration. */
type FormulaSpec<V, Needed extends keyof FormulaParameter<V> = 'variables'> = Partial<FormulaParameter<V>> &
  Pick<FormulaParameter<V>, Needed>;

/** Any formula of a problem. It is 0 unless it is given a default. */
export function formulaParameter<V>(spec: FormulaSpec<V, 'label' | 'help' | 'variables'>): FormulaParameter<V> {
  return { kind: 'formula', group: 'problem', default: '0', ...spec };
}

/** `initial`. */
export function initialParameter<V>(spec: FormulaSpec<V>): FormulaParameter<V> {
  return formulaParameter({ label: 'Initial value', symbol: 'u_0', help: 'The solution at t = 0.', ...spec });
}

/** `source`. */
export function sourceParameter<V>(spec: FormulaSpec<V>): FormulaParameter<V> {
  return formulaParameter({ label: 'Source', symbol: 'f', help: 'The right side of the equation.', ...spec });
}

/** `boundaryLeft` or `boundaryRight`, in t. */
export function boundaryParameter<V>(
  side: 'Left' | 'Right',
  spec: FormulaSpec<V, 'symbol' | 'help'>,
): FormulaParameter<V> {
  return formulaParameter({ label: `${side} boundary value`, variables: ['t'], ...spec });
}

/** `weight`, of a distributed order s. */
export function orderWeightParameter<V>(spec: FormulaSpec<V, 'symbol' | 'default'>): FormulaParameter<V> {
  const help = 'For orders s from 0 to 1; never negative.';
  return formulaParameter({ label: 'Weight of the orders', help, variables: ['s'], ...spec });
}

/** `exact`, which may be left empty. */
export function exactParameter<V>(spec: FormulaSpec<V>): FormulaParameter<V> {
  const help = 'Optional: the errors are measured against it.';
  return formulaParameter({ label: 'Exact solution', help, default: '', optional: true, ...spec });
}

/** What an inverse study seeks, and simulates its data from. */
export function truthParameter<V>(spec: FormulaSpec<V, 'label' | 'variables' | 'default'>): FormulaParameter<V> {
  return formulaParameter({
    symbol: 'f',
    help: 'May be empty if you give the data yourself.',
    optional: true,
    ...spec,
  });
}
