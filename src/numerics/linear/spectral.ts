/** Dense singular value and symmetric eigenvalue decompositions. Only this module loads ml-matrix. */
import { EigenvalueDecomposition, Matrix as LibraryMatrix, SingularValueDecomposition } from 'ml-matrix';
import { requireFinite, squareSize, tabulateMatrix, type Matrix } from './matrix';
import type { Eigenpairs } from './tridiagonal-eigen';

/** A = Σ_k values[k] · (row k of left)ᵀ (row k of right), with min(rows, columns) terms. */
export interface SingularTriplets {
  /** Descending. */
  readonly values: Float64Array;
  readonly left: Matrix;
  readonly right: Matrix;
}

export function singularTriplets(matrix: Matrix): SingularTriplets {
  const svd = new SingularValueDecomposition(toLibrary(matrix), { autoTranspose: true });
  const count = Math.min(matrix.rows, matrix.columns);
  return {
    values: Float64Array.from(svd.diagonal.slice(0, count)),
    left: columnsAsRows(svd.leftSingularVectors, count),
    right: columnsAsRows(svd.rightSingularVectors, count),
  };
}

/** The matrix is taken to be symmetric, so rounding in its assembly cannot make the eigenvalues complex. */
export function symmetricEigenpairs(matrix: Matrix): Eigenpairs {
  const size = squareSize(matrix);
  const eigen = new EigenvalueDecomposition(toLibrary(matrix), { assumeSymmetric: true });
  return { values: Float64Array.from(eigen.realEigenvalues), vectors: columnsAsRows(eigen.eigenvectorMatrix, size) };
}

function toLibrary({ rows, columns, data }: Matrix): LibraryMatrix {
  // The library's iterations have no cap, and need not end on NaN.
  requireFinite(data);
  return LibraryMatrix.from1DArray(rows, columns, data);
}

function columnsAsRows(matrix: LibraryMatrix, count: number): Matrix {
  return tabulateMatrix(count, matrix.rows, (k, i) => matrix.get(i, k));
}
