/** F′ω = −D[ω]∗Z, and what follows from it. Weights have the inner product (a, b) = mean of a_q b_q. */
import { dotAt } from '../../numerics/linear/kernels';
import {
  createMatrix,
  matrixFromRows,
  matrixRow,
  tabulateMatrix,
  transpose,
  type Matrix,
} from '../../numerics/linear/matrix';
import { combineRows, multiply, multiplyVector } from '../../numerics/linear/products';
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

/**
 * F′*F′ = d H dᵀ/nq. H_jm is the product of Z delayed by j with Z delayed by m: H_(j+1, m+1) and one term more. Only
 * its upper triangle U is formed, a row at a time and with half the diagonal, so that H = U + Uᵀ.
 */
export function normalMatrix({ memory }: Model, { echoes }: Response): Matrix {
  const { rows: orders, columns: steps } = memory;
  const z = transpose(matrixFromRows([...echoes.values()].map((echo) => echo.toReversed()))).data;
  const byStep = transpose(memory).data;
  const product = createMatrix(steps, orders);
  const row = new Float64Array(steps);
  for (let j = steps - 1, waves = echoes.size; j >= 0; j--) {
    for (let m = j; m < steps; m++) row[m - j] += dotAt(z, j * waves, z, m * waves, waves) / (m === j ? 2 : 1);
    combineRows(
      createMatrix(steps - j, orders, byStep.subarray(j * orders)),
      row.subarray(0, steps - j),
      matrixRow(product, j),
    );
  }
  const { data } = multiply(memory, product);
  return tabulateMatrix(orders, orders, (p, q) => (data[p * orders + q] + data[q * orders + p]) / orders);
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
