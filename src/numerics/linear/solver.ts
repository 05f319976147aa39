import { identityMatrix, matrixRow, transpose, type Matrix } from './matrix';

/** A factored matrix A: factor once, solve often. */
export interface LinearSolver<Vector = Float64Array> {
  readonly size: number;
  /** Solves A x = b. Given `out`, which may be `b` itself, it allocates nothing. */
  solve(b: Vector, out?: Vector): Vector;
}

/** Thrown by a factorisation that meets a pivot it cannot divide by. */
export class SingularMatrixError extends Error {
  override readonly name = 'SingularMatrixError';
}

/** Refuses a pivot that is zero or not finite. Of a complex pivot, pass the modulus. */
export function requirePivot(pivot: number, index: number): void {
  if (pivot === 0) throw new SingularMatrixError(`The matrix is singular: pivot ${index + 1} is zero.`);
  if (!Number.isFinite(pivot)) throw new SingularMatrixError(`Pivot ${index + 1} of the matrix is not finite.`);
}

/** What `work` gives, or nothing if a factorisation in it fails. */
export function unlessSingular<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof SingularMatrixError) return undefined;
    throw error;
  }
}

/** A⁻¹, as in `inverse(factorLu(matrix))`. */
export function inverse(solver: LinearSolver): Matrix {
  const columns = identityMatrix(solver.size);
  for (let j = 0; j < columns.rows; j++) solver.solve(matrixRow(columns, j), matrixRow(columns, j));
  return transpose(columns);
}
