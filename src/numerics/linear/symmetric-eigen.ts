/**
 * The eigenvectors of a dense symmetric matrix, kept as the reflections and rotations that diagonalise it. Forming them,
 * as ml-matrix does, is most of the work; applying them to one vector costs O(n²) either way.
 */
import { dot, largestModulus, norm, scaled } from '../vector';
import { addScaledAt, dotAt } from './kernels';
import { requireFinite, squareSize, type Matrix } from './matrix';
import { diagonalise } from './tridiagonal-eigen';

interface Eigenbasis {
  /** Descending. */
  readonly values: Float64Array;
  /** The products of x with the eigenvectors, which have Euclidean length 1 and arbitrary sign. */
  analyse(x: Float64Array): Float64Array;
  /** The combination of the eigenvectors with these coefficients. */
  synthesise(coefficients: Float64Array): Float64Array;
}

/** What is left of a matrix of low rank shrinks with each reflection, and is dropped here, before it underflows. */
const NEGLIGIBLE = Number.EPSILON ** 2;
/** A rotation is stored as its row, its cosine and its sine. */
const STRIDE = 3;

/** A ← H A H for H = I − v vᵀ, on the lower triangle of the leading block that is as long as v. */
function reflectBlock(a: Float64Array, n: number, v: Float64Array, w: Float64Array): void {
  w.fill(0);
  for (let i = 0; i < v.length; i++) {
    const vi = v[i];
    let sum = a[i * n + i] * vi;
    for (let j = 0, at = i * n; j < i; j++, at++) {
      sum += a[at] * v[j];
      w[j] += a[at] * vi;
    }
    w[i] = sum;
  }
  addScaledAt(w, 0, -dot(v, w) / 2, v, 0, v.length);
  for (let i = 0; i < v.length; i++) {
    const vi = v[i];
    const wi = w[i];
    for (let j = 0, at = i * n; j <= i; j++, at++) a[at] -= vi * w[j] + wi * v[j];
  }
}

/** Householder's reduction, from the last row up. Returns the off-diagonal, and leaves each v to the left of the diagonal. */
function tridiagonalise(a: Float64Array, n: number): Float64Array {
  const offDiagonal = new Float64Array(n - 1);
  const work = new Float64Array(n);
  for (let i = n - 1; i > 0; i--) {
    const v = a.subarray(i * n, i * n + i);
    const length = norm(v);
    if (length <= NEGLIGIBLE) {
      v.fill(0);
      continue;
    }
    offDiagonal[i - 1] = v[i - 1] > 0 ? -length : length;
    v[i - 1] -= offDiagonal[i - 1];
    const scale = 1 / Math.sqrt(length * Math.abs(v[i - 1]));
    for (let j = 0; j < i; j++) v[j] *= scale;
    reflectBlock(a, n, v, work);
  }
  return offDiagonal;
}

/** Makes the rotations in order if `sign` is 1, and undoes them if it is −1. */
function rotate(rotations: readonly number[], sign: number, x: Float64Array): void {
  for (let at = sign > 0 ? 0 : rotations.length - STRIDE; at >= 0 && at < rotations.length; at += sign * STRIDE) {
    const row = rotations[at];
    const cosine = rotations[at + 1];
    const sine = sign * rotations[at + 2];
    const upper = x[row];
    x[row] = cosine * upper - sine * x[row + 1];
    x[row + 1] = sine * upper + cosine * x[row + 1];
  }
}

/** Only the lower triangle is used, so rounding in the matrix's assembly cannot make the eigenvalues complex. */
export function symmetricEigenbasis(matrix: Matrix): Eigenbasis {
  const n = squareSize(matrix);
  requireFinite(matrix.data);
  const size = largestModulus(matrix.data) || 1;
  const a = new Float64Array(n * n);
  for (let k = 0; k < a.length; k++) a[k] = matrix.data[k] / size;
  const offDiagonal = tridiagonalise(a, n);
  const rotations: number[] = [];
  const diagonal = new Float64Array(n).map((_, i) => a[i * n + i]);
  const { values, order } = diagonalise(diagonal, offDiagonal, (row, cosine, sine) =>
    rotations.push(row, cosine, sine),
  );
  const reflect = (i: number, x: Float64Array): void => addScaledAt(x, 0, -dotAt(a, i * n, x, 0, i), a, i * n, i);
  return {
    values: scaled(values, size).reverse(),
    analyse(vector) {
      const x = vector.slice();
      for (let i = n - 1; i > 0; i--) reflect(i, x);
      rotate(rotations, 1, x);
      return x.map((_, k) => x[order[n - 1 - k]]);
    },
    synthesise(coefficients) {
      const x = new Float64Array(n);
      for (let k = 0; k < n; k++) x[order[n - 1 - k]] = coefficients[k];
      rotate(rotations, -1, x);
      for (let i = 1; i < n; i++) reflect(i, x);
      return x;
    },
  };
}
