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

/** A⁻¹ B. */
export function solveColumns(solver: LinearSolver, rightSides: Matrix): Matrix {
  const columns = transpose(rightSides);
  for (let j = 0; j < columns.rows; j++) {
    const column = matrixRow(columns, j);
    solver.solve(column, column);
  }
  return transpose(columns);
}

/** A⁻¹, as in `inverse(factorLu(matrix))`. */
export function inverse(solver: LinearSolver): Matrix {
  return solveColumns(solver, identityMatrix(solver.size));
}
