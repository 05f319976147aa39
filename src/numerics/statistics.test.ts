import { expect, it } from 'vitest';
import { logLogSlope, median, quantiles } from './statistics';

it('interpolates quantiles between values sorted as numbers', () => {
  expect(quantiles([10, 2, 1, 4], [0, 0.25, 0.5, 1])).toEqual([1, 1.75, 3, 10]);
  expect([median([Infinity, 1, 2]), median([])]).toEqual([2, NaN]);
});

it('fits slopes far from the origin, and past points that have no logarithm', () => {
  expect(logLogSlope([1e200, 2e200, 4e200], [1, 32, 8])).toBeCloseTo(1.5, 11);
  expect(logLogSlope([0, 1, 2, 4, 8], [1, 16, 4, 1, 0])).toBeCloseTo(-2, 14);
});
