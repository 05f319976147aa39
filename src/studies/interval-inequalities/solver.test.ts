import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { run } from '../../engine/run';
import { study } from './definition';
import { HALF_RULE } from './mean';
import { solve } from './solver';

const solved = (example, set = {}) => run({ study, solve }, { example, set });
const hundredths = (min, max) => fc.integer({ min: 100 * min, max: 100 * max }).map((value) => value / 100);

/** Convex, kinked, and between 0 and 50 on [−2, 2]. */
const convex = fc
  .tuple(hundredths(0, 2), hundredths(-2, 2), hundredths(0, 3), hundredths(-1, 1))
  .map(([bend, kink, slope, rate]) => `(${bend}*x^2+${slope}*abs(x-(${kink}))+exp(${rate}*x))`);

describe('interval-inequalities', () => {
  it('integrates on 87 panels of 8 points', () => {
    expect(HALF_RULE.nodes.length).toBe(696);
  });

  it('finds no violation for admissible functions', () => {
    const scene = fc.record({
      alpha: hundredths(0.01, 1),
      statement: fc.constantFrom('hadamard', 'fejer', 'product', 'productMid'),
      relation: fc.constantFrom('lr', 'inclusion'),
      xMin: hundredths(-2, 0),
      xMax: hundredths(0.5, 2),
    });
    const property = fc.property(scene, fc.tuple(convex, convex, convex, convex), (set, [fLo, f, gLo, g]) => {
      const upper = (end) => (set.relation === 'lr' ? `50+${end}` : `100-${end}`);
      const { metrics } = solved('custom', { ...set, fLo, fHi: upper(f), gLo, gHi: upper(g) });
      expect([metrics.hypotheses, metrics.holds]).toEqual([1, 1]);
    });
    fc.assert(property, { seed: 1, numRuns: 120 });
  });

  it('resolves the thinnest end layer', () => {
    expect(solved('ex1', { alpha: 0.01, xMax: 100 }).metrics.coefB / ((9900 - 2) / 9900 ** 2)).toBeCloseTo(1, 9);
  });

  it('shades the orders at which the third example fails', () => {
    expect([0.334, 0.3344].map((alpha) => solved('ex3', { alpha }).metrics.holds)).toEqual([1, 0]);
    const spans = solved('ex3')
      .figures()[0]
      .guides.filter(({ to }) => to !== undefined);
    expect(spans).toMatchObject([{ at: expect.closeTo(0.3342, 2), to: 1 }]);
  });

  it('names a failed hypothesis and its place', () => {
    expect(solved('ex3').warnings()).toEqual([
      'The hypothesis that the lower end of F is convex fails from x = −0.408 to 0.408.',
    ]);
  });

  it('keeps ends that cross as they are', () => {
    const result = solved('custom', { fLo: '2', fHi: '1' });
    expect(result.metrics).toMatchObject({ leftLo: 2, leftHi: 1, hypotheses: 0 });
    expect(result.warnings().join()).toMatch(/ends of F are in order fails/);
  });

  it('evaluates only the formulas of the statement', () => {
    expect(solved('custom', { gLo: '1/x', fejerWeight: '-1' }).metrics.holds).toBe(1);
  });

  it('admits the shortest domain wherever it lies', () => {
    expect(solved('ex1', { xMin: 2, xMax: 2.01 }).metrics.holds).toBe(1);
  });

  it.each([
    [{ statement: 'fejer', fejerWeight: '-1' }, /positive mean/],
    [{ statement: 'product', gLo: '1/x' }, /gLo.*not finite at x = 0/],
    [{ statement: 'product', fHi: '1e200', gHi: '1e200' }, /overflow/],
    [{ fLo: 'alpha*x' }, /alpha/],
    [{ xMax: 0.005 }, /must exceed xMin/],
  ])('refuses %o', (set, message) => {
    expect(() => solved('custom', set)).toThrow(message);
  });
});
