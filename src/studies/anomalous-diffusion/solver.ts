import type { Context, Solver } from '../../engine/solver';
import { halfRangeCoefficients } from '../../numerics/transforms/half-range';
import { paddedLength } from '../../numerics/transforms/power-of-two';
import { dot, largestModulus } from '../../numerics/vector';
import { figures } from './figures';
import type { Values } from './parameters';
import { ModeSeries } from './series';

/** Enough panels for seven digits across a kink, and to resolve the examples' pulse in a long domain. */
const FEWEST_PANELS = 2048;
const MOST_PANELS = 131072;
const PANELS_PER_UNIT = 32;
/** Coefficients below this share of the largest are rounding, and their modes need no work. */
const ROUNDING = 1e-15;
/** The series is visibly cut short when its last modes still have this share of the largest amplitude. */
const VISIBLE_TAIL = 0.01;
const TAIL_START = 0.75;

function expand(name: 'initial' | 'source', values: Values, context: Context): Float64Array {
  const { length, boundary, modes } = values;
  if (values[name] === '0') return new Float64Array(modes);
  const formula = context.formula(name);
  return context.stage(name, [formula, length, boundary, modes], () => {
    const panels = paddedLength(Math.min(MOST_PANELS, Math.max(FEWEST_PANELS, 2 * modes, PANELS_PER_UNIT * length)));
    const { re, im } = halfRangeCoefficients((x) => formula.sample(x), length, modes + 1, panels);
    re[0] /= 2;
    const coefficients = boundary === 'dirichlet' ? im.subarray(1) : re.subarray(0, modes);
    const noise = ROUNDING * Math.max(largestModulus(re), largestModulus(im));
    return coefficients.map((value) => (Math.abs(value) < noise ? 0 : value));
  });
}

function isCutShort(amplitudes: Float64Array): boolean {
  const tail = amplitudes.subarray(Math.floor(TAIL_START * amplitudes.length));
  return largestModulus(tail) > VISIBLE_TAIL * largestModulus(amplitudes);
}

export const solve: Solver<Values> = (values, context) => {
  const data = { initial: expand('initial', values, context), source: expand('source', values, context) };
  const series = new ModeSeries(values, data);
  const amplitudes = series.amplitudes(values.probeT);
  if (isCutShort(amplitudes))
    context.warn('The last modes still matter at the probe time, so the profile has false ripples. Use more modes.');
  return {
    metrics: { probe: dot(series.shapes(values.probeX), amplitudes) },
    figures: () => figures(values, series),
  };
};
