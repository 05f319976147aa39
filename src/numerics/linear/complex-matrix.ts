import type { Complex, ComplexArray } from '../complex';
import { createMatrix, transpose, type Matrix } from './matrix';

/** A dense complex matrix, laid out like `Matrix`. */
export interface ComplexMatrix extends ComplexArray {
  readonly rows: number;
  readonly columns: number;
}

/** A complex copy of a real matrix, times `factor`. */
export function toComplexMatrix({ rows, columns, data }: Matrix, factor: Complex = { re: 1, im: 0 }): ComplexMatrix {
  return { rows, columns, re: data.map((value) => factor.re * value), im: data.map((value) => factor.im * value) };
}

/** The real and imaginary parts, as views. */
function matrixParts({ rows, columns, re, im }: ComplexMatrix): { re: Matrix; im: Matrix } {
  return { re: createMatrix(rows, columns, re), im: createMatrix(rows, columns, im) };
}

export function conjugateTranspose(matrix: ComplexMatrix): ComplexMatrix {
  const { re, im } = matrixParts(matrix);
  return {
    rows: matrix.columns,
    columns: matrix.rows,
    re: transpose(re).data,
    im: transpose(im).data.map((value) => -value),
  };
}

/** Views a real vector [re…, im…] as a complex one, which is how Newton and GMRES carry complex unknowns. */
export function complexHalves(stacked: Float64Array): ComplexArray {
  const half = stacked.length / 2;
  return { re: stacked.subarray(0, half), im: stacked.subarray(half) };
}
