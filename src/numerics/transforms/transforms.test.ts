import { describe, expect, it } from 'vitest';
import { complexArray } from '../complex';
import { Random } from '../random';
import { difference, everyNth, largestModulus, scaled } from '../vector';
import { convolve, correlate, invertSeries } from './convolution';
import { cosineCoefficients2d } from './cosine-rows';
import { fourierPlan, waveNumbers } from './fourier';
import { cachedByLength } from './plan-cache';
import { sineColumns } from './sine-columns';
import { cosineSynthesis, sineCoefficients, sineSynthesis } from './sine-cosine';
import { circulantPreconditioner, complexToeplitzProduct, toeplitzProduct } from './toeplitz';

const tabulate = (length, f) => Float64Array.from({ length }, (_, i) => f(i));
const sums = (length, terms, f) => tabulate(length, (i) => tabulate(terms, (j) => f(i, j)).reduce((a, b) => a + b, 0));

function expectClose(actual, expected, tolerance = 1e-11) {
  expect(actual.length).toBe(expected.length);
  expect(largestModulus(difference(actual, expected))).toBeLessThan(tolerance);
}

describe.each([1, 2, 3, 4, 8, 17, 29, 33, 64, 100, 180, 257])('at length %i', (n) => {
  const random = new Random(n);
  const [a, b, c, d] = [0, 1, 2, 3].map(() => random.normals(n));

  it('the FFT is the plain sum, and its inverse undoes it', () => {
    const data = { re: a.slice(), im: b.slice() };
    const angle = (k, j) => (2 * Math.PI * ((j * k) % n)) / n;
    fourierPlan(n).forward(data);
    expectClose(
      data.re,
      sums(n, n, (k, j) => a[j] * Math.cos(angle(k, j)) + b[j] * Math.sin(angle(k, j))),
    );
    expectClose(
      data.im,
      sums(n, n, (k, j) => b[j] * Math.cos(angle(k, j)) - a[j] * Math.sin(angle(k, j))),
    );
    fourierPlan(n).inverse(data);
    expectClose([...data.re, ...data.im], [...a, ...b]);
  });

  it('sine and cosine series are the plain sums, on coarser and finer grids', () => {
    for (const m of [1, 5, n + 1, 2 * n]) {
      const angle = (i, k) => (Math.PI * ((i * k) % (2 * m))) / m;
      expectClose(
        sineSynthesis(a, m),
        sums(m + 1, n, (i, k) => a[k] * Math.sin(angle(i, k + 1))),
      );
      expectClose(
        cosineSynthesis(a, m),
        sums(m + 1, n, (i, k) => a[k] * Math.cos(angle(i, k))),
      );
    }
    expectClose(sineCoefficients(sineSynthesis(a)), a);
    expectClose(cosineCoefficients2d(cosineSynthesis([...a, 1]), n + 1), [...a, 1]);
  });

  it.each([1, 2, 5])('the sine sums of %i columns are those of each', (width) => {
    const table = random.normals(n * width);
    const together = sineColumns(n + 1, width)(table, 3, table.slice());
    for (let first = 0; first < width; first++) {
      const column = (values) => everyNth(values.subarray(first), width);
      expectClose(column(together), scaled(sineSynthesis(column(table)).subarray(1, -1), 3));
    }
  });

  it('convolution and correlation are the plain sums', () => {
    for (const length of [1, n, 2 * n - 1, 3 * n]) {
      expectClose(
        convolve(a, b, length),
        sums(length, n, (i, j) => a[j] * (b[i - j] ?? 0)),
      );
    }
    expectClose(
      correlate(a, b),
      sums(n, n, (i, j) => a[j] * (b[i + j] ?? 0)),
    );
  });

  it('Toeplitz products are the plain sums', () => {
    const entry = (column, row, i, j) => (i >= j ? column[i - j] : row[j - i]);
    const result = { re: a.slice(), im: a.slice() };
    toeplitzProduct(a, b)(c, result.re);
    expectClose(
      result.re,
      sums(n, n, (i, j) => entry(a, b, i, j) * c[j]),
    );
    complexToeplitzProduct({ re: a, im: b }, { re: b, im: c })({ re: c, im: d }, result);
    expectClose(
      result.re,
      sums(n, n, (i, j) => entry(a, b, i, j) * c[j] - entry(b, c, i, j) * d[j]),
    );
    expectClose(
      result.im,
      sums(n, n, (i, j) => entry(a, b, i, j) * d[j] + entry(b, c, i, j) * c[j]),
    );
  });
});

it.each([1, 5, 257, 3001])('inverts %i terms of a power series', (length) => {
  expectClose(
    invertSeries(Float64Array.of(1, -1), length),
    tabulate(length, () => 1),
  );
  const series = tabulate(length, (j) => (j === 0 ? 3 : -(j ** -1.5)));
  expectClose(
    convolve(series, invertSeries(series), length),
    tabulate(length, (j) => Number(j === 0)),
    1e-14,
  );
});

it('inverts a banded Toeplitz matrix away from its ends', () => {
  const [column, x, y, recovered] = [0, 1, 2, 3].map(() => complexArray(40));
  column.re.set([4, 1]);
  column.im.set([1, -0.5]);
  x.re[20] = x.im[17] = 1;
  complexToeplitzProduct(column)(x, y);
  circulantPreconditioner(column)(y, recovered);
  expectClose([...recovered.re, ...recovered.im], [...x.re, ...x.im]);
});

it('finds one product of cosines in a table', () => {
  const values = tabulate(
    20,
    (at) => Math.cos((3 * Math.PI * (at % 5)) / 4) * Math.cos((Math.PI * Math.floor(at / 5)) / 3),
  );
  expectClose(
    cosineCoefficients2d(values, 5),
    tabulate(20, (at) => Number(at === 8)),
  );
});

it('orders wave numbers as the transform does', () => {
  expectClose([...waveNumbers(4, Math.PI), ...waveNumbers(3, 2 * Math.PI)], [0, 2, -4, -2, 0, 1, -1]);
});

it('keeps the plans in use and forgets the others', () => {
  const plan = cachedByLength((length) => ({ length }));
  const [used, unused] = [plan(1), plan(2)];
  for (let length = 3; length < 100; length++) [length, 1].forEach(plan);
  expect(plan(1)).toBe(used);
  expect(plan(2)).not.toBe(unused);
});
