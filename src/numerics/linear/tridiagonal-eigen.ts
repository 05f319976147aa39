import { identityMatrix, matrixFromRows, matrixRow, requireFinite, requireLength, type Matrix } from './matrix';

/** The eigenpairs of a real symmetric matrix. */
interface Eigenpairs {
  /** Ascending. */
  readonly values: Float64Array;
  /** Row k is the eigenvector of `values[k]`, of Euclidean length 1 and arbitrary sign. */
  readonly vectors: Matrix;
}

const MAX_SWEEPS = 60;

/** Takes rows i and i + 1 of the eigenvectors from (a, b) to (a cos − b sin, a sin + b cos). */
type Rotate = (row: number, cosine: number, sine: number) => void;

/**
 * The eigenvalues of a symmetric tridiagonal matrix, by QL with implicit Wilkinson shifts, in O(n²). They ascend, and
 * `order` says which row of the rotated identity is the eigenvector of each.
 */
export function diagonalise(
  diagonal: Float64Array,
  offDiagonal: Float64Array,
  rotate: Rotate,
): { values: Float64Array; order: number[] } {
  const size = diagonal.length;
  requireLength(offDiagonal, size - 1);
  requireFinite(diagonal);
  requireFinite(offDiagonal);
  const values = diagonal.slice();
  const couplings = new Float64Array(size);
  couplings.set(offDiagonal);

  for (let first = 0; first < size; first++) {
    for (let sweeps = 0; ; sweeps++) {
      const last = endOfBlock(values, couplings, first);
      if (last === first) break;
      if (sweeps === MAX_SWEEPS) throw new Error('The QL iteration for the eigenvalues did not converge.');
      sweep(values, couplings, rotate, first, last);
    }
  }
  const order = Array.from(values.keys()).sort((a, b) => values[a] - values[b]);
  return { values: Float64Array.from(order, (k) => values[k]), order };
}

/** All eigenpairs of a symmetric tridiagonal matrix, in O(n³). */
export function tridiagonalEigenpairs(diagonal: Float64Array, offDiagonal: Float64Array): Eigenpairs {
  const vectors = identityMatrix(diagonal.length);
  const { values, order } = diagonalise(diagonal, offDiagonal, (row, cosine, sine) =>
    rotateRows(vectors, row, cosine, sine),
  );
  return { values, vectors: matrixFromRows(order.map((k) => matrixRow(vectors, k))) };
}

/** The first index from `first` on whose coupling to the next is below rounding. */
function endOfBlock(values: Float64Array, couplings: Float64Array, first: number): number {
  let i = first;
  for (; i < values.length - 1; i++) {
    if (Math.abs(couplings[i]) <= Number.EPSILON * (Math.abs(values[i]) + Math.abs(values[i + 1]))) break;
  }
  return i;
}

/** One shifted QL step on diagonal d and off-diagonal e, with the letters of EISPACK's imtql2. */
function sweep(d: Float64Array, e: Float64Array, rotate: Rotate, first: number, last: number): void {
  const slope = (d[first + 1] - d[first]) / (2 * e[first]);
  let g = d[last] - d[first] + e[first] / (slope + (slope < 0 ? -1 : 1) * Math.hypot(slope, 1));
  let s = 1;
  let c = 1;
  let p = 0;
  for (let i = last - 1; i >= first; i--) {
    const f = s * e[i];
    const b = c * e[i];
    e[i + 1] = Math.hypot(f, g);
    if (e[i + 1] === 0) {
      // The rotation underflowed, which splits the block here.
      d[i + 1] -= p;
      e[last] = 0;
      return;
    }
    s = f / e[i + 1];
    c = g / e[i + 1];
    g = d[i + 1] - p;
    const r = (d[i] - g) * s + 2 * c * b;
    p = s * r;
    d[i + 1] = g + p;
    g = c * r - b;
    rotate(i, c, s);
  }
  d[first] -= p;
  e[first] = g;
  e[last] = 0;
}

function rotateRows({ columns, data }: Matrix, row: number, cosine: number, sine: number): void {
  for (let k = row * columns, end = k + columns; k < end; k++) {
    const upper = data[k];
    const lower = data[k + columns];
    data[k] = cosine * upper - sine * lower;
    data[k + columns] = sine * upper + cosine * lower;
  }
}
