/**
 * Thomas's algorithm. It does not pivot, which is stable when the matrix is diagonally dominant, positive definite,
 * or complex symmetric with a positive definite real part.
 */
import { complexArray, type ComplexArray } from '../complex';
import { divideEntry } from './complex-kernels';
import { requireLength } from './matrix';
import { requirePivot, type LinearSolver } from './solver';

/** `lower[i]` is entry (i + 1, i) and `upper[i]` is entry (i, i + 1): each is one shorter than the diagonal. */
export interface Tridiagonal<Vector = Float64Array> {
  lower: Vector;
  diagonal: Vector;
  upper: Vector;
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

/** `factorTridiagonal` for complex bands. */
export function factorComplexTridiagonal(bands: Tridiagonal<ComplexArray>): LinearSolver<ComplexArray> {
  const size = bands.diagonal.re.length;
  requireLength(bands.lower.re, size - 1);
  requireLength(bands.upper.re, size - 1);
  const factors = eliminateComplex(bands);
  return {
    size,
    solve(b, out = complexArray(size)) {
      requireLength(b.re, size);
      out.re.set(b.re);
      out.im.set(b.im);
      substituteComplex(factors, out);
      return out;
    },
  };
}

/** The bands of L and U in A = L U, with the diagonal of U inverted. */
function eliminateComplex({ lower, diagonal, upper }: Tridiagonal<ComplexArray>): Tridiagonal<ComplexArray> {
  const size = diagonal.re.length;
  const multipliers = complexArray(size - 1);
  const reciprocals = complexArray(size);
  let pivotRe = diagonal.re[0];
  let pivotIm = diagonal.im[0];
  for (let i = 0; i < size; i++) {
    requirePivot(Math.abs(pivotRe) + Math.abs(pivotIm), i);
    reciprocals.re[i] = 1;
    divideEntry(reciprocals, i, pivotRe, pivotIm);
    if (i === size - 1) break;
    const c = lower.re[i] * reciprocals.re[i] - lower.im[i] * reciprocals.im[i];
    const d = lower.re[i] * reciprocals.im[i] + lower.im[i] * reciprocals.re[i];
    multipliers.re[i] = c;
    multipliers.im[i] = d;
    pivotRe = diagonal.re[i + 1] - (c * upper.re[i] - d * upper.im[i]);
    pivotIm = diagonal.im[i + 1] - (c * upper.im[i] + d * upper.re[i]);
  }
  return { lower: multipliers, diagonal: reciprocals, upper: { re: upper.re.slice(), im: upper.im.slice() } };
}

function substituteComplex({ lower, diagonal, upper }: Tridiagonal<ComplexArray>, { re, im }: ComplexArray): void {
  const last = diagonal.re.length - 1;
  for (let i = 0; i < last; i++) {
    re[i + 1] -= lower.re[i] * re[i] - lower.im[i] * im[i];
    im[i + 1] -= lower.re[i] * im[i] + lower.im[i] * re[i];
  }
  for (let i = last; i >= 0; i--) {
    const a = i === last ? re[i] : re[i] - (upper.re[i] * re[i + 1] - upper.im[i] * im[i + 1]);
    const b = i === last ? im[i] : im[i] - (upper.re[i] * im[i + 1] + upper.im[i] * re[i + 1]);
    re[i] = a * diagonal.re[i] - b * diagonal.im[i];
    im[i] = a * diagonal.im[i] + b * diagonal.re[i];
  }
}
