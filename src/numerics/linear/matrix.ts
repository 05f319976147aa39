import { allFinite } from '../vector';

/** A dense real matrix, row by row: entry (i, j) is `data[i * columns + j]`. */
export interface Matrix {
  readonly rows: number;
  readonly columns: number;
  readonly data: Float64Array;
}

type Sizes = Pick<Matrix, 'rows' | 'columns'>;

/** A matrix of zeros, or one that shares the given entries. */
export function createMatrix(rows: number, columns: number, data?: Float64Array): Matrix {
  if (data) requireLength(data, rows * columns);
  return { rows, columns, data: data ?? new Float64Array(rows * columns) };
}

export function tabulateMatrix(rows: number, columns: number, entry: (i: number, j: number) => number): Matrix {
  const matrix = createMatrix(rows, columns);
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < columns; j++) matrix.data[i * columns + j] = entry(i, j);
  }
  return matrix;
}

/** Copies rows of one length into a matrix. */
export function matrixFromRows(rows: readonly ArrayLike<number>[]): Matrix {
  const matrix = createMatrix(rows.length, rows[0]?.length ?? 0);
  rows.forEach((row, i) => {
    requireLength(row, matrix.columns);
    matrix.data.set(row, i * matrix.columns);
  });
  return matrix;
}

export function identityMatrix(size: number): Matrix {
  const matrix = createMatrix(size, size);
  for (let i = 0; i < size; i++) matrix.data[i * size + i] = 1;
  return matrix;
}

/** Row i as a view: writing to it changes the matrix. */
export function matrixRow({ columns, data }: Matrix, i: number): Float64Array {
  return data.subarray(i * columns, (i + 1) * columns);
}

/** A copy of the rows and columns in the half-open ranges [start, end). */
export function submatrix(matrix: Matrix, [top, bottom]: [number, number], [left, right]: [number, number]): Matrix {
  return tabulateMatrix(bottom - top, right - left, (i, j) => matrix.data[(top + i) * matrix.columns + left + j]);
}

export function transpose({ rows, columns, data }: Matrix): Matrix {
  const result = createMatrix(columns, rows);
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < columns; j++) result.data[j * rows + i] = data[i * columns + j];
  }
  return result;
}

/** A typed array reads `undefined` past its end, so a wrong size would otherwise surface far away, as NaN. */
export function requireLength(values: ArrayLike<number>, length: number): void {
  if (values.length !== length) throw new RangeError(`Expected ${length} values, but got ${values.length}.`);
}

/** The size of a matrix that must be square. */
export function squareSize({ rows, columns }: Sizes): number {
  if (rows !== columns) throw new RangeError(`Expected a square matrix, but got ${rows} × ${columns}.`);
  return rows;
}

export function requireFinite(entries: Float64Array): void {
  if (!allFinite(entries)) throw new RangeError('The matrix has an entry that is not finite.');
}
