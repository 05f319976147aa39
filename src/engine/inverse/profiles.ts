import { difference, largestModulus, weightedNorm } from '../../numerics/vector';
import type { CurvesFigure, Series } from '../figure';

/** The function that is sought. */
export interface Profile {
  /** What it is, in lower case, such as "source". */
  name: string;
  /** The titles of the horizontal and vertical axes. */
  axes: readonly [string, string];
  nodes: Float64Array;
  /** At the nodes. Without it there are no errors. */
  truth?: Float64Array;
  /** Holds the vertical axis to the truth, for a reconstruction that fails in a few places first. */
  scaleToTruth?: boolean;
}

/** The share of the truth's range that is left free above and below it. */
const MARGIN = 0.5;

/** The shared error metrics in the norm ‖v‖² = Σ w_i v_i². There are none without a truth. */
export function errorMetrics(
  values: Float64Array,
  truth: Float64Array | undefined,
  weights: Float64Array,
): { errorL2?: number; errorRel?: number; errorMax?: number } {
  if (!truth) return {};
  const error = difference(values, truth);
  const [errorL2, size] = [weightedNorm(error, weights), weightedNorm(truth, weights)];
  return { errorL2, errorRel: size > 0 ? errorL2 / size : undefined, errorMax: largestModulus(error) };
}

function rangeAround(values: Float64Array): [number, number] | undefined {
  const [low, high] = [Math.min(0, ...values), Math.max(0, ...values)];
  return high > low ? [low - MARGIN * (high - low), high + MARGIN * (high - low)] : undefined;
}

/** `more` is drawn beneath the reconstruction. */
export function reconstructionFigure(
  unknown: Profile,
  values: Float64Array,
  more: readonly Series[] = [],
): CurvesFigure {
  const { name, axes, nodes: x, truth } = unknown;
  const truthSeries: Series[] = truth ? [{ label: 'Truth', role: 'truth', x, y: truth }] : [];
  return {
    kind: 'curves',
    id: 'reconstruction',
    title: `Recovered ${name}`,
    caption: `The ${name} recovered from the noisy data${truth ? ', against the true one' : ''}.`,
    x: { label: axes[0] },
    y: { label: axes[1], range: unknown.scaleToTruth && truth ? rangeAround(truth) : undefined },
    series: [...more, ...truthSeries, { label: 'Reconstruction', role: 'result', x, y: values }],
  };
}

/**
 * The figure `data`. Its first series is the noisy data exactly, since it is exported as the sample table of
 * measurements. Of several sensors it shows the last.
 */
export function dataFigure(
  { nodes: x, columns }: { nodes: Float64Array; columns: readonly [string, string] },
  noisy: Float64Array,
  fit?: Float64Array,
): CurvesFigure {
  const fitSeries: Series[] = fit ? [{ label: 'Fit', role: 'result', x, y: fit.slice(-x.length) }] : [];
  const sensor = noisy.length > x.length ? ' at the last sensor' : '';
  return {
    kind: 'curves',
    id: 'data',
    title: fit ? 'Data and fit' : 'Data',
    caption: `The noisy data${sensor}${fit ? ', and the data that the reconstruction would produce' : ''}.`,
    x: { label: columns[0] },
    y: { label: columns[1] },
    series: [{ label: 'Data', role: 'data', x, y: noisy.slice(-x.length) }, ...fitSeries],
  };
}
