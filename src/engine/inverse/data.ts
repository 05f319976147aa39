import type { RealFormula } from '../../formula/formula';
import { Random } from '../../numerics/random';
import { difference, sum, weightedNorm } from '../../numerics/vector';
import { formatNumber } from '../format';
import type { Context } from '../solver';
import type { DataValues } from './data-parameters';
import { requireSquarable } from './magnitude';
import { readMeasurements, type TableLayout } from './measurements';
import { absoluteNoise, type NoiseModel } from './noise';
import { DIFFERENCE_ORDER, estimateNoiseNorm } from './noise-estimate';

/** Where a study's data live, and how they are made when the reader gives none. */
interface DataSource extends TableLayout {
  /** Of the norm ‖g‖² = Σ w_i g_i². With several sensors the data hold a block of nodes for each, end to end. */
  weights: Float64Array;
  /** The forward solve, which should be a stage. It is called only without `measurements` and `observed`. */
  simulate: () => Float64Array;
  /** Samples the formula `observed`, if that takes more than the nodes. */
  sampleObserved?: (formula: RealFormula) => Float64Array;
  /** Whether `simulate` works on the inversion's own grid. */
  inverseCrime?: boolean;
  noise: NoiseModel;
  /** Takes δ to be the bound noise·‖g‖, and not the norm of the noise drawn. */
  deltaIsBound?: boolean;
  /**
   * What noise in a known input, such as a source, adds to the modelled data. It is taken off the data, so that they
   * carry all the noise and can be imported again. It has no part in δ.
   */
  inputNoise?: (level: number, random: Random) => Float64Array;
}

export interface Draw {
  noisy: Float64Array;
  delta: number;
}

export interface Data extends Draw {
  source: DataSource;
  /** Absent for measurements. */
  clean?: Float64Array;
  /** The same experiment with another seed. Measurements are perturbed by white noise of norm about δ. */
  redraw(seed: number): Draw;
}

export const INVERSE_CRIME =
  'Inverse crime: the data were simulated on the grid that the inversion uses, which can flatter the result. ' +
  'Raise the data grid factor for a fair test.';

export function drawNoise(source: DataSource, clean: Float64Array, level: number, seed: number): Draw {
  const random = new Random(seed);
  const noisy = source.noise(clean, level, random);
  const { weights, deltaIsBound, inputNoise } = source;
  const delta = deltaIsBound ? level * weightedNorm(clean, weights) : weightedNorm(difference(noisy, clean), weights);
  return { noisy: inputNoise && level > 0 ? difference(noisy, inputNoise(level, random)) : noisy, delta };
}

function estimatedDelta(table: { x: Float64Array; y: Float64Array }, source: DataSource, context: Context): number {
  const delta = estimateNoiseNorm(table, source.nodes, source.weights);
  context.warn(
    delta === undefined
      ? `The table has too few rows in the domain to estimate δ, the norm of its noise: that takes ${DIFFERENCE_ORDER + 1}. Please state δ.`
      : `δ, the norm of the noise, is estimated as ${formatNumber(delta)} from the table’s differences of order ${DIFFERENCE_ORDER}, ` +
          'taking the signal to be smooth and the errors independent. State δ if you know it.',
  );
  return delta ?? 0;
}

function measured(values: DataValues, context: Context, source: DataSource): Data {
  const { table, values: noisy } = readMeasurements(values.measurements, source, context);
  const delta = values.delta || estimatedDelta(table, source, context);
  const perturb = absoluteNoise((random) => random.normal());
  const deviation = delta / Math.sqrt(sum(source.weights));
  return { source, noisy, delta, redraw: (seed) => ({ noisy: perturb(noisy, deviation, new Random(seed)), delta }) };
}

function cleanData(observed: string | undefined, context: Context, source: DataSource): Float64Array {
  if (observed) {
    const formula = context.formula('observed');
    return source.sampleObserved?.(formula) ?? formula.sample(source.nodes);
  }
  if (source.inverseCrime) context.warn(INVERSE_CRIME);
  return source.simulate();
}

/** Refuses noisy data that are too large to invert, and blames the formula `observed` if there is one. */
export function checkedData(noisy: Float64Array, observed?: string): Float64Array {
  return observed ? requireSquarable('the data', noisy, 'observed') : requireSquarable('the simulated data', noisy);
}

/** The data of a run: `measurements`, else `observed` plus noise, else the forward solve plus noise. */
export function observe(values: DataValues & { observed?: string }, context: Context, source: DataSource): Data {
  if (values.measurements !== '') return measured(values, context, source);
  const clean = cleanData(values.observed, context, source);
  const redraw = (seed: number): Draw => {
    const { noisy, delta } = drawNoise(source, clean, values.noise, seed);
    return { noisy, delta: values.delta || delta };
  };
  const { noisy, delta } = redraw(values.seed);
  return { source, clean, redraw, delta, noisy: checkedData(noisy, values.observed) };
}
