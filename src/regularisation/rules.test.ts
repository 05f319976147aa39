import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { logarithmicGrid } from '../numerics/grid';
import { Random } from '../numerics/random';
import { difference, norm, scaled } from '../numerics/vector';
import { crossValidation, weightCurvature } from './criteria';
import { METHODS, isCount } from './names';
import { scan } from './optimum';
import { Path } from './path';
import { rangesOf } from './ranges';
import { choose } from './rules';

const AUTOMATIC = ['discrepancy', 'gcv', 'lcurve', 'quasiOptimality', 'ncp', 'best'];

/** σ_n = n^(−decay) with alternating signs, a truth that falls like 1/n, and white noise. */
function pathOf(method, { size = 40, decay = 2, noise = 1e-3, seed = 1, units = 1, strength = 1, delta } = {}) {
  const index = new Float64Array(size).map((_, n) => n + 1);
  const multipliers = index.map((n) => (-1) ** n * n ** -decay);
  const truth = index.map((n) => 1 / n);
  const errors = scaled(new Random(seed).normals(size), noise);
  const coefficients = truth.map((value, n) => units * (value * multipliers[n] + errors[n]));
  const system = { multipliers: scaled(multipliers, strength), weights: index };
  const data = { coefficients, delta: delta ?? units * norm(errors) };
  return new Path(system, method, data, { coefficients: scaled(truth, units / strength) });
}

const problems = fc.record({
  size: fc.integer({ min: 8, max: 50 }),
  decay: fc.integer({ min: 2, max: 16 }).map((quarters) => quarters / 4),
  noise: fc.constantFrom(1e-6, 1e-4, 1e-3, 1e-2),
  seed: fc.nat(1000),
});
const holds = (check) => fc.assert(fc.property(problems, check), { seed: 2024, numRuns: 25 });

describe.each(Object.keys(METHODS))('%s', (method) => {
  test('has a residual that is monotone in the parameter', () =>
    holds((problem) => {
      const path = pathOf(method, problem);
      const residuals = rangesOf(path).whole.map((reg) => path.residual(reg));
      const falling = isCount(method) ? residuals : residuals.toReversed();
      expect(falling.every((value, i) => i === 0 || value <= falling[i - 1] + 1e-13)).toBe(true);
    }));

  test('has no rule, and no parameter, that beats best', () =>
    holds((problem) => {
      const path = pathOf(method, problem);
      const tried = isCount(method) ? Array.from({ length: 150 }, (_, k) => k) : logarithmicGrid(1e-16, 10, 150);
      const errors = [...AUTOMATIC.map((rule) => choose(path, rule).reg), ...tried].map((reg) => path.error(reg));
      expect(path.error(choose(path, 'best').reg)).toBeLessThanOrEqual(Math.min(...errors) * (1 + 1e-9));
    }));

  test('scales with the data and the operator', () =>
    holds((problem) => {
      const solve = (rule, scale) => {
        const path = pathOf(method, { ...problem, ...scale });
        return path.solution(choose(path, rule).reg);
      };
      // Powers of two scale without rounding, which conjugate gradients would amplify.
      for (const rule of AUTOMATIC) {
        const expected = scaled(solve(rule), 2 ** -40);
        const actual = solve(rule, { units: 2 ** -30, strength: 2 ** 10 });
        expect(norm(difference(actual, expected)), rule).toBeLessThanOrEqual(1e-5 * norm(expected));
      }
    }));

  test.each([1000, 1e-9])('gives the same reconstruction in units of %f', (units) => {
    for (const rule of AUTOMATIC) {
      const [plain, other] = [1, units].map((factor) => pathOf(method, { units: factor, decay: 1, size: 12 }));
      const [expected, actual] = [plain, other].map((path) => path.solution(choose(path, rule).reg));
      expect(norm(difference(scaled(actual, 1 / units), expected)), rule).toBeLessThan(1e-6 * norm(expected));
    }
  });

  test('meets the discrepancy exactly, or with the least count', () => {
    const path = pathOf(method);
    const { reg, warning } = choose(path, 'discrepancy', { tau: 1.3 });
    const ratio = (at) => path.residual(at) / (1.3 * path.data.delta);
    expect(warning).toBeUndefined();
    if (isCount(method)) expect([ratio(reg) <= 1, ratio(reg - 1) > 1]).toEqual([true, true]);
    else expect(ratio(reg)).toBeCloseTo(1, 12);
  });

  test('says which δ is meant when it is 0, or above the norm of the data', () => {
    expect(choose(pathOf(method, { delta: 0 }), 'discrepancy').warning).toMatch(/norm of the noise.*δ is 0/);
    expect(choose(pathOf(method, { delta: 5 }), 'discrepancy').warning).toMatch(
      /δ = 5, the norm of the noise.*all noise/,
    );
  });

  test('does not pass the end of its range off as a corner', () => {
    expect(choose(pathOf(method, { noise: 0, decay: 0.5 }), 'lcurve').warning).toMatch(/no corner/);
  });

  test('finds a clear corner', () => {
    const path = pathOf(method, { decay: 3, noise: 1e-2 });
    const { reg, warning } = choose(path, 'lcurve');
    expect(warning).toBeUndefined();
    // At the corner the data are fitted to about their noise.
    expect(Math.abs(Math.log(path.residual(reg) / path.data.delta))).toBeLessThan(Math.LN2);
  });
});

