import { expect, test } from 'vitest';
import { run } from '../../engine/run';
import { mittagLeffler } from '../../numerics/special/mittag-leffler';
import { study } from './definition';
import { solve } from './solver';

const runWith = (set, example = 'custom') => run({ study, solve }, { example, set });
const warningsOf = (set) => runWith(set).warnings().join();

test.each([0.51, 0.8, 1])('without degeneracy, Mittag-Leffler data give back their mode at α = %f', (alpha) => {
  const set = { alpha, degeneracy: 0, T: 2, observed: 'ml(alpha,1,-3*T^alpha)*sin(3*y)', exact: 'sin(3*y)' };
  const fixed = { noise: 0, method: 'truncation', rule: 'manual', reg: 3, probeX: 4, probeY: Math.PI / 6 };
  const { errorMax, probe } = runWith({ ...set, ...fixed }).metrics;
  expect(errorMax).toBeLessThan(1e-9);
  expect(probe / mittagLeffler(alpha, 1)(-3 * 4 ** alpha)).toBeCloseTo(1, 8);
});

test('the field runs from the boundary value to the data', () => {
  const figures = runWith({ noise: 0 }, 'ex2').figures();
  const [truth, data] = [figures[0].series[1].y, figures[1].series[0].y];
  const { values, x } = figures.find(({ id }) => id === 'solution');
  const width = x.values.length;
  data.forEach((value, i) => {
    expect(Math.abs(values[i * width] - truth[i])).toBeLessThan(0.01);
    expect(values[(i + 1) * width - 1]).toBeCloseTo(value, 12);
  });
});

test('δ is the noise level times the trapezoid norm of the data, and the residual meets τδ', () => {
  const { dataNorm, noiseNorm, residual } = runWith({ observed: '2', tau: 0.7 }).metrics;
  expect(dataNorm).toBeCloseTo(2 * Math.sqrt(Math.PI), 12);
  expect(noiseNorm).toBeCloseTo(0.01 * dataNorm, 12);
  expect(residual).toBeCloseTo(0.7 * noiseNorm, 9);
});

test('without a root the discrepancy principle takes the nearer end, and warns', () => {
  expect(runWith({ delta: 100 }).metrics.regParam).toBe(1e4);
  expect(runWith({ alpha: 1, delta: 1e-9 }).metrics.regParam).toBe(1e-20);
  expect(warningsOf({ alpha: 1, delta: 1e-9 })).toMatch(/too small/);
});

test('conjugate gradients approach the formula, and say when they cannot', () => {
  const [formula, early, late] = [{}, { solver: 'cg' }, { solver: 'cg', tolerance: 1e-12 }].map(
    (set) => runWith(set, 'ex2').metrics,
  );
  expect(formula.iterations).toBe(0);
  expect([4, 5]).toContain(early.iterations);
  expect(early.residual).toBeGreaterThan(formula.residual);
  expect(late.errorRel).toBeCloseTo(formula.errorRel, 8);
  expect(warningsOf({ solver: 'cg', tolerance: 1e-30 })).toMatch(/did not converge/);
  expect(warningsOf({ solver: 'cg', tolerance: 10 })).toMatch(/took no step/);
  expect(() => runWith({ solver: 'cg', method: 'tikhonov' })).toThrow('solver must be');
});

test('data of one’s own have errors only against a stated truth', () => {
  const set = { observed: 'sin(y)' };
  expect(runWith(set).metrics).not.toHaveProperty('errorRel');
  expect(() => runWith({ ...set, rule: 'apriori' })).toThrow('rule must be');
  expect(runWith({ ...set, rule: 'apriori', bound: 2, delta: 0.1 }).metrics.regParam).toBeCloseTo(0.0025, 12);
});

test('the ends of the limits are admitted, and lost or flattering data are labelled', () => {
  expect(runWith({ alpha: 0.57, degeneracy: -0.56, ny: 4 }).metrics.sigma).toBeGreaterThan(0);
  expect(warningsOf({ alpha: 1, degeneracy: 5, T: 5 })).toMatch(/say nothing/);
  expect(warningsOf({ refine: 1 })).toMatch(/Inverse crime/);
});

test('the a priori bound comes from the true coefficients, on the finer grid', () => {
  const { regParam } = runWith({ noise: 0, delta: 0.005, rule: 'apriori', smoothness: 2 }, 'ex2').metrics;
  expect(regParam / 5.468408e-8).toBeCloseTo(1, 6);
});
