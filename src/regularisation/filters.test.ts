import { describe, expect, test } from 'vitest';
import { matrixFromRows } from '../numerics/linear/matrix';
import { combineRows, multiplyVector } from '../numerics/linear/products';
import { Random } from '../numerics/random';
import { addScaled, difference, dot, norm, scaled, weightedNorm } from '../numerics/vector';
import { fromMatrix } from './from-matrix';
import { METHODS, isCount } from './names';
import { regularise } from './regularise';
import { sineBasis } from './sine-basis';
import { levelsBySize } from './singular-system';

const of = (...values) => Float64Array.from(values);
const distance = (a, b) => norm(difference(a, b)) / norm(b);
const manual = (system, data, method, reg) =>
  regularise(system, { coefficients: data }, { method, rule: 'manual', reg });

describe.each([
  [12, 12],
  [17, 9],
  [8, 14],
])('a %i × %i matrix', (rows, columns) => {
  const random = new Random(rows);
  const A = matrixFromRows(Array.from({ length: rows }, () => random.normals(columns)));
  const data = random.normals(rows);
  const problem = fromMatrix(A);
  const descent = (x) => combineRows(A, difference(data, multiplyVector(A, x)));

  test('closed-form Landweber equals the literal iteration', () => {
    const x = new Float64Array(columns);
    for (let reg = 1; reg <= 60; reg++) {
      addScaled(x, 0.9 / problem.system.multipliers[0] ** 2, descent(x));
      expect(distance(problem.solve(data, { method: 'landweber', reg }).solution, x)).toBeLessThan(1e-12);
    }
  });

  test.each([0, 0.7])('cg with penalty %f equals literal CGLS', (penalty) => {
    const x = new Float64Array(columns);
    const system = { ...problem.system, cg: { penalty: () => penalty } };
    let [direction, previous] = [new Float64Array(columns), Infinity];
    for (let reg = 1; reg <= 6; reg++) {
      const gradient = difference(descent(x), scaled(x, penalty));
      direction = difference(gradient, scaled(direction, -dot(gradient, gradient) / previous));
      previous = dot(gradient, gradient);
      addScaled(x, previous / (norm(multiplyVector(A, direction)) ** 2 + penalty * norm(direction) ** 2), direction);
      const { coefficients } = manual(system, problem.left.analyse(data), 'cg', reg);
      expect(distance(problem.right.synthesise(coefficients), x)).toBeLessThan(1e-10);
    }
  });

  test('Tikhonov solves the normal equations', () => {
    const { solution } = problem.solve(data, { reg: 0.3 });
    expect(distance(descent(solution), scaled(solution, 0.3))).toBeLessThan(1e-11);
  });

  test.each(Object.keys(METHODS))('%s reports the true residual', (method) => {
    const { solution, residual } = problem.solve(data, { method, reg: 3 });
    expect(residual).toBeCloseTo(norm(difference(multiplyVector(A, solution), data)), 11);
  });

  test('refuses what it cannot use, by name', () => {
    expect(() => problem.solve([1, 2])).toThrow(`The data must have ${rows} values`);
    expect(() => problem.solve(data, { rule: 'best' })).toThrow('true solution');
    expect(() => problem.solve(data, { method: 'magic' })).toThrow('method must be one of');
    expect(() => problem.solve(data, { reg: -1 })).toThrow('reg must be');
  });
});

test('cg reports the steps made once it has converged', () => {
  expect(manual({ multipliers: of(2, 1, 1) }, of(1, 1, 1), 'cg', 1e15).reg).toBe(2);
});

test('Landweber keeps its digits for a weak mode and a huge count', () => {
  const { coefficients } = manual({ multipliers: of(1, 1e-9), step: 1 }, of(1, 1), 'landweber', 1e15);
  expect(coefficients[1] / (-Math.expm1(-1e-3) * 1e9)).toBeCloseTo(1, 12);
  expect([...manual({ multipliers: of(1), step: 1 }, of(1), 'landweber', 0).coefficients]).toEqual([0]);
});

test.each(Object.keys(METHODS))('%s follows signs, and survives zero and underflowed multipliers', (method) => {
  const [multipliers, data] = [of(1, -0.1, 1e-200, 0, 5e-324), of(1, 1, 1, 1, 1)];
  for (const reg of isCount(method) ? [0, 5, 1e15] : [0, 0.1, 1e20]) {
    const signed = manual({ multipliers }, data, method, reg);
    const plain = manual({ multipliers: multipliers.map(Math.abs) }, data, method, reg);
    expect([...signed.coefficients, signed.residual].every(Number.isFinite)).toBe(true);
    expect(signed.coefficients[1] + plain.coefficients[1]).toBe(0);
    expect(signed.residual).toBe(plain.residual);
  }
});

test('a null mode counts towards the cut-off, and is in neither the solution nor the residual', () => {
  const result = manual({ multipliers: of(1, 1e-9, 0.5, 0.25), nullBelow: 1e-8 }, of(1, 7, 1, 3), 'truncation', 3);
  expect([[...result.coefficients], result.residual]).toEqual([[1, 0, 2, 0], 3]);
});

test('levels decide what a cut-off keeps', () => {
  const [multipliers, data] = [of(1, 0.125, -0.5, 0.25), of(1, 1, 1, 1)];
  const kept = (levels, reg) => [...manual({ multipliers, levels }, data, 'truncation', reg).coefficients];
  expect(kept(levelsBySize(multipliers), 2)).toEqual([1, 0, -2, 0]);
  expect(kept(of(0, 1, 1, 2), 1)).toEqual([1, 8, -2, 0]);
});

test('a later state is recovered although the whole multiplier underflows', () => {
  const decaying = (time) => of(0, 1, 1000).map((rate) => Math.exp(-time * rate));
  const system = { multipliers: decaying(1), later: { decay: decaying(0.9), multipliers: decaying(0.1) } };
  expect(manual(system, of(1, 1, 1), 'truncation', 3).coefficients[2] / Math.exp(100)).toBeCloseTo(1, 12);
  const { coefficients } = manual(system, of(1, 1, 1), 'quasiBoundary', 0.5);
  expect(coefficients[1]).toBeCloseTo(Math.exp(-0.9) / (Math.exp(-1) + 0.5), 14);
  expect(coefficients[2]).toBe(0);
});

test('the sine basis is orthonormal', () => {
  const basis = sineBasis(10, 0.3, 4);
  const values = basis.synthesise(of(1, -2, 0, 2));
  expect(weightedNorm(values, basis.weights)).toBeCloseTo(3, 13);
  expect(distance(basis.analyse(values), of(1, -2, 0, 2))).toBeLessThan(1e-14);
});

test('a constant matrix is decomposed, with one singular value', () => {
  const { multipliers } = fromMatrix(Array.from({ length: 64 }, () => new Float64Array(64).fill(16))).system;
  expect(multipliers[0]).toBeCloseTo(1024, 9);
  expect(multipliers[1]).toBeLessThan(1e-11);
});
