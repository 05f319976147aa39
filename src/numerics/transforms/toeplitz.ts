/** Products with the square matrix T_ij = column[i − j] for i ≥ j, and row[j − i] above the diagonal. */
import type { ComplexArray } from '../complex';
import { ComplexCirculant, RealCirculant } from './circulant';
import { paddedLength } from './power-of-two';

const LARGEST_DIRECT = 32;

/** Writes T x to `result`, which must not be x. Allocates nothing. */
type Product<Vector> = (x: Vector, result: Vector) => void;

/** The first column of a circulant that has T as its leading block. */
function embed(column: Float64Array, row: Float64Array): Float64Array {
  const embedded = new Float64Array(paddedLength(2 * column.length - 1));
  embedded.set(column);
  for (let j = 1; j < row.length; j++) embedded[embedded.length - j] = row[j];
  return embedded;
}

function addDirectProduct(embedded: Float64Array, sign: number, x: Float64Array, result: Float64Array): void {
  const mask = embedded.length - 1;
  for (let i = 0; i < x.length; i++) {
    let sum = 0;
    for (let j = 0; j < x.length; j++) sum += embedded[(i - j) & mask] * x[j];
    result[i] += sign * sum;
  }
}

/** Without `row`, T is symmetric. */
export function toeplitzProduct(column: Float64Array, row = column): Product<Float64Array> {
  const embedded = embed(column, row);
  if (column.length <= LARGEST_DIRECT) return (x, result) => addDirectProduct(embedded, 1, x, result.fill(0));
  const circulant = new RealCirculant(embedded, embedded.length);
  return (x, result) => circulant.addProduct(x, result.fill(0));
}

/** Without `row`, T is complex symmetric (not Hermitian). */
export function complexToeplitzProduct(column: ComplexArray, row = column): Product<ComplexArray> {
  const re = embed(column.re, row.re);
  const im = embed(column.im, row.im);
  if (column.re.length > LARGEST_DIRECT / 2) {
    const circulant = new ComplexCirculant({ re, im });
    return (x, result) => circulant.multiply(x, result);
  }
  return (x, result) => {
    addDirectProduct(re, 1, x.re, result.re.fill(0));
    addDirectProduct(im, -1, x.im, result.re);
    addDirectProduct(re, 1, x.im, result.im.fill(0));
    addDirectProduct(im, 1, x.re, result.im);
  };
}

/** An approximation to T⁻¹: the leading block of the inverse of the circulant that holds T. */
export function circulantPreconditioner(column: ComplexArray, row = column): Product<ComplexArray> {
  const inverse = new ComplexCirculant({ re: embed(column.re, row.re), im: embed(column.im, row.im) }).inverse();
  return (x, result) => inverse.multiply(x, result);
}
