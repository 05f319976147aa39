import { seedParameter } from '../common-parameters';
import { formulaParameter } from '../formula-parameters';
import type { Current, FormulaParameter, NumberParameter, TableParameter } from '../parameter';
import type { Problem } from '../study';

/** The values that say where an inverse study's data come from. */
export interface DataValues {
  noise: number;
  seed: number;
  delta: number;
  measurements: string;
}

interface DataOptions<V> {
  /** The table's coordinates, then its measured value. */
  columns: readonly string[];
  /** Replaces parts of the usual control: relative noise of 1%, on a logarithmic slider from 1e-4 to 0.1. */
  noise?: Partial<NumberParameter<V>>;
  /** What δ is when `delta` is 0 and the data are simulated; "the norm of the noise drawn" when absent. */
  automaticDelta?: string;
}

interface DataParameters<V> {
  noise: NumberParameter<V>;
  seed: NumberParameter<V>;
  delta: NumberParameter<V>;
  measurements: TableParameter<V>;
}

export function isSimulated({ measurements }: Pick<DataValues, 'measurements'>): boolean {
  return measurements === '';
}

/** A study that has no δ leaves `delta` out. */
export function dataParameters<V extends Pick<DataValues, 'measurements'>>(options: DataOptions<V>): DataParameters<V> {
  const { columns, noise, automaticDelta = 'the norm of the noise drawn' } = options;
  return {
    noise: {
      kind: 'number',
      group: 'data',
      label: 'Noise level',
      symbol: String.raw`\varepsilon`,
      help: 'The random error, relative to each datum.',
      default: 0.01,
      slider: { min: 1e-4, max: 0.1, scale: 'log', zero: true },
      limits: { min: 0, max: 1 },
      open: true,
      shown: isSimulated,
      ...noise,
    },
    seed: seedParameter({
      limits: { min: -Number.MAX_SAFE_INTEGER, max: Number.MAX_SAFE_INTEGER },
      shown: isSimulated,
    }),
    delta: {
      kind: 'number',
      group: 'data',
      label: 'Stated noise norm',
      symbol: String.raw`\delta`,
      help: (values) => `With 0 it is ${isSimulated(values) ? automaticDelta : 'estimated from the table'}.`,
      default: 0,
      limits: { min: 0 },
    },
    measurements: {
      kind: 'table',
      group: 'data',
      label: 'Measurements',
      help: `Your own table of ${columns.join(', ')}. No noise is added.`,
      default: '',
      columns,
    },
  };
}

/** `observed`: the data as a formula, in place of the forward solve. */
export function observedParameter<V extends Pick<DataValues, 'measurements'>>(
  variables: readonly string[],
): FormulaParameter<V> {
  return formulaParameter({
    label: 'Data as a formula',
    symbol: 'g',
    help: 'Optional: the data before noise is added.',
    variables,
    default: '',
    optional: true,
    shown: isSimulated,
  });
}

/** Whether the data come from the study's own forward solver. */
export function isSolvedFor(values: { measurements: string; observed?: string }): boolean {
  return isSimulated(values) && !values.observed;
}

/** `refine`: how much finer the grid of the forward solve is than that of the inversion. */
export function refineParameter<V extends { measurements: string }>(usual = 2, max = 4): NumberParameter<V> {
  return {
    kind: 'number',
    group: 'grid',
    label: 'Data grid factor',
    help: 'Data from a finer grid; 1 is an inverse crime.',
    default: usual,
    slider: { min: 1, max },
    limits: { min: 1, max },
    whole: true,
    shown: isSolvedFor,
  };
}

/** The constraint that the formula for the truth may be empty only when the data come from elsewhere. */
export function requireData<Name extends string>(
  truth: Name,
): (values: Current<Record<Name | 'measurements', string>>) => Problem | undefined {
  return (values) =>
    values[truth] === '' && isSolvedFor(values)
      ? { parameter: truth, message: `${truth} needs a formula unless you give the data, which are simulated from it` }
      : undefined;
}
