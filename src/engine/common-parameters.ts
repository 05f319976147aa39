import type { Current, Dependent, FormulaParameter, NumberParameter } from './parameter';

/** Declarations that many studies share. Spread one and override what differs. */

export function seedParameter<V>(): NumberParameter<V> {
  return {
    kind: 'number',
    label: 'Random draw',
    help: 'The same seed gives the same draw on every machine.',
    group: 'data',
    default: 1,
    slider: { min: 1, max: 100 },
    limits: {},
    whole: true,
    dice: true,
  };
}

/** Where the metric `probe` is read along `coordinate`, anywhere in `domain`. */
export function probeParameter<V>(
  coordinate: string,
  start: Dependent<number, V>,
  domain: (values: Current<V>) => { min: number; max: number },
): NumberParameter<V> {
  const time = coordinate === 't';
  return {
    kind: 'number',
    label: time ? 'Probe time' : 'Probe position',
    symbol: coordinate,
    help: `The ${time ? 'time' : 'place'} at which the probe reads the solution.`,
    group: 'probe',
    default: start,
    slider: domain,
    limits: domain,
    clamp: true,
  };
}

/** The exact solution, which an own problem may leave empty. */
export function exactParameter<V>(variables: readonly string[], start: Dependent<string, V> = ''): FormulaParameter<V> {
  return {
    kind: 'formula',
    label: 'Exact solution',
    help: 'Optional: the errors are measured against it.',
    group: 'problem',
    default: start,
    variables,
    optional: true,
  };
}
