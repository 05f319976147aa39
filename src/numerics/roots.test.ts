import { expect, it, vi } from 'vitest';
import { findRoot, minimise } from './roots';

it('finds a smooth root to rounding in a few steps', () => {
  const f = vi.fn((x) => Math.cos(x) - x);
  expect(findRoot(f, 0, 1)).toBeCloseTo(0.7390851332151607, 15);
  expect(f.mock.calls.length).toBeLessThan(12);
});

it('copes with jumps, flat roots, infinite ends and tiny values', () => {
  for (const f of [(x) => (x < 1 ? -1 : 1), (x) => (1 - x) ** 9, Math.log, (x) => 1e-200 * (x - 1)]) {
    expect(findRoot(f, 0, 7)).toBeCloseTo(1, 14);
  }
});

it('says when there is no change of sign', () => {
  expect([findRoot(Math.exp, 0, 1), findRoot(() => NaN, 0, 1), findRoot(Math.sin, 0, 1)]).toEqual([
    undefined,
    undefined,
    0,
  ]);
});

it('finds a minimum inside the range or at its end', () => {
  expect(minimise(Math.cos, 1, 5)).toBeCloseTo(Math.PI, 6);
  expect(minimise(Math.exp, 1, 5)).toBeCloseTo(1, 6);
});
