import { describe, expect, test } from 'vitest';
import { Random } from '../numerics/random';
import { METHODS, RULES } from '../regularisation/names';
import { factorMatrix, InputError } from './index';

const times = (rows, x) => rows.map((row) => row.reduce((sum, entry, j) => sum + entry * x[j], 0));
const distance = (a, b) => Math.hypot(...Array.from(a, (value, i) => value - b[i]));

/** A blurred half sine, with the matrix and the solution in the given units. */
function blur(height, width, matrixUnit = 1, solutionUnit = 1) {
  const grid = (count) => Array.from({ length: count }, (_, i) => (i + 0.5) / count);
  const rows = grid(height).map((x) => grid(width).map((y) => matrixUnit * Math.exp(-100 * (x - y) ** 2)));
  const truth = grid(width).map((y) => solutionUnit * Math.sin(Math.PI * y));
  const random = new Random(3);
  const noise = rows.map(() => 0.02 * matrixUnit * solutionUnit * (2 * random.uniform() - 1));
  const data = times(rows, truth).map((value, i) => value + noise[i]);
  const weights = grid(Math.min(height, width)).map((_, n) => (n + 1) ** 2);
  return { rows, data, given: { truth, weights, delta: Math.hypot(...noise) } };
}

describe.each(Object.keys(METHODS))('%s', (method) => {
  test.each([
    [40, 24],
    [24, 40],
  ])('solves %i × %i under every rule, and none beats the best', (height, width) => {
    const { rows, data, given } = blur(height, width);
    const matrix = factorMatrix(rows);
    const solve = (rule) => matrix.solve(data, { ...given, method, rule, reg: 5, apriori: () => 5 });
    const least = distance(solve('best').solution, given.truth);
    expect(least).toBeLessThan(0.1 * Math.hypot(...given.truth));
    for (const rule of Object.keys(RULES)) {
      const { solution, residual } = solve(rule);
      expect(residual, rule).toBeCloseTo(distance(times(rows, solution), data), 6);
      expect(distance(solution, given.truth), rule).toBeGreaterThan(0.999 * least);
    }
  });

  test.each([
    [1e-29, 1e57],
    [1e29, 1e-57],
    [1e-29, 1],
    [1e28, 1],
  ])('gives the same in units of %d and %d', (matrixUnit, solutionUnit) => {
    const solutions = (...units) => {
      const { rows, data, given } = blur(24, 24, ...units);
      const { delta, weights } = given;
      const matrix = factorMatrix(rows);
      // Late steps of conjugate gradients depend on rounding, and only the discrepancy principle never looks at them.
      const rules = ['discrepancy', ...(method === 'cg' ? [] : ['gcv', 'lcurve', 'quasiOptimality', 'ncp'])];
      return rules.flatMap((rule) => [...matrix.solve(data, { delta, weights, method, rule }).solution]);
    };
    const usual = solutions(1, 1);
    const scaled = solutions(matrixUnit, solutionUnit).map((value) => value / solutionUnit);
    expect(distance(scaled, usual)).toBeLessThan(1e-4 * Math.hypot(...usual));
  });
});

const DIAGONAL = [
  [1, 0],
  [0, 2],
];

test('weights go with the singular values, largest first, and belong to one solve', () => {
  const matrix = factorMatrix(DIAGONAL);
  expect([...matrix.singularValues]).toEqual([expect.closeTo(2, 12), expect.closeTo(1, 12)]);
  matrix.singularValues.fill(0);
  const weighted = matrix.solve([4, 8], { method: 'generalizedTikhonov', weights: [4, 3], reg: 1 });
  expect(distance(weighted.solution, [1, 2])).toBeLessThan(1e-12);
  expect(distance(matrix.solve([4, 8], { reg: 1 }).solution, [2, 3.2])).toBeLessThan(1e-12);
});

test('the rule follows from what is given, and one that cannot work warns', () => {
  const matrix = factorMatrix(DIAGONAL);
  const options = [{}, { delta: 1 }, { delta: 1, apriori: Math.sqrt }, { delta: 1, reg: 1 }];
  expect(options.map((given) => matrix.solve([4, 8], given).rule)).toEqual(['gcv', 'discrepancy', 'apriori', 'manual']);
  expect(matrix.solve([4, 8], { delta: 1 }).warnings).toEqual([]);
  expect(matrix.solve([4, 8], { delta: 100 }).warnings).toEqual([expect.stringContaining('all noise')]);
});

test.each([
  [undefined, /matrix must be an array of rows, not undefined/],
  [[], /matrix is empty/],
  [[[]], /matrix is empty/],
  [[[0, 0]], /matrix is all zeros/],
  [[1, 2], /matrix\[0\] must be an array of numbers, not 1/],
  [[[1, 2], [3]], /ragged: matrix\[0\] has length 2 and matrix\[1\] has length 1/],
  [[[1], [Infinity]], /matrix\[1\]\[0\] must be a finite number, not Infinity/],
  [[['1']], /not "1"/],
  [[[1e200]], /take other units/],
])('the matrix %j is refused', (rows, message) => {
  expect(() => factorMatrix(rows)).toThrow(InputError);
  expect(() => factorMatrix(rows)).toThrow(message);
});

test.each([
  [[1], {}, /data must have one value for each row: 2, not 1/],
  [[1, NaN], {}, /data\[1\] must be a finite number/],
  [[1, 1], 0.1, /options must be an object/],
  [[1, 1], { detla: 1 }, /did you mean delta/],
  [[1, 1], { method: 'tikonov' }, /did you mean tikhonov/],
  [[1, 1], { rule: 'toString' }, /unknown rule/],
  [[1, 1], { rule: 'discrepancy' }, /needs delta: δ/],
  [[1, 1], { apriori: Math.sqrt }, /needs delta: δ/],
  [[1, 1], { rule: 'manual' }, /needs reg/],
  [[1, 1], { rule: 'best' }, /needs truth/],
  [[1, 1], { rule: 'best', truth: [1] }, /one value for each column/],
  [[1, 1], { method: 'generalizedTikhonov' }, /needs weights/],
  [[1, 1], { weights: [1, 0] }, /weights\[1\] must be positive/],
  [[1, 1], { delta: -1 }, /delta must be a finite number, 0 or more/],
  [[1, 1], { delta: 1, tau: 0 }, /tau must be/],
  [[1, 1], { method: 'cg', reg: 1.5 }, /reg must be a whole number/],
  [[1, 1], { delta: 1, apriori: 2 }, /apriori must be a function/],
  [[1, 1], { delta: 1, apriori: () => NaN }, /apriori\(delta\) must be/],
])('the data %j with %j are refused', (data, options, message) => {
  const solve = () => factorMatrix(DIAGONAL).solve(data, options);
  expect(solve).toThrow(InputError);
  expect(solve).toThrow(message);
});
