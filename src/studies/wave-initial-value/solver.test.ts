import { expect, test } from 'vitest';
import { run } from '../../engine/run';
import { StageCache } from '../../engine/stage-cache';
import { study } from './definition';
import { solve } from './solver';

const runWith = (set, example = 'custom') => run({ study, solve }, { example, set });
const clean = { noise: 0, rule: 'manual' };

/** u = (1 + t + t³) sin x. */
const manufactured = {
  ...clean,
  initialVelocity: 'sin(x)',
  source: '(6*t^(3-alpha)/gamma(4-alpha)+1+t+t^3)*sin(x)',
  probeX: Math.PI / 2,
};

test.each([
  ['midpoint', 1.5, 1.5],
  ['midpoint', 1.8, 1.2],
  ['backward', 1.2, 1],
])('the %s scheme at α = %f has order %f', (dataScheme, alpha, order) => {
  const errorAt = (nt) => runWith({ ...manufactured, alpha, dataScheme, nt, nx: 400, refine: 1 }).metrics.dataProbe - 3;
  expect(Math.abs(Math.log2(errorAt(50) / errorAt(100)) - order)).toBeLessThan(0.1);
});

test.each(['value', 'velocity'])('exact data give back the %s, at every order', (unknown) => {
  for (const alpha of [1.01, 1.5, 2]) {
    const { errorMax } = runWith({ ...manufactured, unknown, alpha, observed: '3*sin(x)', nt: 400, nx: 20 }).metrics;
    expect(errorMax).toBeLessThan(1e-4);
  }
});

test('the figure marks the three zeros of E_(1.5,1)', () => {
  const { series } = runWith({ alpha: 1.5 })
    .figures()
    .find(({ id }) => id === 'multipliers');
  expect(Array.from(series.at(-1).x, (n) => (n * n).toFixed(5))).toEqual(['2.11028', '13.76538', '24.24329']);
});

test('keeping the strongest modes steps round a zero', () => {
  const set = { alpha: 1.5, T: 0.98, rule: 'manual' };
  const [first, strongest] = ['index', 'size'].map((ordering) => runWith({ ...set, ordering }, 'ex2').metrics);
  expect(first.amplification).toBeGreaterThan(100 * strongest.amplification);
  expect(strongest.errorL2).toBeLessThan(0.15);
});

test.each(['truncation', 'tikhonov', 'quasiBoundary', 'landweber', 'cg'])('%s leaves null modes out', (method) => {
  const reg = ['tikhonov', 'quasiBoundary'].includes(method) ? 1e-12 : 99;
  const result = runWith({
    ...clean,
    alpha: 2,
    T: Math.PI / 2,
    observed: 'sin(x)-sin(2*x)',
    method,
    reg,
    probeX: Math.PI / 4,
  });
  expect(result.metrics).toMatchObject({ nullModes: 50, signChanges: 48 });
  expect(result.metrics.probe).toBeCloseTo(1, 9);
  expect(result.metrics.residual).toBeLessThan(1e-9);
  expect(result.warnings().join()).toMatch(/50 modes, of which mode 1 is the first/);
});

test('the noise in the source reaches the data, but not δ', () => {
  const result = runWith({ initial: '0', alpha: 2, T: 10, nt: 8 });
  const [{ y }] = result.figures().find(({ id }) => id === 'data').series;
  expect(Math.max(...y.map(Math.abs))).toBeGreaterThan(0.01);
  expect(result.metrics.noiseNorm).toBeCloseTo(runWith({}).metrics.noiseNorm, 12);
});

test('a remembered draw of the source’s noise scales with the level', () => {
  const dataAt = (noise, cache) =>
    run({ study, solve }, { example: 'custom', set: { initial: '0', noise } }, { cache }).figures()[1].series[0].y;
  const cache = new StageCache();
  const [first, second] = [dataAt(0.25, cache), dataAt(0.5, cache)];
  expect(second).toEqual(first.map((value) => 2 * value));
  expect(second).toEqual(dataAt(0.5, new StageCache()));
});

test('only the condition that is sought may be empty, and only with data', () => {
  expect(runWith({ initial: '', observed: 'sin(x)' }).metrics).not.toHaveProperty('errorL2');
  expect(() => runWith({ initial: '' })).toThrow('initial needs a formula unless');
  expect(() => runWith({ initial: '', observed: 'sin(x)', unknown: 'velocity' })).toThrow('is known');
  expect(runWith({ unknown: 'velocity', alpha: 2, T: Math.PI }).warnings().join()).toMatch(/say nothing/);
  expect(runWith({ refine: 1 }).warnings().join()).toMatch(/Inverse crime/);
});

test('null modes count towards the a priori cut-off', () => {
  const { regParam } = runWith({ noise: 0, delta: 1e-6, rule: 'apriori', bound: 3, zeroTol: 0.05 }, 'ex1').metrics;
  expect(regParam).toBe(Math.floor(3e6 ** 0.25));
});

test('measurements are their own data at the probe', () => {
  expect(runWith({ measurements: '0,0\n1,0.25\n2,0.5\n3.2,0.8', delta: 0.01 }).metrics.dataProbe).toBeCloseTo(0.25, 12);
});
