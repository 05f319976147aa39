import { describe, expect, it } from 'vitest';
import { asOwnProblem } from '../../engine/edit';
import { run } from '../../engine/run';
import { matrixRow } from '../../numerics/linear/matrix';
import { study } from './definition';
import { solve } from './solver';
import { direction } from './weights';

const solved = (example, set = {}) => run({ study, solve }, { example, set });

describe('the weights', () => {
  it('match values computed independently', () => {
    const { weights } = direction(1, 2, 4, 0.3);
    [0.16389518, 0.3873908, -0.05135391].forEach((value, i) => expect(matrixRow(weights, 1)[i]).toBeCloseTo(value, 7));
    [0.11283518, 0.29105273, 0.3774671, 0.17018035].forEach((value, i) =>
      expect(matrixRow(weights, 3)[i]).toBeCloseTo(value, 7),
    );
  });

  it.each([0, 0.5, 0.99])('integrate a parabola in the logarithm exactly, with exponent %f', (a) => {
    const { logs, weights } = direction(0.5, 7, 9, a);
    for (let n = 1; n <= 9; n++) {
      const integral = matrixRow(weights, n).reduce((total, weight, i) => total + weight * logs[i] ** 2, 0);
      expect(integral / ((2 * logs[n] ** (3 - a)) / ((1 - a) * (2 - a) * (3 - a)))).toBeCloseTo(1, 11);
    }
  });
});

describe('hadamard-integral', () => {
  it.each([
    ['ex1', { nx: 13, ny: 8 }],
    ['ex2', { nx: 2, ny: 9 }],
    ['ex3', { nx: 7, ny: 12, start: 'exact' }],
  ])('gives the same by separated and direct sums on %s', (example, set) => {
    const own = asOwnProblem(study, { example, set });
    expect(solved(own.example, own.set).metrics.probe / solved(example, set).metrics.probe).toBeCloseTo(1, 10);
  });

  it('separates an own kernel without x and y, to the same result', () => {
    const probe = (kernel) => solved('custom', { kernel, source: 'x+y', nx: 11, ny: 6 }).metrics.probe;
    expect(probe('sin(xi*u)-eta')).toBeCloseTo(probe('sin(xi*u)-eta+1e-300*x'), 12);
  });

  it('keeps the surface so far where Newton gives up, and recovers on a finer grid', () => {
    const coarse = solved('ex2', { beta: 0.9, nx: 32, ny: 16 });
    expect(coarse.warnings().join()).toMatch(/stops at x = .* Newton/);
    expect(coarse.metrics).toEqual({});
    expect(coarse.figures()[0].values.filter(Number.isFinite).length).toBeGreaterThan(500);
    expect(solved('ex2', { beta: 0.9, nx: 256, ny: 128 }).metrics.errorRel).toBeLessThan(0.005);
  });

  it('explains a kernel that is undefined ahead of the node', () => {
    expect(solved('custom', { kernel: 'sqrt(x-xi)*u' }).warnings().join()).toMatch(/one node ahead/);
  });

  it('warns when the error exceeds the solution', () => {
    expect(solved('ex1', { beta: 0.7 }).warnings().join()).toMatch(/times the size/);
    expect(solved('ex1').warnings()).toEqual([]);
  });

  it('leaves out what it cannot measure', () => {
    expect(Object.keys(solved('custom', { kernel: 'u' }).metrics)).toEqual(['probe']);
    expect(solved('ex2', { nx: 3 }).metrics.order).toBeUndefined();
    expect(solved('ex2', { nx: 4, start: 'exact' }).metrics.order).toBeUndefined();
  });

  it.each([
    [{ kernel: 'u', start: 'exact' }, /exact solution/],
    [{ nx: 200, ny: 100 }, /at most 16384/],
    [{ xMax: 1 + 1e-15 }, /too near/],
  ])('refuses %o', (set, message) => {
    expect(() => solved('custom', set)).toThrow(message);
  });
});
