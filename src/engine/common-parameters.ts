import type { Current, Dependent, NumberParameter } from './parameter';

/**
 * What a study states about a number that many studies share: its default and limits, and whatever else differs from
 * the shared declaration. The model, the grid and the formulas have theirs in the files of those names.
 */
export type NumberSpec<V> = Partial<NumberParameter<V>> & Pick<NumberParameter<V>, 'default' | 'limits'>;

export function seedParameter<V>(changes: Partial<NumberParameter<V>> = {}): NumberParameter<V> {
  return {
    kind: 'number',
    group: 'data',
    label: 'Random draw',
    help: 'A seed gives the same draw on any machine.',
    default: 1,
    slider: { min: 1, max: 100 },
    limits: {},
    whole: true,
    dice: true,
    ...changes,
  };
}

const PROBE_LABELS: Partial<Record<string, string>> = { t: 'Probe time', y: 'Probe position in y', r: 'Probe radius' };

/** Where the metric `probe` is read along `coordinate`, anywhere in `domain`. */
export function probeParameter<V>(
  coordinate: string,
  start: Dependent<number, V>,
  domain: Dependent<{ min: number; max: number }, V>,
  changes: Partial<NumberParameter<V>> = {},
): NumberParameter<V> {
  return {
    kind: 'number',
    group: 'probe',
    label: PROBE_LABELS[coordinate] ?? 'Probe position',
    symbol: coordinate,
    help: `${coordinate === 't' ? 'When' : 'Where'} the probe reads the solution.`,
    default: start,
    slider: domain,
    limits: domain,
    clamp: true,
    ...changes,
  };
}

/** `probeT`, from 0 to the final time, which is its default. */
export function probeTimeParameter<V extends { T: number }>(
  changes: Partial<NumberParameter<V>> = {},
): NumberParameter<V> {
  const end = ({ T }: Current<V>): number => T;
  return probeParameter('t', end, ({ T }) => ({ min: 0, max: T }), changes);
}
