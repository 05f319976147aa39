import { expect, it } from 'vitest';
import { addScaled, allFinite, everyNth, largestModulus, norm, scaled, weightedNorm } from './vector';

it.each([1e-200, 1, 1e200])('finds a norm of size %f', (scale) => {
  expect(norm(scaled([3, -4], scale)) / scale).toBeCloseTo(5, 14);
});

it('does not hide a value that is not finite', () => {
  expect([largestModulus([1, NaN, 2]), norm([NaN]), norm([Infinity]), norm([0])]).toEqual([NaN, NaN, Infinity, 0]);
  expect([[1, -2], [1, NaN], [-Infinity]].map(allFinite)).toEqual([true, false, false]);
});

it('combines, weights and thins vectors', () => {
  const target = Float64Array.of(1, 2);
  addScaled(target, 2, [1, -3]);
  expect([...target]).toEqual([3, -4]);
  expect(weightedNorm(target, [1, 2.5])).toBe(7);
  expect([...everyNth([0, 1, 2, 3, 4], 2)]).toEqual([0, 2, 4]);
});
