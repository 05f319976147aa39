import { interiorGrid } from '../../numerics/grid';
import { sum } from '../../numerics/vector';
import type { Basis } from '../../regularisation/basis';
import { sineBasis } from '../../regularisation/sine-basis';
import type { Values } from './parameters';

/** The snapshot has the coefficients g_n = σ_n f_n + c_n a_n. */
interface Responses {
  /** λ_n. */
  eigenvalues: Float64Array;
  /** c_n. */
  decays: Float64Array;
  /** σ_n. */
  multipliers: Float64Array;
}

/** X_n = √(2/R) sin(nπr/R)/r, orthonormal with the weight r²: the sine basis applied to r·v. The centre is no node. */
export function radialBasis(radius: number, intervals: number): Basis {
  const step = radius / intervals;
  const sines = sineBasis(intervals, step);
  const radii = interiorGrid(0, radius, intervals);
  return {
    weights: radii.map((r) => step * r * r),
    analyse(values) {
      const padded = new Float64Array(intervals + 1);
      for (let i = 0; i < radii.length; i++) padded[i + 1] = radii[i] * values[i];
      return sines.analyse(padded);
    },
    synthesise(coefficients) {
      const padded = sines.synthesise(coefficients);
      return radii.map((r, i) => padded[i + 1] / r);
    },
    waves: true,
  };
}

/** Σ v_n X_n(0), with X_n(0) = √(2/R) nπ/R. */
export function valueAtCentre(coefficients: Float64Array, radius: number): number {
  return Math.sqrt(2 / radius) * (Math.PI / radius) * sum(coefficients.map((value, n) => (n + 1) * value));
}

/** c = exp(−αλT/D)/D with D = 1 + (1 − α)λ, and σ = (1 − c)/λ. */
export function responses({ alpha, T, radius, nx }: Values): Responses {
  const eigenvalues = new Float64Array(nx - 1).map((_, n) => (((n + 1) * Math.PI) / radius) ** 2);
  const decays = eigenvalues.map((lambda) => {
    const D = 1 + (1 - alpha) * lambda;
    return Math.exp((-alpha * lambda * T) / D) / D;
  });
  return { eigenvalues, decays, multipliers: decays.map((c, n) => (1 - c) / eigenvalues[n]) };
}
