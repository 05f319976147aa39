import { expect, test } from 'vitest';
import { createContext } from '../../engine/context';
import { resolve } from '../../engine/resolve';
import { run } from '../../engine/run';
import { StageCache } from '../../engine/stage-cache';
import { multiplyVector } from '../../numerics/linear/products';
import { Random } from '../../numerics/random';
import { difference, dot, largestModulus } from '../../numerics/vector';
import { study } from './definition';
import { inner, normalMatrix, squaredSensitivity } from './linearisation';
import { modelOf } from './model';
import { pointAt } from './objective';
import { solve } from './solver';
import { respond } from './trace';

const SMALL = { nx: 6, nt: 60, nq: 12, T: 2 };
const MOVING = { initial: 'exp(x*y)', source: 'exp(-8*(x-t/2)^2-3*y)' };
const runWith = (set, example = 'custom', options?) =>
  run({ study, solve }, { example, set: { ...SMALL, ...set } }, options);
const byId = (figures, wanted) => figures.find(({ id }) => id === wanted);

test.each(['fem', 'spectral'])('every component of the adjoint gradient matches differences (%s)', (space) => {
  const { values } = resolve(study, { example: 'custom', set: { ...SMALL, ...MOVING, space } });
  const model = modelOf(values, createContext(study, values, { cache: new StageCache(), warnings: [] }), 1);
  const random = new Random(1);
  const [weight, prior, truth, direction] = [0, 1, 2, 3].map(() =>
    new Float64Array(12).map(() => 0.5 + random.uniform()),
  );
  const objective = { model, prior, data: respond(model, truth).trace, penalty: 1e-3 };
  const { gradient, response } = pointAt(objective, weight);
  const differences = weight.map((_, q) => {
    const [ahead, behind] = [1e-4, -1e-4].map((step) => pointAt(objective, weight.with(q, weight[q] + step)).value);
    return (12 * (ahead - behind)) / 2e-4;
  });
  expect(largestModulus(difference(gradient, differences))).toBeLessThan(1e-8 * largestModulus(gradient));

  const [ahead, behind] = [1e-5, -1e-5].map(
    (step) =>
      respond(
        model,
        weight.map((w, q) => w + step * direction[q]),
      ).trace,
  );
  const change = difference(ahead, behind);
  const curvature = dot(change, change) / 4e-10;
  expect(squaredSensitivity(model, response, direction) / curvature).toBeCloseTo(1, 7);
  expect(inner(direction, multiplyVector(normalMatrix(model, response), direction)) / curvature).toBeCloseTo(1, 7);
});

test('bilinear elements converge at second order', () => {
  const error = (nx) =>
    Math.abs(runWith({ nx, nt: 400, space: 'fem', maxIter: 0, refine: 1 }).metrics.probe + Math.SQRT1_2);
  expect(Math.log2(error(4) / error(8))).toBeCloseTo(2, 0.7);
});

test('both methods find the same minimum', () => {
  const set = { ...MOVING, rule: 'manual', reg: 1e-4, tolerance: 1e-18 };
  const [cg, newton] = ['cg', 'gaussNewton'].map((method) => runWith({ ...set, method }).metrics);
  expect(cg.errorL2 / newton.errorL2).toBeCloseTo(1, 4);
});

test.each(['ex1', 'ex2'])('%s gives the same reconstruction from its own exported data', (example) => {
  const original = runWith({}, example);
  const { x, y, values } = byId(original.figures(), 'data');
  const rows = Array.from(values, (value, at) => `${x.values[at % 7]},${y.values[Math.floor(at / 7)]},${value}`);
  const imported = runWith({ measurements: rows.join('\n') }, example);
  expect(imported.metrics).toEqual(original.metrics);
  expect(imported.warnings()).toEqual([]);
  expect(() => runWith({ T: 4, measurements: rows.join('\n') }, example)).toThrow(/covers t from/);
});

test('doubtful runs are flagged, and faults are named', () => {
  const warnings = (set) => runWith(set).warnings().join();
  expect(warnings({ source: '0', initial: '3.3', nx: 7 })).toMatch(/no information/);
  expect(warnings({ source: 'pi^2*cos(pi*x)', initial: 'cos(pi*x)' })).toMatch(/no information/);
  expect(warnings({ maxIter: 1 })).toMatch(/No convergence/);
  expect(warnings({ refine: 1 })).toMatch(/Inverse crime/);
  expect(() => runWith({ weight: 's-0.5' })).toThrow(/weight must be positive.*at s =/);
  expect(() => runWith({ weightMin: 3, weightMax: 2 })).toThrow('weightMin must be below');
  expect(() => runWith({ weight: '' })).toThrow('weight needs a formula');
  expect(() => runWith({ source: '1e200*x' })).toThrow('too large');
});

test('without a true weight the errors and the probe are hidden', () => {
  const result = runWith({ weight: '', observed: '-t^2*cos(pi*x)' });
  expect(Object.keys(result.metrics).filter((name) => /^error|probe/.test(name))).toEqual([]);
  expect(byId([...result.survey()].at(-1), 'error-curve')).toBeUndefined();
});

test('the survey draws what a click then gives', () => {
  const { picks, y } = byId([...runWith({}).survey()].at(-1), 'error-curve').series[0];
  expect(runWith({ rule: 'manual', reg: picks[11] }).metrics.errorRel).toBe(y[11]);
});

test('the data are simulated once, however the inversion is set', () => {
  const cache = new StageCache();
  runWith({}, 'ex2', { cache });
  const stages = cache.size;
  for (const set of [{ rule: 'manual' }, { method: 'gaussNewton' }, { noise: 0.02, seed: 3 }])
    runWith(set, 'ex2', { cache });
  expect(cache.size).toBe(stages);
});
