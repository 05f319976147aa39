import { addBlockAt, addFourRowsAt, addScaledAt, dotAt } from './kernels';
import { createMatrix, requireLength, type Matrix } from './matrix';

/** A B. */
export function multiply(a: Matrix, b: Matrix): Matrix {
  if (a.columns !== b.rows) {
    throw new RangeError(`Cannot multiply a ${a.rows} × ${a.columns} matrix by a ${b.rows} × ${b.columns} one.`);
  }
  const product = createMatrix(a.rows, b.columns);
  addProduct(product.data, a, b.data, 1, b.columns);
  return product;
}

/** A x. `out` must not be `x`. */
export function multiplyVector(a: Matrix, x: Float64Array, out: Float64Array = new Float64Array(a.rows)): Float64Array {
  requireLength(x, a.columns);
  requireLength(out, a.rows);
  for (let i = 0; i < a.rows; i++) out[i] = dotAt(a.data, i * a.columns, x, 0, a.columns);
  return out;
}

/** Aᵀ x, the combination of the rows of A with coefficients x. `out` must not be `x`. */
export function combineRows(a: Matrix, x: Float64Array, out: Float64Array = new Float64Array(a.columns)): Float64Array {
  requireLength(x, a.rows);
  requireLength(out, a.columns);
  addProduct(out.fill(0), createMatrix(1, a.rows, x), a.data, 1, a.columns);
  return out;
}

/** out += A X, for each of `blocks` matrices X with `width` columns that follow one another in `x`. */
export function addProduct(
  out: Float64Array,
  { rows, columns, data }: Matrix,
  x: Float64Array,
  blocks: number,
  width: number,
): void {
  for (let block = 0; block < blocks; block++) {
    const source = block * columns * width;
    for (let i = 0; i < rows; i++) {
      const target = (block * rows + i) * width;
      const row = i * columns;
      if (width === 1) {
        out[target] += dotAt(data, row, x, source, columns);
        continue;
      }
      // Rows go in pairs, which share what they load: the first of a pair does the blocks of four for both.
      const inFours = columns - (columns % 4);
      for (let k = 0; k < inFours && i % 2 === 0; k += 4) {
        if (i + 1 < rows) addBlockAt(out, target, data, row + k, columns, x, source + k * width, width);
        else addFourRowsAt(out, target, data, row + k, 1, x, source + k * width, width, width);
      }
      for (let k = inFours; k < columns; k++) addScaledAt(out, target, data[row + k], x, source + k * width, width);
    }
  }
}

/**
 * target += scale · (A ⊗ B). Zeros of A cost nothing, so an identity there is cheap.
 * For three factors pass `kronecker(A, B)` as the first.
 */
export function addKronecker(target: Matrix, scale: number, a: Matrix, b: Matrix): void {
  if (target.rows !== a.rows * b.rows || target.columns !== a.columns * b.columns) {
    throw new RangeError(`The Kronecker product does not fit a ${target.rows} × ${target.columns} matrix.`);
  }
  for (let i = 0; i < a.rows; i++) {
    for (let j = 0; j < a.columns; j++) {
      const factor = scale * a.data[i * a.columns + j];
      if (factor === 0) continue;
      for (let k = 0; k < b.rows; k++) {
        const start = (i * b.rows + k) * target.columns + j * b.columns;
        addScaledAt(target.data, start, factor, b.data, k * b.columns, b.columns);
      }
    }
  }
}

/** A ⊗ B. */
export function kronecker(a: Matrix, b: Matrix): Matrix {
  const product = createMatrix(a.rows * b.rows, a.columns * b.columns);
  addKronecker(product, 1, a, b);
  return product;
}
