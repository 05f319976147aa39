/** Fast sine and cosine series on the n + 1 nodes θ_i = πi/n, both ends included (DST-I and DCT-I). */
import { complexArray } from '../complex';
import { fourierPlan } from './fourier';
import { cachedByLength } from './plan-cache';

const halfRangePlan = cachedByLength((intervals) => {
  const angles = new Float64Array(intervals + 1).map((_, k) => (Math.PI * k) / intervals);
  return {
    fourier: fourierPlan(intervals),
    packed: complexArray(intervals),
    cos: angles.map(Math.cos),
    sin: angles.map(Math.sin),
  };
});

/**
 * Σ_j terms[j] f((j + first)kπ/n) for k = 0..n, f the sine or the cosine. Terms of even and odd index share one
 * complex transform of length n, and those past the period 2n fold back onto it.
 */
function trigonometricSums(kind: 'sine' | 'cosine', terms: ArrayLike<number>, first: number, n: number): Float64Array {
  const { fourier, packed, cos, sin } = halfRangePlan(n);
  const re = packed.re.fill(0);
  const im = packed.im.fill(0);
  for (let j = 0; j < terms.length; j++) {
    const index = j + first;
    (index & 1 ? im : re)[(index >> 1) % n] += terms[j];
  }
  fourier.forward(packed);
  const sums = new Float64Array(n + 1);
  const isSine = kind === 'sine';
  for (let k = 0; k <= n; k++) {
    const own = k === n ? 0 : k;
    const mirror = k === 0 ? 0 : n - k;
    const oddRe = im[own] + im[mirror];
    const oddIm = re[mirror] - re[own];
    sums[k] = isSine
      ? (im[mirror] - im[own] + sin[k] * oddRe - cos[k] * oddIm) / 2
      : (re[own] + re[mirror] + cos[k] * oddRe + sin[k] * oddIm) / 2;
  }
  if (isSine) sums[0] = sums[n] = 0;
  return sums;
}

/** c_k = (2/n) Σ_i v_i sin(kθ_i), k = 1..n − 1, with c_1 first. The two end values are not read. */
export function sineCoefficients(values: Float64Array): Float64Array {
  const n = values.length - 1;
  const coefficients = trigonometricSums('sine', values.subarray(1, n), 1, n).slice(1, n);
  for (let k = 0; k < coefficients.length; k++) coefficients[k] *= 2 / n;
  return coefficients;
}

/** Σ_(k≥1) c_k sin(kθ_i) at the n + 1 nodes, with c_1 first. There may be more or fewer modes than nodes. */
export function sineSynthesis(coefficients: ArrayLike<number>, intervals = coefficients.length + 1): Float64Array {
  return trigonometricSums('sine', coefficients, 1, intervals);
}

/** Σ_(k≥0) c_k cos(kθ_i) at the n + 1 nodes. There may be more or fewer modes than nodes. */
export function cosineSynthesis(coefficients: ArrayLike<number>, intervals = coefficients.length - 1): Float64Array {
  return trigonometricSums('cosine', coefficients, 0, intervals);
}
