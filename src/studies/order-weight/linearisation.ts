/** F′ω = −D[ω]∗Z, and what follows from it. Weights have the inner product (a, b) = mean of a_q b_q. */
import { addScaledAt } from '../../numerics/linear/kernels';
import { createMatrix, transpose, type Matrix } from '../../numerics/linear/matrix';
import { multiply, multiplyVector } from '../../numerics/linear/products';
import { symmetricEigenpairs } from '../../numerics/linear/spectral';
import { convolver, correlate } from '../../numerics/transforms/convolution';
import { addScaled, dot, scaled } from '../../numerics/vector';
import { mixedMemory, type Model } from './model';
import type { Response } from './trace';

/** The singular values of F′, descending, and the shapes of the weight that go with them. */
export interface Visibility {
  values: Float64Array;
  shapes: Float64Array[];
}

export function inner(a: Float64Array, b: Float64Array): number {
  return dot(a, b) / a.length;
}

/** ‖F′ω‖². */
export function squaredSensitivity(model: Model, { echoes }: Response, direction: Float64Array): number {
  const apply = convolver(mixedMemory(model, direction), model.times.length);
  return [...echoes.values()].map(apply).reduce((total, row) => total + dot(row, row), 0);
}

/** (F′*r)_q = −Σ_j d_qj C_j, where C is the correlation of r with Z. */
export function adjoint({ memory }: Model, { echoes }: Response, r: Float64Array): Float64Array {
  const steps = memory.columns;
  const correlation = new Float64Array(steps);
  echoes.forEach((echo, k) => addScaled(correlation, -1, correlate(echo, r.subarray(k * steps, (k + 1) * steps))));
  return multiplyVector(memory, correlation);
}

/** F′*F′ = d H dᵀ/nq. H_jm is the product of Z delayed by j with Z delayed by m: H_(j+1, m+1) and one term more. */
export function normalMatrix({ memory }: Model, { echoes }: Response): Matrix {
  const steps = memory.columns;
  const reversed = [...echoes.values()].map((echo) => echo.toReversed());
  const H = createMatrix(steps, steps);
  for (let j = steps - 1; j >= 0; j--) {
    H.data.copyWithin(j * steps, (j + 1) * steps + 1, (j + 2) * steps);
    for (const z of reversed) addScaledAt(H.data, j * steps, z[j] / memory.rows, z, 0, steps);
  }
  return multiply(multiply(memory, H), transpose(memory));
}

export function visibility(model: Model, response: Response): Visibility {
  const { values, vectors } = symmetricEigenpairs(normalMatrix(model, response));
  const size = values.length;
  const descending = [...values.keys()].sort((i, j) => values[j] - values[i]);
  return {
    values: Float64Array.from(descending, (i) => Math.sqrt(Math.max(0, values[i]))),
    shapes: descending.map((i) => {
      const shape = vectors.data.subarray(i * size, (i + 1) * size);
      return scaled(shape, shape[0] < 0 ? -Math.sqrt(size) : Math.sqrt(size));
    }),
  };
}
