import { largestModulus } from '../numerics/vector';
import type { Method } from './names';
import { NEGLIGIBLE, type Spectrum } from './singular-system';

/** What a method does to each mode. Each array comes from its own closed form, so none suffers cancellation or 0·∞. */
export interface Filter {
  /** φ_n. */
  factors: Float64Array;
  /** 1 − φ_n, but 0 for a null mode, which has no part in the residual. */
  rests: Float64Array;
  /** φ_n/σ_n. */
  gains: Float64Array;
}

/** Overwrites `filter` with that of the parameter `reg`. Returns the parameter, less if an iteration ended sooner. */
export type Family = (reg: number, filter: Filter) => number;

export function emptyFilter(size: number): Filter {
  const all = new Float64Array(3 * size);
  return { factors: all.subarray(0, size), rests: all.subarray(size, 2 * size), gains: all.subarray(2 * size) };
}

/** The s_n with which a method that has a weight μ filters as φ_n = s_n/(s_n + μ). */
export function halfWeights({ values, weights }: Spectrum, method: Method): Float64Array {
  if (method === 'quasiBoundary') return values;
  return values.map((sigma, n) => (sigma * sigma) / (method === 'generalizedTikhonov' ? weights[n] : 1));
}

export function weightFamily(spectrum: Spectrum, method: Method): Family {
  const { values, active } = spectrum;
  const halves = halfWeights(spectrum, method);
  const slopes = values.map((sigma, n) => (method === 'quasiBoundary' ? active[n] : sigma && halves[n] / sigma));
  return (weight, { factors, rests, gains }) => {
    for (let n = 0; n < values.length; n++) {
      const sum = halves[n] + weight;
      const inverse = sum > 0 ? 1 / sum : 0;
      factors[n] = halves[n] * inverse;
      rests[n] = sum > 0 ? active[n] * weight * inverse : active[n];
      gains[n] = slopes[n] * inverse;
    }
    return weight;
  };
}

export function truncationFamily({ system, values, active, levels }: Spectrum): Family {
  const divisors = system.later?.multipliers ?? values;
  const floor = NEGLIGIBLE * largestModulus(divisors);
  return (cutOff, { factors, rests, gains }) => {
    for (let n = 0; n < values.length; n++) {
      const kept = levels[n] <= cutOff && Math.abs(divisors[n]) > floor ? active[n] : 0;
      factors[n] = kept;
      rests[n] = active[n] - kept;
      gains[n] = values[n] && kept / values[n];
    }
    return cutOff;
  };
}

/** φ = 1 − (1 − aσ²)^k without iterating, accurate for tiny aσ² and huge k. */
export function landweberFamily({ values, active, step }: Spectrum): Family {
  const logs = values.map((sigma) => Math.log1p(-Math.min(1, step * sigma * sigma)));
  return (count, { factors, rests, gains }) => {
    for (let n = 0; n < values.length; n++) {
      const exponent = count && count * logs[n];
      // Whichever of φ and 1 − φ is the smaller is computed, and the other follows without loss.
      if (exponent > -Math.LN2) {
        factors[n] = Math.abs(Math.expm1(exponent));
        rests[n] = active[n] * (1 - factors[n]);
      } else {
        rests[n] = Math.exp(exponent);
        factors[n] = 1 - rests[n];
      }
      gains[n] = values[n] && factors[n] / values[n];
    }
    return count;
  };
}
