import { expect, it } from 'vitest';
import { chebyshevNodes } from '../polynomials/chebyshev';
import { collocationMatrix } from '../polynomials/collocation';
import { legendreCaputo } from '../polynomials/legendre';
import { norm } from '../vector';
import { conjugateTranspose, toComplexMatrix } from './complex-matrix';
import { kroneckerSumSolver } from './kronecker-sum';
import { createMatrix, identityMatrix, matrixFromRows, submatrix, tabulateMatrix } from './matrix';
import { complexSchur, scaleSchur, schurEigenvalues } from './schur';
import { SingularMatrixError } from './solver';
import { applyAlongAxisComplex } from './tensor';
import {
  complexDistance,
  distance,
  forRandomSizes,
  plainComplexProduct,
  randomComplex,
  randomMatrix,
} from './test-support';

function expectSchurForm(matrix, { unitary, triangular } = complexSchur(matrix)) {
  const n = matrix.rows;
  const adjoint = conjugateTranspose(unitary);
  const rebuilt = plainComplexProduct(plainComplexProduct(unitary, triangular), adjoint);
  expect(complexDistance(rebuilt, matrix)).toBeLessThanOrEqual(2e-14 * (norm(matrix.re) + norm(matrix.im)));
  expect(complexDistance(plainComplexProduct(adjoint, unitary), toComplexMatrix(identityMatrix(n)))).toBeLessThan(
    1e-13,
  );
  for (const part of [triangular.re, triangular.im])
    expect(norm(part.filter((_, k) => k % n < Math.floor(k / n)))).toBe(0);
}

it('triangularises real and complex matrices, and their multiples', () => {
  forRandomSizes(14, (random, n) => {
    expectSchurForm(randomComplex(random, n));
    const [real, factor] = [randomMatrix(random, n), { re: 0.5, im: -2 }];
    expectSchurForm(toComplexMatrix(real, factor), scaleSchur(complexSchur(real), factor));
  });
});

it.each([
  ['zero', createMatrix(3, 3)],
  ['cyclic', tabulateMatrix(7, 7, (i, j) => Number(i === (j + 1) % 7))],
  ['nilpotent', tabulateMatrix(6, 6, (i, j) => Number(i === j + 1))],
  ['defective', tabulateMatrix(6, 6, (i, j) => Number(i >= j))],
  ['rank-one', tabulateMatrix(20, 20, () => 1)],
])('copes with a %s matrix', (_, matrix) => expectSchurForm(toComplexMatrix(matrix)));

it.each([0.05, 0.8, 1, 1.01, 1.7, 2])('copes with the non-normal Caputo matrix of order %s', (order) => {
  const full = collocationMatrix(chebyshevNodes(32), (z, degree) => legendreCaputo(order, z, degree));
  const range = [1, order > 1 ? 32 : 33];
  expectSchurForm(toComplexMatrix(submatrix(full, range, range)));
});

it('finds the eigenvalues 1 ± 2i of a real matrix', () => {
  const { re, im } = schurEigenvalues(
    complexSchur(
      matrixFromRows([
        [1, -4],
        [1, 1],
      ]),
    ),
  );
  expect(distance([...re, ...im.sort()], [1, 1, -2, 2])).toBeLessThan(1e-14);
});

it.each([1, 2, 3])('solves a shifted Kronecker sum of %s factors', (count) => {
  forRandomSizes(6, (random, ...sizes) => {
    const shape = sizes.slice(0, count);
    const matrices = shape.map((n) => randomComplex(random, n));
    const solver = kroneckerSumSolver(matrices.map(complexSchur), { re: 3, im: -1 });
    const x = randomComplex(random, solver.size, 1);
    const terms = matrices.map((matrix, axis) => applyAlongAxisComplex(matrix, x, shape, axis));
    const b = {
      re: x.re.map((re, k) => terms.reduce((total, term) => total + term.re[k], 3 * re + x.im[k])),
      im: x.im.map((im, k) => terms.reduce((total, term) => total + term.im[k], 3 * im - x.re[k])),
    };
    expect(complexDistance(solver.solve(b), x)).toBeLessThan(1e-10);
    expect(complexDistance(solver.solve(b, b), x)).toBeLessThan(1e-10);
  });
});

it('refuses eigenvalues that cancel, and NaN', () => {
  const forms = [2, -2].map((value) => complexSchur(matrixFromRows([[value]])));
  const b = { re: Float64Array.of(1), im: Float64Array.of(0) };
  expect(() => kroneckerSumSolver(forms).solve(b)).toThrow(SingularMatrixError);
  expect(() => complexSchur(matrixFromRows([[NaN]]))).toThrow('not finite');
});

it.each([1e-200, 1e200])('finds the eigenvalues of a matrix of size %f', (size) => {
  const { re, im } = schurEigenvalues(
    complexSchur(createMatrix(2, 2, Float64Array.of(size, -2 * size, size, 3 * size))),
  );
  for (const k of [0, 1]) {
    expect(re[k] / size).toBeCloseTo(2, 13);
    expect(Math.abs(im[k]) / size).toBeCloseTo(1, 13);
  }
});
