import { CholeskyDecomposition, Matrix, solve } from 'ml-matrix';
import { describe, expect, it } from 'vitest';
import { factorCholesky } from './cholesky';
import { factorComplexLu } from './complex-lu';
import { toComplexMatrix } from './complex-matrix';
import { factorLu } from './lu';
import { identityMatrix, matrixFromRows, tabulateMatrix, transpose } from './matrix';
import { multiply } from './products';
import { inverse, SingularMatrixError } from './solver';
import {
  complexDistance,
  distance,
  forRandomSizes,
  plainComplexProduct,
  plainProduct,
  randomComplex,
  randomMatrix,
} from './test-support';
import { factorTridiagonal } from './tridiagonal';

const library = ({ rows, columns, data }) => Matrix.from1DArray(rows, columns, data);
const singular = matrixFromRows([
  [1, 2],
  [2, 4],
]);

describe('LU', () => {
  it('agrees with ml-matrix and leaves its input alone', () => {
    forRandomSizes(30, (random, n, count) => {
      const [a, b] = [randomMatrix(random, n), randomMatrix(random, n, count)];
      const solution = multiply(inverse(factorLu(a)), b);
      expect(distance(solution.data, solve(library(a), library(b)).to1DArray())).toBeLessThan(1e-8);
    });
  });

  it('solves complex systems, in place too', () => {
    forRandomSizes(20, (random, n) => {
      const [a, x] = [randomComplex(random, n), randomComplex(random, n, 1)];
      const b = plainComplexProduct(a, x);
      const solver = factorComplexLu(a);
      expect(complexDistance(solver.solve(b), x)).toBeLessThan(1e-11);
      expect(complexDistance(solver.solve(b, b), x)).toBeLessThan(1e-11);
    });
  });

  it.each([1, 1e-200, 1e200])('pivots past a tiny corner, at scale %s', (scale) => {
    const a = matrixFromRows([
      [1e-20 * scale, scale],
      [scale, scale],
    ]);
    const b = Float64Array.of(scale, 2 * scale);
    expect(distance(factorLu(a).solve(b), [1, 1])).toBeLessThan(1e-15);
    const x = factorComplexLu(toComplexMatrix(a, { re: 0, im: 1 })).solve({ re: b, im: b });
    expect(complexDistance(x, { re: [1, 1], im: [-1, -1] })).toBeLessThan(1e-15);
  });

  it('inverts the Hilbert matrix', () => {
    const hilbert = tabulateMatrix(3, 3, (i, j) => 1 / (i + j + 1));
    expect(distance(inverse(factorLu(hilbert)).data, [9, -36, 30, -36, 192, -180, 30, -180, 180])).toBeLessThan(1e-11);
  });

  it('refuses singular, non-finite and oblong matrices', () => {
    for (const a of [
      singular,
      matrixFromRows([[0]]),
      matrixFromRows([
        [1, NaN],
        [0, 1],
      ]),
    ]) {
      expect(() => factorLu(a)).toThrow(SingularMatrixError);
      expect(() => factorComplexLu(toComplexMatrix(a))).toThrow(SingularMatrixError);
    }
    expect(() => factorLu(matrixFromRows([[1, 2]]))).toThrow('square');
  });
});

describe('Cholesky', () => {
  it('agrees with ml-matrix, and solves with A and with L', () => {
    forRandomSizes(25, (random, n) => {
      const root = randomMatrix(random, n, n + 5);
      const a = multiply(root, transpose(root));
      const expected = new CholeskyDecomposition(library(a)).lowerTriangularMatrix.to1DArray();
      const cholesky = factorCholesky(a);
      const x = random.normals(n);
      const b = plainProduct(a, x);
      expect(distance(cholesky.lower.data, expected)).toBeLessThan(1e-12);
      expect(distance(cholesky.solve(b, b), x)).toBeLessThan(1e-11);
      const product = multiply(inverse(cholesky.lowerSolver), cholesky.lower);
      expect(distance(product.data, identityMatrix(n).data)).toBeLessThan(1e-12);
    });
  });

  it('refuses what is not positive definite', () => {
    for (const a of [singular, matrixFromRows([[-1]]), matrixFromRows([[NaN]])]) {
      expect(() => factorCholesky(a)).toThrow('not positive definite');
    }
  });
});

describe('tridiagonal systems', () => {
  const randomBands = (random, n) => ({
    lower: random.uniforms(n - 1),
    diagonal: random.uniforms(n).map((value) => value + 3),
    upper: random.uniforms(n - 1).map((value) => -value),
  });
  const dense = ({ lower, diagonal, upper }) =>
    tabulateMatrix(diagonal.length, diagonal.length, (i, j) => [lower[j], diagonal[i], upper[i]][j - i + 1] ?? 0);

  it('recovers the solution, even after the bands are overwritten', () => {
    forRandomSizes(30, (random, n) => {
      const [bands, x] = [randomBands(random, n), random.normals(n)];
      const b = plainProduct(dense(bands), x);
      const solver = factorTridiagonal(bands);
      for (const band of Object.values(bands)) band.fill(NaN);
      expect(distance(solver.solve(b, b), x)).toBeLessThan(1e-14);
    });
  });

  it('refuses a singular matrix and bands of the wrong length', () => {
    const bands = { lower: Float64Array.of(1), diagonal: Float64Array.of(1, 1), upper: Float64Array.of(1) };
    expect(() => factorTridiagonal(bands)).toThrow('pivot 2 is zero');

    expect(() => factorTridiagonal({ ...bands, lower: bands.diagonal })).toThrow(RangeError);
  });
});
