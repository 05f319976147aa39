import { expect, it } from 'vitest';
import { createMatrix, identityMatrix, matrixFromRows, tabulateMatrix, transpose } from './matrix';
import { multiply } from './products';
import { singularTriplets, symmetricEigenpairs } from './spectral';
import { distance, forRandomSizes, randomMatrix } from './test-support';
import { tridiagonalEigenpairs } from './tridiagonal-eigen';

function expectDecomposition(matrix, values, left, right = left) {
  const scaled = tabulateMatrix(right.rows, right.columns, (k, j) => values[k] * right.data[k * right.columns + j]);
  expect(distance(multiply(transpose(left), scaled).data, matrix.data)).toBeLessThan(1e-12);
  for (const vectors of [left, right]) {
    expect(distance(multiply(vectors, transpose(vectors)).data, identityMatrix(values.length).data)).toBeLessThan(
      1e-13,
    );
  }
}

const dense = (diagonal, off) =>
  tabulateMatrix(diagonal.length, diagonal.length, (i, j) => [off[j], diagonal[i], off[i]][j - i + 1] ?? 0);

it('finds the spectrum of the second difference', () => {
  const n = 150;
  const { values } = tridiagonalEigenpairs(new Float64Array(n).fill(2), new Float64Array(n - 1).fill(-1));
  expect(
    distance(
      values,
      values.map((_, k) => 2 - 2 * Math.cos(((k + 1) * Math.PI) / (n + 1))),
    ),
  ).toBeLessThan(2e-14);
});

it('gives the same ascending eigenvalues by QL and by ml-matrix, split matrices included', () => {
  forRandomSizes(25, (random, n) => {
    const [diagonal, off] = [random.normals(n), random.normals(n - 1).map((value) => (value > 1 ? 0 : value))];
    const matrix = dense(diagonal, off);
    const [banded, full] = [tridiagonalEigenpairs(diagonal, off), symmetricEigenpairs(matrix)];
    expectDecomposition(matrix, banded.values, banded.vectors);
    expectDecomposition(matrix, full.values, full.vectors);
    expect(distance(banded.values, full.values.toSorted())).toBeLessThan(1e-13);
    expect(full.values).toEqual(full.values.toSorted());
  });
});

it('keeps the vectors of Wilkinson’s close pairs orthogonal', () => {
  const [diagonal, off] = [new Float64Array(21).map((_, i) => Math.abs(i - 10)), new Float64Array(20).fill(1)];
  const { values, vectors } = tridiagonalEigenpairs(diagonal, off);
  expectDecomposition(dense(diagonal, off), values, vectors);
});

it('decomposes tall, wide and square matrices, with descending singular values', () => {
  forRandomSizes(12, (random, rows, columns) => {
    const matrix = randomMatrix(random, rows, columns);
    const { values, left, right } = singularTriplets(matrix);
    expect(values).toHaveLength(Math.min(rows, columns));
    expect(values).toEqual(values.map(Math.abs).sort().reverse());
    expectDecomposition(matrix, values, left, right);
  });
});

it('takes singular matrices but not NaN', () => {
  expect(
    distance(
      singularTriplets(
        matrixFromRows([
          [1, 2],
          [2, 4],
        ]),
      ).values,
      [5, 0],
    ),
  ).toBeLessThan(1e-14);
  expect(distance(singularTriplets(createMatrix(3, 2)).values, [0, 0])).toBe(0);
  expect(() => singularTriplets(matrixFromRows([[NaN]]))).toThrow('not finite');
  expect(() => symmetricEigenpairs(matrixFromRows([[Infinity]]))).toThrow('not finite');
  expect(() => tridiagonalEigenpairs(Float64Array.of(1, NaN), Float64Array.of(1))).toThrow('not finite');
});
