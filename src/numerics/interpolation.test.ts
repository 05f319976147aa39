import { expect, it } from 'vitest';
import { interpolate, interpolateBilinear, nearestIndex, resample } from './interpolation';

const nodes = [0, 1, 5];

it('is linear between uneven nodes, and held or zero outside', () => {
  expect([...resample(nodes, [2, 4, 8], [-1, 0.5, 2, 5, 6])]).toEqual([2, 3, 5, 8, 8]);
  expect([...resample(nodes, [2, 4, 8], [-1, 0, 5, 6], 'zero')]).toEqual([0, 2, 8, 0]);
  expect(interpolate([1], [7], 3)).toBe(7);
  expect(interpolate(nodes, [2, 4, Infinity], 1)).toBe(4);
});

it('reproduces a bilinear function', () => {
  const f = (x, y) => 1 + 2 * x - y + x * y;
  const values = [1, 3].flatMap((y) => nodes.map((x) => f(x, y)));
  expect(interpolateBilinear(nodes, [1, 3], values, 2, 2.5)).toBe(f(2, 2.5));
  expect(interpolateBilinear(nodes, [1, 3], values, 9, 0)).toBe(f(5, 1));
});

it('finds the nearest node', () => {
  expect([-1, 0.4, 0.5, 2.9, 9].map((x) => nearestIndex(nodes, x))).toEqual([0, 0, 1, 1, 2]);
});
