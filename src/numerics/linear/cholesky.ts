/**
 * Cholesky's factorisation A = L Lᵀ. It is not ml-matrix's, which is at least four times slower: 19 ms against 4 at
 * n = 343, which is most of the time that an interactive run has.
 */
import { addScaledAt, dotAt } from './kernels';
import { createMatrix, requireLength, squareSize, type Matrix } from './matrix';
import { SingularMatrixError, type LinearSolver } from './solver';

interface Cholesky extends LinearSolver {
  /** L, with zeros above its diagonal. */
  readonly lower: Matrix;
  /** Solves with L alone, so that `inverse(cholesky.lowerSolver)` is L⁻¹. */
  readonly lowerSolver: LinearSolver;
}

const ROWS_AT_ONCE = 4;

/** Reads only the lower triangle. Throws `SingularMatrixError` unless the matrix is positive definite. */
export function factorCholesky(matrix: Matrix): Cholesky {
  const size = squareSize(matrix);
  const l = matrix.data.slice();
  for (let j = 0; j < size; j++) finishColumn(l, size, j);

  function solveLower(b: Float64Array, out: Float64Array = new Float64Array(size)): Float64Array {
    requireLength(b, size);
    for (let i = 0; i < size; i++) out[i] = (b[i] - dotAt(l, i * size, out, 0, i)) / l[i * size + i];
    return out;
  }

  return {
    size,
    lower: createMatrix(size, size, l),
    lowerSolver: { size, solve: solveLower },
    solve(b, out) {
      const x = solveLower(b, out);
      for (let i = size - 1; i >= 0; i--) {
        x[i] /= l[i * size + i];
        addScaledAt(x, 0, -x[i], l, i * size, i);
      }
      return x;
    },
  };
}

/** L_ij = (A_ij − Σ_{k<j} L_ik L_jk) / L_jj for i ≥ j. */
function finishColumn(l: Float64Array, size: number, j: number): void {
  const row = j * size;
  const square = l[row + j] - dotAt(l, row, l, row, j);
  if (!(square > 0 && square < Infinity)) {
    throw new SingularMatrixError(`The matrix is not positive definite: pivot ${j + 1} is ${square}.`);
  }
  const pivot = Math.sqrt(square);
  l[row + j] = pivot;
  l.fill(0, row + j + 1, row + size);
  let i = j + 1;
  for (; i + ROWS_AT_ONCE <= size; i += ROWS_AT_ONCE) finishFourEntries(l, size, i, j);
  for (; i < size; i++) l[i * size + j] = (l[i * size + j] - dotAt(l, i * size, l, row, j)) / pivot;
}

/** Rows i to i + 3 of column j, which share each read of row j. */
function finishFourEntries(l: Float64Array, size: number, i: number, j: number): void {
  const row = j * size;
  const r0 = i * size;
  const r1 = r0 + size;
  const r2 = r1 + size;
  const r3 = r2 + size;
  let s0 = l[r0 + j];
  let s1 = l[r1 + j];
  let s2 = l[r2 + j];
  let s3 = l[r3 + j];
  for (let k = 0; k < j; k++) {
    const shared = l[row + k];
    s0 -= l[r0 + k] * shared;
    s1 -= l[r1 + k] * shared;
    s2 -= l[r2 + k] * shared;
    s3 -= l[r3 + k] * shared;
  }
  const pivot = l[row + j];
  l[r0 + j] = s0 / pivot;
  l[r1 + j] = s1 / pivot;
  l[r2 + j] = s2 / pivot;
  l[r3 + j] = s3 / pivot;
}
