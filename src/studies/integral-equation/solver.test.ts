import { expect, test } from 'vitest';
import { run } from '../../engine/run';
import { gamma } from '../../numerics/special/gamma';
import { logLogSlope } from '../../numerics/statistics';
import { study } from './definition';
import { solve } from './solver';

const runWith = (example, set) => run({ study, solve }, { example, set });

test.each([0.05, 0.5, 2])('Abel’s kernel of order %f integrates a constant exactly', (alpha) => {
  const { x, y } = runWith('ex1', { alpha, exact: '1', noise: 0 }).figures()[1].series[0];
  x.forEach((at, i) => expect(y[i]).toBeCloseTo(at ** alpha / gamma(alpha + 1), 11));
});

test.each([0.5, 1, 1.5])('its singular values fall like n^(−%f)', (alpha) => {
  const { x, y } = runWith('ex1', { alpha, nx: 128 })
    .workbench()
    .find(({ id }) => id === 'picard').series[0];
  expect(Math.abs(logLogSlope(x.slice(10, 25), y.slice(10, 25)) + alpha)).toBeLessThan(0.1);
});

test('a kernel that is not symmetric is inverted the right way round', () => {
  const set = { kernel: 'exp(x)*y', exact: 'y', noise: 0, method: 'truncation', rule: 'manual', reg: 1 };
  expect(runWith('custom', set).metrics.errorRel).toBeLessThan(1e-4);
});

test('quasi-boundary filtering fails on Shaw’s problem where Tikhonov does not', () => {
  expect(runWith('ex2', { method: 'quasiBoundary' }).metrics.errorRel).toBeGreaterThan(1);
  expect(runWith('ex2', {}).metrics.errorRel).toBeLessThan(0.2);
});

test('a bad interval, a singular kernel and a zero kernel get a message', () => {
  expect(() => runWith('custom', { xMin: 2 })).toThrow('xMax must be above xMin');
  expect(() => runWith('custom', { kernel: '1/(x-y)' })).toThrow(/^kernel/);
  expect(runWith('custom', { kernel: '0' }).warnings().join()).toMatch(/say nothing/);
});
