/** The dense singular value decomposition. Only this module loads ml-matrix. */
import { Matrix as LibraryMatrix, SingularValueDecomposition } from 'ml-matrix';
import { Random } from '../random';
import { largestModulus } from '../vector';
import { requireFinite, tabulateMatrix, type Matrix } from './matrix';

/** A = Σ_k values[k] · (row k of left)ᵀ (row k of right), with min(rows, columns) terms. */
interface SingularTriplets {
  /** Descending. */
  readonly values: Float64Array;
  readonly left: Matrix;
  readonly right: Matrix;
}

/**
 * With exactly dependent columns, as of a constant kernel, what is left after each reflection shrinks until it
 * underflows, and the library's routine never ends. A fixed perturbation at the level of rounding prevents that, and is
 * no larger than the routine's own error.
 */
export function singularTriplets(matrix: Matrix): SingularTriplets {
  const size = largestModulus(matrix.data);
  const random = new Random(1);
  const data = matrix.data.map((entry) => entry / (size || 1) + Number.EPSILON * (2 * random.uniform() - 1));
  const svd = new SingularValueDecomposition(toLibrary({ ...matrix, data }), { autoTranspose: true });
  const count = Math.min(matrix.rows, matrix.columns);
  return {
    values: Float64Array.from(svd.diagonal.slice(0, count), (value) => value * size),
    left: columnsAsRows(svd.leftSingularVectors, count),
    right: columnsAsRows(svd.rightSingularVectors, count),
  };
}

function toLibrary({ rows, columns, data }: Matrix): LibraryMatrix {
  // The library's iterations have no cap, and need not end on NaN.
  requireFinite(data);
  return LibraryMatrix.from1DArray(rows, columns, data);
}

function columnsAsRows(matrix: LibraryMatrix, count: number): Matrix {
  return tabulateMatrix(count, matrix.rows, (k, i) => matrix.get(i, k));
}
