import { describe, expect, test } from 'vitest';
import { run } from '../../engine/run';
import { gaussLegendre } from '../../numerics/quadrature/gauss';
import { integrate } from '../../numerics/quadrature/rule';
import { gamma } from '../../numerics/special/gamma';
import { study } from './definition';
import { spaceKernel, timeKernel } from './kernels';
import { cubicGrid } from './parameters';
import { solve } from './solver';

const solved = (set, example = 'custom') => run({ study, solve }, { example, set });
const acrossKink = (at, f) => integrate(gaussLegendre(8, 0, at), f) + integrate(gaussLegendre(8, at, 1), f);

describe('kernels', () => {
  test.each([0.2, 0.75])('in space, reproduce x − x⁵ at %s', (z) => {
    const product = spaceKernel(1, 0)(0, z) + acrossKink(z, (x) => -120 * x * spaceKernel(4, 0)(x, z));
    expect(product).toBeCloseTo(z - z ** 5, 13);
  });

  test.each([
    [0.3, 0.8],
    [0.8, 0.3],
    [0.5, 0.5],
  ])('in time, match their integral at (%s, %s)', (t, s) => {
    const [p, q] = [0.6, 0.25];
    const power = (base, exponent) => base ** exponent / gamma(1 + exponent);
    const start = power(t, 1 - p) * power(s, 1 - q) + power(t, 2 - p) * power(s, 2 - q);
    const tail = integrate(gaussLegendre(100, 0, Math.min(t, s)), (z) => power(t - z, 2 - p) * power(s - z, 2 - q));
    expect(timeKernel(p, q)(t, s)).toBeCloseTo(start + tail, 10);
  });
});

describe('the solution', () => {
  test('has a norm that grows on nested grids, and stays below the true one', () => {
    const norms = [2, 4, 8].map((size) => solved(cubicGrid(size), 'ex2').metrics.normW);
    expect([...norms, 68.51]).toEqual([...norms, 68.51].sort((a, b) => a - b));
  });

  test('does not tell x from y', () => {
    const data = (a, b) => ({ initial: '0', source: `t*${a}^2*exp(${b})` });
    const direct = solved({ ...data('x', 'y'), nx: 4, ny: 7, probeX: 0.3, probeY: 0.6 }).metrics.probe;
    const swapped = solved({ ...data('y', 'x'), nx: 7, ny: 4, probeX: 0.6, probeY: 0.3 }).metrics.probe;
    expect(swapped / direct).toBeCloseTo(1, 6);
  });

  test('is the same with the Laplacian differenced as in closed form', () => {
    const { values, metrics } = solved({}, 'ex1');
    const differenced = solved({ initial: `1*${values.initial}`, exact: values.exact }, 'ex1').metrics;
    expect(differenced.errorRms / metrics.errorRms).toBeCloseTo(1, 4);
  });

  test.each([0.01, 0.99])('stays accurate on the longest axes at order %s', (alpha) => {
    for (const sizes of [
      { nx: 16, ny: 6, nt: 6 },
      { nx: 6, ny: 6, nt: 16 },
    ]) {
      expect(solved({ alpha, ...sizes }).metrics.errorRel).toBeLessThan(0.1);
    }
  });
});

describe('input', () => {
  test.each(['ex1', 'ex2', 'custom'])('of %s draws no warning', (example) => {
    expect(solved({ alpha: 0.99 }, example).warnings()).toEqual([]);
  });

  test.each([
    [{ source: '0' }, /smooth in time/],
    [{ initial: '0', source: '1/sqrt(t)' }, /smooth in time/],
    [{ initial: 'x*y', source: 't' }, /not zero on the boundary/],
    [{ lift: 'omitted' }, /another equation/],
  ])('%o draws one warning', (set, message) => {
    expect(solved(set).warnings()).toEqual([expect.stringMatching(message)]);
  });

  test('without its own exact solution has no errors', () => {
    expect(Object.keys(solved({ source: 't' }).metrics)).toEqual(['probe', 'normW']);
  });

  test('may be singular away from the nodes', () => {
    const figures = solved({ initial: '0', source: 't/(x-1/3)', exact: 't*log(t)' }).figures();
    expect([...figures.at(-1).series[0].y].map(Number.isFinite)).toEqual([true, false, true, true, false, true]);
  });

  test('is refused past 1,400 nodes', () => {
    expect(() => solved({ nx: 12, ny: 13, nt: 12 })).toThrow(/1,452 inner nodes/);
  });
});
