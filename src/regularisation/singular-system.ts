import { largestModulus, norm } from '../numerics/vector';

/**
 * An operator that is diagonal between two orthonormal bases: K v_n = κ_n u_n. A complex multiplier is given as two
 * real modes of multiplier |κ| and one level, with its phase turned into the vectors u_n.
 */
export interface SingularSystem {
  /** κ_n, in any order. They may be negative, zero, or have underflowed. */
  multipliers: Float64Array;
  /** The positive penalty weights w_n of generalised Tikhonov; all 1 when absent. */
  weights?: Float64Array;
  /** The least cut-off at which truncation keeps each mode; 1, 2, 3, … when absent. */
  levels?: Float64Array;
  /** Modes with |κ_n| at most this fraction of the largest are left out of both the solution and the residual. */
  nullBelow?: number;
  /** m, the number of data values; that of the modes which are not null when absent. */
  dataCount?: number;
  /** Landweber's step as a fraction of 1/σ_max²; 0.9 when absent. */
  relaxation?: number;
  /** Landweber's step itself, at most 1/σ_max², in place of `relaxation`. */
  step?: number;
  /** The weights between which a residual is matched to its target; wide enough for any root when absent. */
  bracket?: readonly [number, number];
  /** For conjugate gradients: the weight of a penalty on ‖f‖², given δ, and the most steps that a rule may take. */
  cg?: { penalty?: (delta: number) => number; cap?: number };
  /**
   * Asks for a state between the unknown and the data, whose coefficients are decay_n·f_n and whose own multipliers
   * are κ_n/decay_n. Both are given, since either may underflow. The solution and the truth are then of that state.
   */
  later?: { decay: Float64Array; multipliers: Float64Array };
}

/** A function in an orthonormal basis that need not span it. */
export interface Expansion {
  coefficients: Float64Array;
  /** The norm of the part outside the span. */
  outside?: number;
}

/** The data in the basis u_n. */
export interface Observation extends Expansion {
  /** δ, the norm of the noise. */
  delta?: number;
  /**
   * The power, by ascending frequency, of the residual that has these coefficients. When absent the modes are taken
   * to be waves of ascending frequency.
   */
  periodogram?: (residual: Float64Array) => Float64Array;
}

/** A system with its defaults filled in. */
export interface Spectrum {
  system: SingularSystem;
  /** σ_n = |κ_n|, or 0 where a mode is null or too weak to divide by. */
  values: Float64Array;
  largest: number;
  /** 1 for a mode that takes part, 0 for a null one. */
  active: Uint8Array;
  weights: Float64Array;
  levels: Float64Array;
  dataCount: number;
  step: number;
}

/** A ratio of singular values whose inverse can still be squared and summed without overflow. */
export const NEGLIGIBLE = 1e-100;
const DEFAULT_RELAXATION = 0.9;

export function normOf({ coefficients, outside = 0 }: Expansion): number {
  return Math.hypot(norm(coefficients), outside);
}

export function spectrumOf(system: SingularSystem): Spectrum {
  const { multipliers, nullBelow } = system;
  const size = multipliers.length;
  const largest = Math.max(largestModulus(multipliers), NEGLIGIBLE);
  const values = new Float64Array(size);
  const active = new Uint8Array(size);
  let activeCount = 0;
  for (let n = 0; n < size; n++) {
    const sigma = Math.abs(multipliers[n]);
    if (nullBelow !== undefined && sigma <= nullBelow * largest) continue;
    active[n] = 1;
    activeCount++;
    if (sigma > NEGLIGIBLE * largest) values[n] = sigma;
  }
  return {
    system,
    values,
    largest,
    active,
    weights: system.weights ?? new Float64Array(size).fill(1),
    levels: system.levels ?? multipliers.map((_, n) => n + 1),
    dataCount: system.dataCount ?? activeCount,
    step: system.step ?? (system.relaxation ?? DEFAULT_RELAXATION) / largest ** 2,
  };
}

/** The levels at which a cut-off k keeps the k largest multipliers, wherever they stand. */
export function levelsBySize(multipliers: Float64Array): Float64Array {
  const order = [...multipliers.keys()].sort((i, j) => Math.abs(multipliers[j]) - Math.abs(multipliers[i]));
  const levels = new Float64Array(order.length);
  order.forEach((mode, rank) => (levels[mode] = rank + 1));
  return levels;
}
