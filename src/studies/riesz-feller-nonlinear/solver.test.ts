import { expect, test } from 'vitest';
import { run } from '../../engine/run';
import { study } from './definition';
import { solve } from './solver';

const runWith = (set, example = 'custom') => run({ study, solve }, { example, set: { nx: 32, nt: 50, ...set } });
const byId = (figures, wanted) => figures.find(({ id }) => id === wanted);

test.each(['filtered', 'nonlocal'])('%s is of second order in time on a skewed nonlinear problem', (method) => {
  const set = { method, beta: 0.5, theta: -0.4, noise: 0, nx: 16 };
  const [coarse, fine] = [20, 40].map((nt) => runWith({ ...set, nt }, 'nonlinear').metrics.errorRel);
  expect(Math.log2(coarse / fine)).toBeCloseTo(2, 1);
});

test('without a right side the two methods are the same filter', () => {
  const set = { reaction: '0', source: '0', sourceNoise: 0, beta: 1.3, theta: 0.5 };
  expect(runWith({ ...set, method: 'nonlocal' }).metrics.probe).toBeCloseTo(runWith(set).metrics.probe, 11);
});

test('nothing overflows where e^(Tr) would, and only the filtered method loses the fast wave', () => {
  const set = { beta: 2, nx: 256, noise: 1e-5 };
  expect(runWith(set).metrics.errorRel).toBeCloseTo(Math.sqrt(0.1), 1);
  expect(runWith({ ...set, method: 'nonlocal' }).metrics.errorRel).toBeLessThan(1e-3);
});

test('the probe is periodic', () => {
  const [left, right] = [-Math.PI, Math.PI].map((probeX) => runWith({ probeX }, 'nonlinear').metrics.probe);
  expect(right).toBe(left);
});

test.each([
  [{ reaction: '-4*u', method: 'nonlocal' }, 'did not converge in 200'],
  [{ reaction: '-exp(u^2)' }, 'not finite'],
])('failure is said plainly for %o', (set, clause) => {
  const result = runWith(set);
  expect(result.metrics.converged).toBe(0);
  expect(result.warnings().join()).toContain(clause);
  expect(result.warnings().join()).not.toContain('left out');
});

test('faults are named', () => {
  expect(() => runWith({ reaction: 'u/t' })).toThrow(/reaction.*t = 0/);
  expect(() => runWith({ observed: '' })).toThrow('observed needs a formula');
  expect(() => runWith({ beta: 1.8, theta: 0.21 })).toThrow('theta must be');
});

test('the workbench ends on the reconstruction, and its curves are what a click gives', () => {
  const result = runWith({});
  const [main, steps] = result.workbench();
  expect(steps.series.at(-1).y.slice(-32)).toEqual(main.series.at(-1).y);
  const figures = [...result.survey()].at(-1);
  const { picks, y } = byId(figures, 'error-curve').series[0];
  expect(runWith({ rule: 'manual', reg: picks[9] }).metrics.errorRel).toBe(y[9]);
  const rate = byId(figures, 'rate').series[1];
  expect(runWith({ method: 'nonlocal', noise: rate.x[2] }).metrics.errorRel).toBe(rate.y[2]);
});
