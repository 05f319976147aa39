import { expect, it } from 'vitest';
import { createMatrix, identityMatrix, matrixFromRows, matrixRow, tabulateMatrix, transpose } from './matrix';
import { multiply } from './products';
import { singularTriplets } from './spectral';
import { symmetricEigenbasis } from './symmetric-eigen';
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

function expectEigenbasis(matrix) {
  const { values, analyse, synthesise } = symmetricEigenbasis(matrix);
  const units = Array.from(values, (_, k) => matrixRow(identityMatrix(values.length), k));
  const vectors = matrixFromRows(units.map(synthesise));
  expectDecomposition(matrix, values, vectors);
  expect(distance(matrixFromRows(units.map(analyse)).data, transpose(vectors).data)).toBeLessThan(1e-13);
  expect(values).toEqual(values.toSorted().reverse());
  return values;
}

it('diagonalises dense symmetric matrices of full, low and no rank', () => {
  forRandomSizes(20, (random, n) => {
    const { data } = randomMatrix(random, n);
    expectEigenbasis(tabulateMatrix(n, n, (i, j) => data[i * n + j] + data[j * n + i]));
  });
  for (const entry of [() => 0, () => 1, (i, j) => 1 / (1 + i + j)]) expectEigenbasis(tabulateMatrix(60, 60, entry));
});

it('gives the same eigenvalues in banded and in dense form, split matrices included', () => {
  forRandomSizes(25, (random, n) => {
    const [diagonal, off] = [random.normals(n), random.normals(n - 1).map((value) => (value > 1 ? 0 : value))];
    const matrix = dense(diagonal, off);
    const banded = tridiagonalEigenpairs(diagonal, off);
    expectDecomposition(matrix, banded.values, banded.vectors);
    expect(distance(banded.values, expectEigenbasis(matrix).reverse())).toBeLessThan(1e-13);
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
  expect(() => symmetricEigenbasis(matrixFromRows([[Infinity]]))).toThrow('not finite');
  expect(() => tridiagonalEigenpairs(Float64Array.of(1, NaN), Float64Array.of(1))).toThrow('not finite');
});