test('a weight of 1e20 leaves logarithms finite', () => {
  const path = pathOf('tikhonov');
  expect(
    [Math.log(path.size(1e20)), Math.log(path.residual(1e20)), weightCurvature(path, 1e20)].every(Number.isFinite),
  ).toBe(true);
});

test('GCV takes the lower of two minima, on either side', () => {
  const sides = new Set();
  for (let seed = 1; seed <= 60; seed++) {
    const path = pathOf('tikhonov', { seed, size: 16, decay: 3, noise: 1e-2 });
    const { regs, values } = scan(path, 'gcv');
    const dips = regs.filter((_, i) => values[i] < values[i - 1] && values[i] < values[i + 1]);
    if (dips.length !== 2) continue;
    const { reg } = choose(path, 'gcv');
    const dense = logarithmicGrid(regs[0], regs.at(-1), 2000).map((weight) => crossValidation(path, weight));
    expect(crossValidation(path, reg)).toBeLessThanOrEqual(Math.min(...dense) * (1 + 1e-7));
    sides.add(reg * reg > dips[0] * dips[1]);
  }
  expect(sides.size).toBe(2);
});

test.each(['tikhonov', 'generalizedTikhonov', 'quasiBoundary'])(
  'the curvature of %s matches finite differences',
  (method) => {
    const path = pathOf(method);
    const h = 1e-3;
    const derivatives = (f) => {
      const [before, at, after] = [-h, 0, h].map((shift) => Math.log(f(1e-4 * Math.exp(shift))));
      return [(after - before) / (2 * h), (after - 2 * at + before) / h ** 2];
    };
    const [[x1, x2], [y1, y2]] = [derivatives((mu) => path.residual(mu)), derivatives((mu) => path.size(mu))];
    expect(weightCurvature(path, 1e-4) / ((x1 * y2 - x2 * y1) / Math.hypot(x1, y1) ** 3)).toBeCloseTo(1, 4);
  },
);

test('a target out of reach takes the end of the bracket or the cap, and says so', () => {
  const system = { multipliers: Float64Array.of(1, 0.5, 0.1), bracket: [1e-16, 1e4], cg: { cap: 2 } };
  const data = { coefficients: Float64Array.of(1, 1, 1), outside: 0.5, delta: 0.1 };
  const choices = ['tikhonov', 'cg', 'landweber'].map((method) =>
    choose(new Path(system, method, data), 'discrepancy'),
  );
  expect(choices.map(({ reg }) => reg)).toEqual([1e-16, 2, 1e15]);
  for (const { warning } of choices) expect(warning).toMatch(/δ is too small/);
});

test('own targets and a priori formulas are followed', () => {
  const path = pathOf('tikhonov');
  expect(path.residual(choose(path, { target: Math.sqrt }).reg)).toBeCloseTo(Math.sqrt(path.data.delta), 12);
  expect(choose(path, { target: () => NaN }).warning).toMatch(/not defined/);
  expect(choose(pathOf('truncation'), 'apriori', { apriori: () => 7.9 }).reg).toBe(7);
  expect(choose(pathOf('truncation'), 'apriori', { apriori: () => 99 }).reg).toBe(40);
});
