/**
 * Matrices acting on one axis of a tensor. A tensor is a flat array with a shape, its last index running fastest:
 * entry (i, j, k) of shape [l, m, n] is at (i m + j) n + k. A vector is a tensor of shape [n].
 */
import { complexArray, type ComplexArray } from '../complex';
import { matrixParts, type ComplexMatrix } from './complex-matrix';
import { requireLength, type Matrix } from './matrix';
import { addProduct } from './products';

/** The numbers of index combinations before and after the axis. */
function splitShape(shape: readonly number[], axis: number, columns: number): [number, number] {
  if (shape[axis] !== columns) {
    throw new RangeError(`A matrix with ${columns} columns cannot act on axis ${axis} of shape ${shape.join(' × ')}.`);
  }
  let before = 1;
  let after = 1;
  for (let k = 0; k < axis; k++) before *= shape[k];
  for (let k = axis + 1; k < shape.length; k++) after *= shape[k];
  return [before, after];
}

/** y[…, i, …] = Σ_j A_ij x[…, j, …]; the axis then has `matrix.rows` entries. `out` must not be `tensor`. */
export function applyAlongAxis(
  matrix: Matrix,
  tensor: Float64Array,
  shape: readonly number[],
  axis: number,
  out?: Float64Array,
): Float64Array {
  const [before, after] = splitShape(shape, axis, matrix.columns);
  const result = out?.fill(0) ?? new Float64Array(before * matrix.rows * after);
  requireLength(tensor, before * matrix.columns * after);
  requireLength(result, before * matrix.rows * after);
  addProduct(result, 1, matrix, tensor, before, after);
  return result;
}

/** `applyAlongAxis` for a complex tensor. A real matrix costs half as much as a complex one. */
export function applyAlongAxisComplex(
  matrix: Matrix | ComplexMatrix,
  tensor: ComplexArray,
  shape: readonly number[],
  axis: number,
  out?: ComplexArray,
): ComplexArray {
  const [before, after] = splitShape(shape, axis, matrix.columns);
  const result = out ?? complexArray(before * matrix.rows * after);
  const { re, im } = 'data' in matrix ? { re: matrix, im: undefined } : matrixParts(matrix);
  applyAlongAxis(re, tensor.re, shape, axis, result.re);
  applyAlongAxis(re, tensor.im, shape, axis, result.im);
  if (im) {
    addProduct(result.re, -1, im, tensor.im, before, after);
    addProduct(result.im, 1, im, tensor.re, before, after);
  }
  return result;
}

/** (A ⊗ B ⊗ …) x without forming the product: one matrix on each axis. With two factors this is A X Bᵀ. */
export function applyKronecker(factors: readonly Matrix[], tensor: Float64Array): Float64Array {
  const shape = factors.map((factor) => factor.columns);
  let result = tensor;
  factors.forEach((factor, axis) => {
    result = applyAlongAxis(factor, result, shape, axis);
    shape[axis] = factor.rows;
  });
  return result;
}
