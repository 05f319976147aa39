/**
 * Weights of the higher-order schemes, for unit step. Written as differences of powers they lose two or three digits
 * for each tenfold in the index, so they are summed as binomial series from which the cancelling terms are left out.
 */
import { reciprocalGamma } from '../special/gamma';
import { l1Weights, powerDifferences } from './l1-weights';

const NEGLIGIBLE = 1e-17;

export interface QuadraticWeights {
  /** a_m: the L1 weights. */
  linear: Float64Array;
  /** b_m = ((m+1)^(2−α) − m^(2−α))/Γ(3−α) − ((m+1)^(1−α) + m^(1−α))/(2Γ(2−α)), the weight of a second difference. */
  curvature: Float64Array;
  /** w_m = a_m + b_m − b_(m−1), the kernel on the increments. */
  combined: Float64Array;
}

/** Weights m < count of the Caputo derivative of piecewise parabolas, of order 3 − α. */
export function quadraticWeights(alpha: number, count: number): QuadraticWeights {
  const linear = l1Weights(alpha, 1, count);
  const scale = reciprocalGamma(2 - alpha);
  const curvature = linear.map((_, m) =>
    m === 0 ? (alpha * reciprocalGamma(3 - alpha)) / 2 : scale * trapezoidDefect(alpha, m + 0.5),
  );
  const combined = linear.map((weight, m) => weight + curvature[m] - (m === 0 ? 0 : curvature[m - 1]));
  return { linear, curvature, combined };
}

/** ∫ x^q over c ± ½ less its trapezoidal rule, q = 1 − α: −c^q Σ_(k=2,4,…) C(q,k) (2c)^(−k) k/(k + 1). */
function trapezoidDefect(alpha: number, centre: number): number {
  const ratio = 1 / (4 * centre * centre);
  let total = 0;
  let term = ((1 - alpha) * alpha * ratio) / 2;
  for (let k = 2; Math.abs(term) > NEGLIGIBLE * Math.abs(total); k += 2) {
    total += (term * k) / (k + 1);
    term *= (ratio * (k - 1 + alpha) * (k + alpha)) / ((k + 1) * (k + 2));
  }
  return centre ** (1 - alpha) * total;
}

/** Each is indexed by the lag m = 0..steps; element 0 belongs to the new value. */
interface AdamsWeights {
  /** m^α − (m−1)^α, to be scaled by 1/Γ(α+1). */
  predictor: Float64Array;
  /** r_m = (m+1)^(α+1) − 2m^(α+1) + (m−1)^(α+1) and r_0 = 1, to be scaled by 1/Γ(α+2). */
  corrector: Float64Array;
  /** s_m = (m−1)^(α+1) − (m−1−α) m^α, which replaces r_m as the weight of the first value at step m. */
  start: Float64Array;
}

/** Weights of the fractional Adams predictor-corrector: the product rectangle and trapezoidal rules. */
export function adamsWeights(alpha: number, steps: number): AdamsWeights {
  const [predictor, corrector, start] = [0, 1, 2].map(() => new Float64Array(steps + 1));
  predictor.set(powerDifferences(alpha, steps), 1);
  corrector[0] = 1;
  corrector[1] = 2 * Math.expm1(alpha * Math.LN2);
  start[1] = alpha;
  for (let m = 2; m <= steps; m++) {
    // The even and odd terms of m^(α+1) Σ_(k≥2) C(α+1,k) m^(−k).
    let even = 0;
    let odd = 0;
    let term = ((alpha + 1) * alpha * m ** alpha) / (2 * m);
    for (let k = 2; Math.abs(term) > NEGLIGIBLE * even; k += 2) {
      even += term;
      term *= (alpha - (k - 1)) / ((k + 1) * m);
      odd += term;
      term *= (alpha - k) / ((k + 2) * m);
    }
    corrector[m] = 2 * even;
    start[m] = even - odd;
  }
  return { predictor, corrector, start };
}

/** The Grünwald-Letnikov weights (−1)^k C(order, k), k < count: the power series of (1 − z)^order. */
export function grunwaldWeights(order: number, count: number): Float64Array {
  const weights = new Float64Array(count).fill(1);
  for (let k = 1; k < count; k++) weights[k] = (weights[k - 1] * (k - 1 - order)) / k;
  return weights;
}
