import { complexArray, type ComplexArray } from '../complex';
import { divideEntry } from './complex-kernels';
import { requireLength } from './matrix';
import { requirePivot, type LinearSolver } from './solver';

/**
 * A = L D Lᵀ for a complex symmetric matrix with `reach` diagonals on either side of the main one. Entry (j + k, j) is
 * at j·(reach + 1) + k in `bands`, which becomes the solver's own storage; entries below the last row are ignored.
 * There is no pivoting, which is stable when the real part is positive definite. Throws `SingularMatrixError`.
 */
export function factorSymmetricBand(bands: ComplexArray, reach: number): LinearSolver<ComplexArray> {
  const size = bands.re.length / (reach + 1);
  for (let j = 0; j < size; j++) eliminateColumn(bands, reach + 1, j, Math.min(reach, size - 1 - j));
  return {
    size,
    solve(b, out = complexArray(size)) {
      requireLength(b.re, size);
      out.re.set(b.re);
      out.im.set(b.im);
      substituteForwards(bands, reach, out);
      substituteBackwards(bands, reach, out);
      return out;
    },
  };
}

/** Leaves 1/D_j and the `depth` multipliers of column j in its place. */
function eliminateColumn(bands: ComplexArray, stride: number, j: number, depth: number): void {
  const { re, im } = bands;
  const top = j * stride;
  const pivotRe = re[top];
  const pivotIm = im[top];
  requirePivot(Math.abs(pivotRe) + Math.abs(pivotIm), j);
  re[top] = 1;
  im[top] = 0;
  divideEntry(bands, top, pivotRe, pivotIm);
  for (let k = 1; k <= depth; k++) {
    const c = re[top + k] * re[top] - im[top + k] * im[top];
    const d = re[top + k] * im[top] + im[top + k] * re[top];
    for (let source = top + k, target = top + k * stride; source <= top + depth; source++, target++) {
      re[target] -= c * re[source] - d * im[source];
      im[target] -= c * im[source] + d * re[source];
    }
    re[top + k] = c;
    im[top + k] = d;
  }
}

/** x ← D⁻¹ L⁻¹ x. */
function substituteForwards({ re: bandRe, im: bandIm }: ComplexArray, reach: number, { re, im }: ComplexArray): void {
  for (let j = 0, top = 0; j < re.length; j++, top += reach + 1) {
    const a = re[j];
    const b = im[j];
    for (let k = Math.min(reach, re.length - 1 - j); k > 0; k--) {
      re[j + k] -= bandRe[top + k] * a - bandIm[top + k] * b;
      im[j + k] -= bandRe[top + k] * b + bandIm[top + k] * a;
    }
    re[j] = a * bandRe[top] - b * bandIm[top];
    im[j] = a * bandIm[top] + b * bandRe[top];
  }
}

/** x ← L⁻ᵀ x. The newest unknown comes last in each sum, so that the other terms need not wait for it. */
function substituteBackwards({ re: bandRe, im: bandIm }: ComplexArray, reach: number, { re, im }: ComplexArray): void {
  for (let j = re.length - 1; j >= 0; j--) {
    const top = j * (reach + 1);
    let a = re[j];
    let b = im[j];
    for (let k = Math.min(reach, re.length - 1 - j); k > 0; k--) {
      a -= bandRe[top + k] * re[j + k] - bandIm[top + k] * im[j + k];
      b -= bandRe[top + k] * im[j + k] + bandIm[top + k] * re[j + k];
    }
    re[j] = a;
    im[j] = b;
  }
}
