/**
 * The response V(t) = ∫_0^t r^(α−1) E_(α,α)(−λr^α) R(t − r) dr of D^α V + λV = R, from rest, for 0 < α ≤ 2.
 * R is linear between the times t_j = jT/steps, and the singular kernel is integrated against it exactly.
 */
import { timeGrid } from '../grid';
import { mittagLeffler } from '../special/mittag-leffler';
import { dot } from '../vector';

/** V_j = Σ_(k=0..j−1) lag_k R_(j−k) + start_j R_0, for j = 0..steps. */
export interface DuhamelWeights {
  lag: Float64Array;
  start: Float64Array;
}

interface KernelIntegrals {
  /** K₁(t_j) = t^α E_(α,α+1)(−λt^α), the integral of the kernel. */
  once: (lambda: number, j: number) => number;
  /** The mean of K₁ over each step, from its integral t^(α+1) E_(α,α+2)(−λt^α). */
  means: (lambda: number) => Float64Array;
}

function kernelIntegrals(alpha: number, finalTime: number, steps: number): KernelIntegrals {
  const powers = timeGrid(finalTime, steps).map((t) => t ** alpha);
  const first = mittagLeffler(alpha, alpha + 1);
  const second = mittagLeffler(alpha, alpha + 2);
  const means = (lambda: number): Float64Array => {
    const result = new Float64Array(steps);
    let previous = 0;
    for (let j = 1; j <= steps; j++) {
      const current = j * powers[j] * second(-lambda * powers[j]);
      result[j - 1] = current - previous;
      previous = current;
    }
    return result;
  };
  return { once: (lambda, j) => powers[j] * first(-lambda * powers[j]), means };
}

/** For each λ, the weights that give V at every time. */
export function duhamelWeights(alpha: number, finalTime: number, steps: number): (lambda: number) => DuhamelWeights {
  const kernel = kernelIntegrals(alpha, finalTime, steps);
  return (lambda) => {
    const means = kernel.means(lambda);
    return {
      lag: means.map((mean, k) => (k === 0 ? mean : mean - means[k - 1])),
      start: new Float64Array(steps + 1).map((_, j) => (j === 0 ? 0 : kernel.once(lambda, j) - means[j - 1])),
    };
  };
}

/** For each λ, the weights of V(T) = Σ_(j=0..steps) w_j R_j. */
export function finalDuhamelWeights(alpha: number, finalTime: number, steps: number): (lambda: number) => Float64Array {
  const kernel = kernelIntegrals(alpha, finalTime, steps);
  return (lambda) => {
    const means = kernel.means(lambda);
    const weights = new Float64Array(steps + 1);
    weights[0] = kernel.once(lambda, steps) - means[steps - 1];
    for (let k = 0; k < steps; k++) weights[steps - k] = k === 0 ? means[0] : means[k] - means[k - 1];
    return weights;
  };
}

/** V(T) as a function of λ, for one R given at equally spaced times from 0 to T. */
export function duhamelIntegral(alpha: number, finalTime: number, samples: Float64Array): (lambda: number) => number {
  const weights = finalDuhamelWeights(alpha, finalTime, samples.length - 1);
  return (lambda) => dot(weights(lambda), samples);
}
