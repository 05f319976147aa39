import { complexArray, type Complex, type ComplexArray } from '../complex';
import { divideEntry, subtractMultiple, subtractRowProduct } from './complex-kernels';
import { conjugateTranspose, type ComplexMatrix } from './complex-matrix';
import type { SchurForm } from './schur';
import { requirePivot, type LinearSolver } from './solver';
import { applyAlongAxisComplex } from './tensor';

/**
 * Solves (A ⊗ I ⊗ I + I ⊗ B ⊗ I + I ⊗ I ⊗ C + shift) x = b by the method of Bartels and Stewart, for any number of
 * factors. Form k acts on axis k of the tensor x, so two factors give Sylvester's equation A X + X Bᵀ + shift X = R.
 * A solve costs O(N Σ n_k) for N unknowns, and throws `SingularMatrixError` if a sum of eigenvalues equals −shift.
 */
export function kroneckerSumSolver(
  forms: readonly SchurForm[],
  shift: Complex = { re: 0, im: 0 },
): LinearSolver<ComplexArray> {
  const shape = forms.map((form) => form.triangular.rows);
  const size = shape.reduce((product, length) => product * length, 1);
  const triangulars = forms.map((form) => form.triangular);
  const unitaries = forms.map((form) => form.unitary);
  const adjoints = unitaries.map(conjugateTranspose);
  const buffers = [complexArray(size), complexArray(size)];

  function changeBasis(matrices: readonly ComplexMatrix[], tensor: ComplexArray): ComplexArray {
    return matrices.reduce<ComplexArray>(
      (source, matrix, axis) =>
        applyAlongAxisComplex(matrix, source, shape, axis, buffers[source === buffers[0] ? 1 : 0]),
      tensor,
    );
  }

  /** Back-substitution in the block of x that starts at `start`, whose earlier indices have added up to the shift. */
  function substitute(x: ComplexArray, axis: number, start: number, length: number, re: number, im: number): void {
    const triangular = triangulars[axis];
    const count = shape[axis];
    const stride = length / count;
    for (let i = count - 1; i >= 0; i--) {
      const target = start + i * stride;
      const diagonal = i * count + i;
      const pivotRe = re + triangular.re[diagonal];
      const pivotIm = im + triangular.im[diagonal];
      if (axis === shape.length - 1) {
        requirePivot(Math.abs(pivotRe) + Math.abs(pivotIm), target);
        subtractRowProduct(x, target, triangular, diagonal + 1, target + 1, count - i - 1);
        divideEntry(x, target, pivotRe, pivotIm);
        continue;
      }
      for (let k = 1; k < count - i; k++) {
        subtractMultiple(
          x,
          target,
          triangular.re[diagonal + k],
          triangular.im[diagonal + k],
          target + k * stride,
          stride,
        );
      }
      substitute(x, axis + 1, target, stride, pivotRe, pivotIm);
    }
  }

  return {
    size,
    solve(b, out = complexArray(size)) {
      const transformed = changeBasis(adjoints, b);
      substitute(transformed, 0, 0, size, shift.re, shift.im);
      const solution = changeBasis(unitaries, transformed);
      out.re.set(solution.re);
      out.im.set(solution.im);
      return out;
    },
  };
}
