import { createMatrix, matrixRow, type Matrix } from '../../numerics/linear/matrix';
import { symmetricEigenbasis } from '../../numerics/linear/symmetric-eigen';
import { convolver } from '../../numerics/transforms/convolution';
import { addScaled, largestModulus, scaled } from '../../numerics/vector';
import { weightedBasis, type Basis } from '../../regularisation/basis';

/** K*K holds the squares of the singular values, so those below this fraction of the largest are lost to rounding. */
const RESOLVED = 1e-7;

export interface Decomposition {
  /** Descending, and 0 where not resolved. */
  multipliers: Float64Array;
  left: Basis;
  right: Basis;
}

/** N = K*K, from N_(m,m′) = N_(m+1,m′+1) + Σ_s W_s k_(s,n−1−m) k_(s,n−1−m′). */
function normalMatrix({ columns: n, data: k }: Matrix, W: Float64Array): Matrix {
  const N = new Float64Array(n * n);
  for (let m = n - 1; m >= 0; m--) {
    for (let other = 0; other <= m; other++) {
      let entry = m + 1 < n ? N[(m + 1) * n + other + 1] : 0;
      for (let s = 0, end = n - 1; s < W.length; s++, end += n) entry += W[s] * k[end - m] * k[end - other];
      N[m * n + other] = N[other * n + m] = entry;
    }
  }
  return createMatrix(n, n, N);
}

/** The vectors u_i = K v_i/σ_i, applied by convolution: with many sensors they would be too long to store. */
function imageBasis(kernels: Matrix, sensorWeights: Float64Array, right: Basis, multipliers: Float64Array): Basis {
  const { rows, columns: n } = kernels;
  const convolutions = Array.from({ length: rows }, (_, s) => convolver(matrixRow(kernels, s), n));
  const divided = (values: Float64Array): Float64Array =>
    values.map((value, i) => multipliers[i] && value / multipliers[i]);
  return {
    weights: new Float64Array(rows * n).map((_, i) => sensorWeights[Math.floor(i / n)] * right.weights[i % n]),
    // Records laid end to end are no time series, but the singular vectors are close to waves of ascending frequency.
    waves: rows > 1,
    analyse(values) {
      // The adjoint of a convolution is the same convolution in reversed time.
      const backwards = new Float64Array(n);
      convolutions.forEach((convolve, s) =>
        addScaled(backwards, sensorWeights[s], convolve(values.slice(s * n, (s + 1) * n).reverse())),
      );
      return divided(right.analyse(backwards.reverse()));
    },
    synthesise(coefficients) {
      const p = right.synthesise(divided(coefficients));
      const values = new Float64Array(rows * n);
      convolutions.forEach((convolve, s) => values.set(convolve(p), s * n));
      return values;
    },
  };
}

/** The singular system of p ↦ (k_s ∗ p)_s, for kernels with a row for each sensor, on time steps of length `step`. */
export function decomposeKernels(kernels: Matrix, sensorWeights: Float64Array, step: number): Decomposition {
  const { rows, columns: n, data } = kernels;
  const size = largestModulus(data) || 1;
  const eigenbasis = symmetricEigenbasis(normalMatrix(createMatrix(rows, n, scaled(data, 1 / size)), sensorWeights));
  const floor = RESOLVED ** 2 * eigenbasis.values[0];
  const multipliers = eigenbasis.values.map((square) => (square > floor ? size * Math.sqrt(square) : 0));
  const right = weightedBasis(eigenbasis, new Float64Array(n).fill(step));
  return { multipliers, right, left: imageBasis(kernels, sensorWeights, right, multipliers) };
}
