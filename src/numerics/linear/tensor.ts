/**
 * Matrices acting on one axis of a tensor. A tensor is a flat array with a shape, its last index running fastest:
 * entry (i, j, k) of shape [l, m, n] is at (i m + j) n + k. A vector is a tensor of shape [n].
 */
import { complexArray, type ComplexArray } from '../complex';
import type { ComplexMatrix } from './complex-matrix';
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
  addProduct(result, matrix, tensor, before, after);
  return result;
}

/** `applyAlongAxis` for a complex tensor. The matrix may be real or complex. */
export function applyAlongAxisComplex(
  matrix: Matrix | ComplexMatrix,
  tensor: ComplexArray,
  shape: readonly number[],
  axis: number,
  out?: ComplexArray,
): ComplexArray {
  const [before, after] = splitShape(shape, axis, matrix.columns);
  const result = out ?? complexArray(before * matrix.rows * after);
  if ('data' in matrix) {
    applyAlongAxis(matrix, tensor.re, shape, axis, result.re);
    applyAlongAxis(matrix, tensor.im, shape, axis, result.im);
    return result;
  }
  requireLength(tensor.re, before * matrix.columns * after);
  requireLength(result.re, before * matrix.rows * after);
  for (let block = 0; block < before; block++) multiplyBlock(matrix, tensor, block, after, result);
  return result;
}

/**
 * A X for one block X with `width` columns. Rows of A go in pairs, to share each read of X; an odd last row pairs
 * with itself.
 */
function multiplyBlock(
  { rows, columns, re, im }: ComplexMatrix,
  { re: xRe, im: xIm }: ComplexArray,
  block: number,
  width: number,
  out: ComplexArray,
): void {
  for (let i = 0; i < rows; i += 2) {
    const gap = i + 1 < rows ? 1 : 0;
    for (let j = 0; j < width; j++) {
      let firstRe = 0;
      let firstIm = 0;
      let secondRe = 0;
      let secondIm = 0;
      let source = block * columns * width + j;
      for (let p = i * columns, q = p + gap * columns, end = p + columns; p < end; p++, q++, source += width) {
        const a = xRe[source];
        const b = xIm[source];
        firstRe += re[p] * a - im[p] * b;
        firstIm += re[p] * b + im[p] * a;
        secondRe += re[q] * a - im[q] * b;
        secondIm += re[q] * b + im[q] * a;
      }
      const target = (block * rows + i) * width + j;
      out.re[target] = firstRe;
      out.im[target] = firstIm;
      out.re[target + gap * width] = secondRe;
      out.im[target + gap * width] = secondIm;
    }
  }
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
