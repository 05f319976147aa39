/** Thomas's algorithm. It does not pivot, which is stable when the matrix is diagonally dominant or positive definite. */
import { requireLength } from './matrix';
import { requirePivot, type LinearSolver } from './solver';

/** `lower[i]` is entry (i + 1, i) and `upper[i]` is entry (i, i + 1): each is one shorter than the diagonal. */
export interface Tridiagonal {
  lower: Float64Array;
  diagonal: Float64Array;
  upper: Float64Array;
}

/** The solver keeps no reference to the bands, so they may be refilled. Throws `SingularMatrixError`. */
export function factorTridiagonal({ lower, diagonal, upper }: Tridiagonal): LinearSolver {
  const size = diagonal.length;
  requireLength(lower, size - 1);
  requireLength(upper, size - 1);
  const reciprocals = new Float64Array(size);
  const below = lower.slice();
  const above = upper.slice();
  for (let i = 0; i < size; i++) {
    const pivot = i === 0 ? diagonal[0] : diagonal[i] - below[i - 1] * upper[i - 1];
    requirePivot(pivot, i);
    reciprocals[i] = 1 / pivot;
    if (i === size - 1) break;
    below[i] *= reciprocals[i];
    above[i] *= reciprocals[i];
  }
  return {
    size,
    solve(b, out = new Float64Array(size)) {
      requireLength(b, size);
      out[0] = b[0];
      for (let i = 1; i < size; i++) out[i] = b[i] - below[i - 1] * out[i - 1];
      out[size - 1] *= reciprocals[size - 1];
      for (let i = size - 2; i >= 0; i--) out[i] = out[i] * reciprocals[i] - above[i] * out[i + 1];
      return out;
    },
  };
}
