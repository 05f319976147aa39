/**
 * LU with partial pivoting. It is not ml-matrix's, whose factorisation is three to five times slower for n from 60 to
 * 343, and whose solve, which allocates an array for every row of the right side, is four to six times slower.
 */
import { addFourRowsAt, addScaledAt, dotAt, swapAt } from './kernels';
import { requireLength, squareSize, type Matrix } from './matrix';
import { requirePivot, type LinearSolver } from './solver';

/** Columns eliminated together: the rows that `addFourRowsAt` takes. */
const PANEL = 4;

/** Factors a copy of the matrix. Throws `SingularMatrixError`. */
export function factorLu(matrix: Matrix): LinearSolver {
  const size = squareSize(matrix);
  const lu = matrix.data.slice();
  const swaps = new Int32Array(size);
  for (let start = 0; start < size; start += PANEL) {
    const end = Math.min(start + PANEL, size);
    for (let k = start; k < end; k++) swaps[k] = eliminateInPanel(lu, size, k, end);
    if (end < size) updateBeyondPanel(lu, size, start);
  }
  return {
    size,
    solve(b, out = new Float64Array(size)) {
      requireLength(b, size);
      out.set(b);
      for (let i = 0; i < size; i++) {
        swapAt(out, i, swaps[i], 1);
        out[i] -= dotAt(lu, i * size, out, 0, i);
      }
      for (let i = size - 1; i >= 0; i--) {
        const diagonal = i * size + i;
        out[i] = (out[i] - dotAt(lu, diagonal + 1, out, i + 1, size - i - 1)) / lu[diagonal];
      }
      return out;
    },
  };
}

/** Eliminates column k from the columns before `end`, and returns the row that was swapped with row k. */
function eliminateInPanel(lu: Float64Array, size: number, k: number, end: number): number {
  let best = k;
  for (let i = k + 1; i < size; i++) {
    if (Math.abs(lu[i * size + k]) > Math.abs(lu[best * size + k])) best = i;
  }
  if (best !== k) swapAt(lu, k * size, best * size, size);
  const diagonal = k * size + k;
  requirePivot(lu[diagonal], k);
  for (let entry = diagonal + size; entry < lu.length; entry += size) {
    lu[entry] /= lu[diagonal];
    addScaledAt(lu, entry + 1, -lu[entry], lu, diagonal + 1, end - k - 1);
  }
  return best;
}

function updateBeyondPanel(lu: Float64Array, size: number, start: number): void {
  const end = start + PANEL;
  for (let i = start + 1; i < end; i++) {
    for (let k = start; k < i; k++) addScaledAt(lu, i * size + end, -lu[i * size + k], lu, k * size + end, size - end);
  }
  for (let i = end; i < size; i++) {
    addFourRowsAt(lu, i * size + end, lu, i * size + start, -1, lu, start * size + end, size, size - end);
  }
}
