import { expect, test } from 'vitest';
import { run } from '../../engine/run';
import { mittagLeffler } from '../../numerics/special/mittag-leffler';
import { study } from './definition';
import { solve } from './solver';

const runWith = (set, example = 'custom') => run({ study, solve }, { example, set });

test.each([0.05, 0.5, 1])('the simulated data converge to the closed form at α = %f', (alpha) => {
  const exact = (1 - mittagLeffler(alpha, 1)(-(Math.PI ** 2))) / Math.PI ** 2;
  const set = { alpha, diffusivity: '1', reaction: '0', timeFactor: '1', nx: 20, nt: 20 };
  const [coarse, fine] = [1, 4].map((refine) => Math.abs(runWith({ ...set, refine }).metrics.dataProbe / exact - 1));
  expect(fine).toBeLessThan(Math.min(1e-3, coarse / 3));
});

test('the discrepancy principle converges at the proven rate', () => {
  const set = { source: 'x*(1-x)', smoothness: 2, nx: 100 };
  const [followed, , proven] = [...runWith(set).survey()].at(-1)[1].series;
  expect(proven.label).toContain('0.50');
  expect(Number(followed.label.split('slope')[1])).toBeGreaterThan(0.45);
});

test('the band holds the noise-free reconstruction', () => {
  const set = { rule: 'manual', reg: 1e4 };
  const [band] = runWith({ ...set, band: 'on' }).figures()[0].series;
  const clean = runWith({ ...set, noise: 0 })
    .figures()[0]
    .series.at(-1).y;
  expect(clean.slice(1, -1).every((value, i) => band.lower[i + 1] < value && value < band.y[i + 1])).toBe(true);
});

test('without a truth the errors are hidden, and the rules that need one are withdrawn', () => {
  const set = { source: '', observed: 'x*(1-x)' };
  const result = runWith(set);
  expect(Object.keys(result.metrics).filter((name) => name.startsWith('error'))).toEqual([]);
  expect(result.workbench().map(({ id }) => id)).not.toContain('error-curve');
  for (const rule of ['best', 'apriori']) expect(() => runWith({ ...set, rule })).toThrow('rule must be');
  expect(runWith({ ...set, rule: 'apriori', bound: 2 }).metrics.regParam).toBeGreaterThan(0);
  expect(() => runWith({ source: '' })).toThrow('source needs a formula');
});

test('faults in the medium are refused, and doubtful data are flagged', () => {
  expect(() => runWith({ diffusivity: 'x-0.5' })).toThrow(/diffusivity must be positive.*at x =/);
  expect(() => runWith({ reaction: 'x' })).toThrow('reaction must not be positive');
  expect(runWith({ timeFactor: 'cos(4*t)' }).warnings().join()).toMatch(/changes sign/);
  expect(runWith({ timeFactor: '0' }).warnings().join()).toMatch(/say nothing/);
  expect(runWith({ refine: 1 }).warnings().join()).toMatch(/Inverse crime/);
  expect(runWith({ noise: 0 }).metrics.regParam).toBe(1e15);
});
