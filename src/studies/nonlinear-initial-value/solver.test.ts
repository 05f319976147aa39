import { expect, test } from 'vitest';
import { run } from '../../engine/run';
import { StageCache } from '../../engine/stage-cache';
import { study } from './definition';
import { solve } from './solver';

const runWith = (set, options?) =>
  run({ study, solve }, { example: 'custom', set: { nx: 24, nt: 20, ...set } }, options);
const byId = (figures, wanted) => figures.find(({ id }) => id === wanted);

test('a manufactured solution is recovered at second order in time', () => {
  const set = {
    noise: 0,
    rule: 'manual',
    reg: 1e-10,
    alpha: 0.5,
    reactionRate: 0,
    initial: 'sin(x)',
    observed: '2*sin(x)',
    source: 'sin(u)-sin((1+t^2)*sin(x))+(2*t^(2-alpha)/gamma(3-alpha)+1+t^2)*sin(x)',
  };
  const [coarse, fine] = [40, 80].map((nt) => runWith({ ...set, nt }).metrics.errorMax);
  expect(Math.log2(coarse / fine)).toBeCloseTo(2, 0.6);
});

test('the quasi-boundary method does not depend on how a linear term is split', () => {
  const set = { rule: 'discrepancy', observed: 'x*(pi-x)/4', alpha: 0.8, nt: 200 };
  const exact = runWith({ ...set, reactionRate: -0.5, source: '0' }).metrics;
  const swept = runWith({ ...set, reactionRate: 0, source: '-u/2' }).metrics;
  for (const metric of ['probe', 'regParam']) expect(swept[metric] / exact[metric], metric).toBeCloseTo(1, 2);
});

test('mixing keeps the sweeps few at a small order, and the last frame is the reconstruction', () => {
  const result = runWith({ alpha: 0.05 });
  expect(result.metrics.iterations).toBeLessThan(25);
  const [main, steps] = result.workbench();
  expect(steps.frames.values).toHaveLength(result.metrics.iterations);
  expect(steps.series.at(-1).y.slice(-25)).toEqual(main.series.at(-1).y);
});

test.each([
  ['forward solve', { source: '40*exp(u)' }],
  ['inversion', { source: '40*exp(u)', observed: 'sin(x)' }],
])('a failed %s is said plainly, and gives no reconstruction', (stage, set) => {
  const result = runWith(set);
  expect(result.warnings().join()).toContain(`No convergence: the ${stage}`);
  expect(result.metrics.converged).toBe(0);
  expect(result.metrics).not.toHaveProperty('errorRel');
  const drawn = result.figures()[0].series.filter(({ role }) => role === 'result');
  expect(drawn.some(({ y }) => y.some(Number.isFinite))).toBe(false);
});

test('faults are named, and an inverse crime is labelled', () => {
  expect(() => runWith({ source: '1/t' })).toThrow(/source.*t = 0/);
  expect(() => runWith({ rule: 'gcv' })).toThrow('with these settings');
  expect(runWith({ refine: 1 }).warnings().join()).toMatch(/Inverse crime/);
  expect(runWith({ rule: 'discrepancy', delta: 50 }).warnings().join()).toMatch(/all noise/);
});

test('the survey draws what a click then gives', () => {
  const figures = [...runWith({}).survey()].at(-1);
  const { picks, y } = byId(figures, 'error-curve').series[0];
  expect(runWith({ rule: 'manual', reg: picks[12] }).metrics.errorRel).toBe(y[12]);
  for (const { apply, cells } of byId(figures, 'rules').rows) expect(runWith(apply).metrics.errorRel).toBe(cells[2]);
  expect([...runWith({ rule: 'manual', reg: 0.3 }).survey()]).toHaveLength(1);
});

test('the data are simulated once, however the inversion is set', () => {
  const cache = new StageCache();
  runWith({}, { cache }).figures();
  const stages = cache.size;
  for (const set of [{ rule: 'manual' }, { method: 'tikhonov' }, { noise: 0.02, seed: 3 }])
    runWith(set, { cache }).figures();
  expect(cache.size).toBe(stages);
});
