import type { Matrix } from '../numerics/linear/matrix';
import { combineRows, multiplyVector } from '../numerics/linear/products';
import { difference, weightedNorm } from '../numerics/vector';
import { periodogram } from './periodogram';
import type { Expansion, Observation } from './singular-system';

/** Singular vectors, orthonormal in the inner product (a, b) = Σ w_i a_i b_i of values at nodes. */
export interface Basis {
  /** w_i, for every value. */
  weights: Float64Array;
  /** Values to coefficients. */
  analyse(values: Float64Array): Float64Array;
  /** Coefficients to values. */
  synthesise(coefficients: Float64Array): Float64Array;
  /** Takes the squared coefficients as the periodogram. Exact for waves of ascending frequency, and saves a transform. */
  waves?: boolean;
}

/** The basis whose vectors are those of a Euclidean orthonormal one, divided by √w_i. */
export function weightedBasis(euclidean: Pick<Basis, 'analyse' | 'synthesise'>, weights: Float64Array): Basis {
  const roots = weights.map(Math.sqrt);
  return {
    weights,
    analyse: (values) => euclidean.analyse(values.map((value, i) => value * roots[i])),
    synthesise(coefficients) {
      const values = euclidean.synthesise(coefficients);
      for (let i = 0; i < values.length; i++) values[i] /= roots[i];
      return values;
    },
  };
}

/** The basis whose vectors are v_n(x_i) = rows[n][i]/√w_i, for rows that are orthonormal in the Euclidean sense. */
export function matrixBasis(rows: Matrix, weights: Float64Array): Basis {
  return weightedBasis({ analyse: (x) => multiplyVector(rows, x), synthesise: (c) => combineRows(rows, c) }, weights);
}

export function expand(basis: Basis, values: Float64Array): Required<Expansion> {
  const coefficients = basis.analyse(values);
  return { coefficients, outside: weightedNorm(difference(values, basis.synthesise(coefficients)), basis.weights) };
}

/** Data in the basis. Their part outside its span is ignored unless `keepOutside`, when it stays in every residual. */
export function observationOf(basis: Basis, values: Float64Array, delta: number, keepOutside = false): Observation {
  const coefficients = basis.analyse(values);
  const rest = keepOutside ? difference(values, basis.synthesise(coefficients)) : new Float64Array(values.length);
  const observation = { coefficients, delta, outside: weightedNorm(rest, basis.weights) };
  if (basis.waves) return observation;
  const power = (residual: Float64Array): Float64Array => {
    const misfit = basis.synthesise(residual);
    for (let i = 0; i < misfit.length; i++) misfit[i] = (misfit[i] + rest[i]) * Math.sqrt(basis.weights[i]);
    return periodogram(misfit);
  };
  return { ...observation, periodogram: power };
}
