import { expect, test } from 'vitest';
import { partOf } from './parts';
import { plotlyText } from './plotly/layout';
import { axisRange, extent, hold } from './ranges';
import { resampleEvenly } from './resample';
import { logTicks, roundValues } from './ticks';

test('a bilinear field is resampled exactly onto even axes', () => {
  const [x, y] = [Float64Array.of(0, 0.1, 1), Float64Array.of(0, 3, 4)];
  const field = (a, b) => 1 + 2 * a - b + a * b;
  const even = resampleEvenly(
    x,
    y,
    Float64Array.from({ length: 9 }, (_, k) => field(x[k % 3], y[Math.floor(k / 3)])),
    5,
  );
  expect([...even.y]).toEqual([0, 1, 2, 3, 4]);
  even.rows.forEach((row, j) => row.forEach((value, i) => expect(value).toBeCloseTo(field(even.x[i], even.y[j]), 14)));
});

test('the parts of a complex array', () => {
  const [re, im] = [Float64Array.of(3, -1), Float64Array.of(4, 0)];
  expect([...partOf(re, im, 'modulus'), partOf(re, im, 'phase')[1]]).toEqual([5, 1, Math.PI]);
});

test('an axis fits what can be drawn, and is never of no width', () => {
  expect(extent([[NaN, -1, 0, 10, 1000, Infinity, 1e300]], true)).toEqual([1, 3]);
  expect(axisRange(undefined, [0, 0], 0.1, false)).toEqual([-1, 1]);
  expect([hold([0, 1], [0, 5]), hold([0, 1], [2, 5])]).toEqual([
    [0, 1],
    [2, 5],
  ]);
});

test('ticks are round on any range', () => {
  expect(roundValues([-0.05, 1.05], 5)).toEqual([0, 0.2, 0.4, 0.6, 0.8, 1]);
  expect(logTicks([-12.5, 0.2], 4).map(({ label }) => label)).toEqual(['10^{−12}', '10^{−8}', '10^{−4}', '1']);
  expect(logTicks([0.1, 1.4], 5).map(({ label }) => label)).toEqual(['2', '5', '10', '20']);
  expect(logTicks([0, 1e-4], 5).length).toBeGreaterThan(1);
});

test('a label reaches Plotly as text, but for its scripts', () => {
  expect(plotlyText('<a href=x>σ_{<n>} %{x} $a$')).toBe(
    '&#60;a href=x&#62;σ<sub>&#60;n&#62;</sub> &#37;{x} &#36;a&#36;',
  );
});
