/** F′ω = −D[ω]∗Z, and what follows from it. Weights have the inner product (a, b) = mean of a_q b_q. */
import { createMatrix, matrixFromRows, matrixRow, transpose, type Matrix } from '../../numerics/linear/matrix';
import { addProduct, multiply, multiplyVector } from '../../numerics/linear/products';
import { symmetricEigenbasis } from '../../numerics/linear/symmetric-eigen';
import { convolver, correlate } from '../../numerics/transforms/convolution';
import { addScaled, dot, scaled } from '../../numerics/vector';
import { mixedMemory, type Model } from './model';
import type { Response } from './trace';

const SHAPES = 3;

/** The singular values of F′, descending, and the shapes of the weight that go with the first few. */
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
  const reversed = matrixFromRows([...echoes.values()].map((echo) => echo.toReversed()));
  const factors = transpose(reversed).data.map((z) => z / memory.rows);
  const H = createMatrix(steps, steps);
  for (let j = steps - 1; j >= 0; j--) {
    H.data.copyWithin(j * steps, (j + 1) * steps + 1, (j + 2) * steps);
    const column = factors.subarray(j * reversed.rows, (j + 1) * reversed.rows);
    addProduct(matrixRow(H, j), createMatrix(1, reversed.rows, column), reversed.data, 1, steps);
  }
  return multiply(multiply(memory, H), transpose(memory));
}

export function visibility(model: Model, response: Response): Visibility {
  const { values, synthesise } = symmetricEigenbasis(normalMatrix(model, response));
  return {
    values: values.map((square) => Math.sqrt(Math.max(0, square))),
    shapes: Array.from(values.subarray(0, SHAPES), (_, k) => {
      const shape = synthesise(new Float64Array(values.length).with(k, Math.sqrt(values.length)));
      return scaled(shape, shape[0] < 0 ? -1 : 1);
    }),
  };
}
