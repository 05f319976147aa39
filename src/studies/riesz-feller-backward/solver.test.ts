import { expect, test } from 'vitest';
import { run } from '../../engine/run';
import { grunwaldWeights } from '../../numerics/fractional/scheme-weights';
import { difference, largestModulus } from '../../numerics/vector';
import { study } from './definition';
import { jumpRates } from './jump-rates';
import { solve } from './solver';

const runWith = (set) => run({ study, solve }, { example: 'custom', set });
const clean = { noise: 0, rule: 'manual' };
const dataOf = (result) => result.figures().find(({ id }) => id === 'data').series[0];

test.each([
  [0.4, -0.4],
  [1, 0.5],
  [1.8, 0.2],
  [2, 0],
])('the binomial sum equals literal Euler steps at β = %f, θ = %f', (beta, theta) => {
  const result = runWith({ ...clean, beta, theta, nx: 40, nt: 300 });
  const rate = jumpRates(result.values, grunwaldWeights(beta, 41));
  const { x, y } = dataOf(result);
  let u = x.map((at) => Math.max(0, 4 - 2 * Math.abs(at)));
  for (let step = 0; step < 300; step++) {
    u = u.map((own, i, all) => i && own + all.reduce((total, value, j) => total + rate(i - j) * value, 0) / 300);
  }
  expect(largestModulus(difference(u, y))).toBeLessThan(1e-12);
});

test.each([
  [0.6, 0.3],
  [1.5, 0.4],
])('the two data schemes meet at first order at β = %f, θ = %f', (beta, theta) => {
  const scene = { ...clean, beta, theta, halfWidth: 10, T: 0.5, initial: '(1-2*x^2)*exp(-x^2)', probeX: 0.5 };
  const exact = runWith({ ...scene, nx: 200, dataScheme: 'spectral' }).metrics.dataProbe;
  const [coarse, fine] = [400, 800].map((nx) => runWith({ ...scene, nx }).metrics.dataProbe - exact);
  expect(Math.log2(coarse / fine)).toBeCloseTo(1, 0.5);
});

test.each([-0.4, 0, 0.8])('the scheme for order 1 converges, like dx·log dx, at θ = %f', (theta) => {
  const scene = { ...clean, beta: 1, theta, halfWidth: 10, T: 0.5, initial: '(1-2*x^2)*exp(-x^2)', probeX: 0.5 };
  const exact = runWith({ ...scene, nx: 200, dataScheme: 'spectral' }).metrics.dataProbe;
  const [coarse, fine] = [200, 1600].map((nx) => Math.abs(runWith({ ...scene, nx }).metrics.dataProbe - exact));
  expect(fine).toBeLessThan(Math.min(0.01, coarse / 3));
});

test('a run too long to keep all its powers follows the heat kernel', () => {
  const set = { ...clean, beta: 2, nx: 768, halfWidth: 12, T: 2, initial: 'exp(-x^2)', probeT: 1.3, nt: 100 };
  const result = runWith({ ...set, method: 'truncation', reg: 11 });
  expect(result.metrics.dataProbe).toBeCloseTo(1 / 3, 4);
  expect(result.metrics.errorRel).toBeLessThan(1e-3);
  expect(result.warnings().join()).toMatch(/takes 8,192 steps, not 100/);
});

test('positive skewness moves the peak left, and the inversion brings it back', () => {
  const result = runWith({ ...clean, beta: 1.2, theta: 0.7, dataScheme: 'spectral', reg: 1e-9 });
  const { x, y } = dataOf(result);
  expect(x[y.indexOf(Math.max(...y))]).toBeLessThan(-0.5);
  expect(result.metrics.errorRel).toBeLessThan(0.02);
});

test('underflowing singular values leave every method finite', () => {
  for (const method of ['generalizedTikhonov', 'tikhonovLocal', 'quasiBoundary', 'landweber', 'truncation', 'cg']) {
    expect(
      runWith({ beta: 2, T: 10, probeT: 5, dataScheme: 'spectral', method }).metrics.errorRel,
      method,
    ).toBeLessThan(1);
  }
});

test('the admissible range includes its edge, and no more', () => {
  expect(runWith({ beta: 1.8, theta: -0.2 }).metrics.errorRel).toBeLessThan(0.5);
  expect(() => runWith({ beta: 1.8, theta: 0.21 })).toThrow('theta must be a number from -0.2 to 0.2');
  expect(() => runWith({ beta: 1, theta: 1 })).toThrow('theta must be');
  expect(() => runWith({ beta: 2, nx: 2048, T: 10 })).toThrow('set dataScheme to spectral');
});

test('the faults of finite-difference data are flagged', () => {
  expect(runWith({}).warnings()).toEqual([]);
  expect(runWith({ beta: 0.99 }).warnings().join()).toMatch(/smears/);
  expect(runWith({ noise: 1e-3 }).warnings().join()).toMatch(/walls/);
  expect(runWith({ beta: 0.99, noise: 1e-3, dataScheme: 'spectral' }).warnings()).toEqual([]);
});

test('data without a truth give no errors', () => {
  expect(runWith({ observed: 'exp(-x^2/9)' }).metrics).not.toHaveProperty('errorRel');
  const table = runWith({ initial: '', measurements: '-5,0\n0,1\n5,0', delta: 0.01 });
  expect(table.metrics).not.toHaveProperty('errorRel');
  expect(table.metrics.residual).toBeCloseTo(0.01 + 0.01 ** 0.45, 8);
  expect(() => runWith({ initial: '' })).toThrow('initial needs a formula');
});

test('the edge of the skewness forgives rounding, and no more', () => {
  expect(runWith({ beta: 1.8, theta: 0.2 + 5e-13 }).metrics.errorRel).toBeLessThan(1);
  expect(() => runWith({ beta: 1.8, theta: 0.2 + 1e-9 })).toThrow(/theta must be/);
});
