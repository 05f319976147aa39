import { expect, test } from 'vitest';
import { run } from '../../engine/run';
import { createMatrix, matrixRow } from '../../numerics/linear/matrix';
import { Random } from '../../numerics/random';
import { convolve, correlate } from '../../numerics/transforms/convolution';
import { addScaled, difference, dot, largestModulus, scaled } from '../../numerics/vector';
import { observationOf } from '../../regularisation/basis';
import { Path } from '../../regularisation/path';
import { study } from './definition';
import { decomposeKernels } from './singular-system';
import { solve } from './solver';

const runWith = (set, example = 'custom') => run({ study, solve }, { example, set: { nt: 40, ...set } });
const figure = (result, id) => result.figures().find((candidate) => candidate.id === id);
const clean = { noise: 0, rule: 'manual' };

test.each([0, 0.3])('the filter equals the literal adjoint iteration with the penalty %f', (w) => {
  const [n, step, W, random] = [60, 0.02, Float64Array.of(0.25, 2), new Random(1)];
  const kernels = createMatrix(
    2,
    n,
    new Float64Array(2 * n).map((_, i) => (i < n ? 1 / (1 + i) : (-0.8) ** (i - n))),
  );
  const y = createMatrix(
    2,
    n,
    new Float64Array(2 * n).map(() => random.normal()),
  );
  const K = (p) => [0, 1].map((s) => convolve(matrixRow(kernels, s), p, n));
  const inner = (a, b) => W[0] * dot(a[0], b[0]) + W[1] * dot(a[1], b[1]);
  const residual = (p) => K(p).map((record, s) => difference(record, matrixRow(y, s)));
  const p = new Float64Array(n);
  for (let count = 0, old = Infinity, d = p.slice(); count < 5; count++) {
    const [r, G] = [residual(p), scaled(p, w)];
    r.forEach((record, s) => addScaled(G, W[s], correlate(matrixRow(kernels, s), record)));
    d = difference(scaled(d, dot(G, G) / old), G);
    old = dot(G, G);
    addScaled(p, -(inner(r, K(d)) + w * dot(p, d)) / (inner(K(d), K(d)) + w * dot(d, d)), d);
  }
  const { multipliers, left, right } = decomposeKernels(kernels, W, step);
  const path = new Path({ multipliers, cg: { penalty: () => w } }, 'cg', observationOf(left, y.data, 0, true));
  expect(largestModulus(difference(right.synthesise(path.solution(5)), p))).toBeLessThan(1e-11);
  expect(path.residual(5) ** 2).toBeCloseTo(step * inner(residual(p), residual(p)), 10);
});

test('the surface and a sensor between the nodes follow a manufactured solution on the square', () => {
  const result = runWith({
    ...clean,
    ...{ dim: 2, nx: 6, nq: 256, sensorX: 0.31, sensorY: 0.77, weight: 'gamma(2-s)', initial: '2' },
    source: 'cos(3*pi*x)*cos(4*pi*y)+cos(5*pi*x)',
    timeFactor: '(abs(t-1)<1e-9 ? 1 : (t-1)/log(t))+(5*pi)^beta*t',
  });
  const [cos, { x, y, frames, values }] = [(turns) => Math.cos(Math.PI * turns), figure(result, 'solution')];
  const u = (x, y, t) => 2 + t * (cos(3 * x) * cos(4 * y) + cos(5 * x));
  const exact = [...frames.values].flatMap((t) => [...y.values].flatMap((b) => [...x.values].map((a) => u(a, b, t))));
  expect(largestModulus(difference(exact, values))).toBeLessThan(1e-6);
  expect(result.metrics.dataProbe).toBeCloseTo(u(0.31, 0.77, 0.5), 6);
});

test('the edge of the surface is what the sensor records', () => {
  const result = runWith({ ...clean, nt: 50 }, 'ex3');
  const { x, values } = figure(result, 'solution');
  const edge = values.filter((_, i) => (i + 1) % x.values.length === 0).slice(1);
  expect(largestModulus(difference(edge, figure(result, 'data').series[0].y))).toBeLessThan(1e-13);
});

test.each(['ex3', 'ex5'])('an inverse crime in %s is exact, and labelled', (example) => {
  const result = runWith({ ...clean, refine: 1, method: 'truncation', reg: 40 }, example);
  expect(result.metrics.errorMax).toBeLessThan(1e-9);
  expect(result.warnings().join()).toMatch(/Inverse crime/);
});

test('far from the source, where singular values are lost, the residual is still that of the fit', () => {
  const result = runWith({ beta: 2, T: 0.1, source: 'exp(-200*x^2)', method: 'tikhonov' });
  const [data, fit] = figure(result, 'data').series;
  const misfit = difference(data.y, fit.y);
  expect(result.metrics.sigmaMin).toBe(0);
  expect(result.metrics.residual / Math.sqrt((0.1 / 40) * dot(misfit, misfit))).toBeCloseTo(1, 5);
});

test('a blind sensor and an unreachable residual are flagged, and a bad weight is refused', () => {
  const blind = runWith({ sensorX: 0.5 }, 'ex2');
  expect(blind.warnings().join()).toMatch(/cannot see the source/);
  expect(blind.metrics.errorRel).toBe(1);
  expect(runWith({ nt: 100 }, 'ex4').warnings().join()).toMatch(/even the least regularisation/);
  expect(runWith({ maxIter: 2, noise: 1e-3 }).metrics.regParam).toBe(2);
  expect(() => runWith({ weight: 's-0.5' })).toThrow(/weight must not be negative.*at s =/);
  expect(() => runWith({ weight: '0' })).toThrow('weight must be positive somewhere');
});

test('a table on the square is read as the record of one sensor', () => {
  const { x, y } = figure(runWith({ noise: 0 }, 'ex5'), 'data').series[0];
  const measurements = Array.from(x, (t, n) => `${t},${y[n]}`).join('\n');
  expect(runWith({ measurements, delta: 1e-4 }, 'ex5').metrics.errorRel).toBeLessThan(0.1);
  expect(runWith({ measurements, timeFactor: '' }, 'ex5').metrics).not.toHaveProperty('errorRel');
  expect(() => runWith({ measurements, sensors: 'boundary' }, 'ex5')).toThrow('sensors must be point');
});

test.each(['cg', 'landweber'])('on a mild problem, GCV searches the counts of %s past the best one', (method) => {
  const [gcv, best] = ['gcv', 'best'].map((rule) => run({ study, solve }, { example: 'ex5', set: { method, rule } }));
  expect(gcv.warnings()).toEqual([]);
  expect(gcv.metrics.errorRel / best.metrics.errorRel).toBeLessThan(1.02);
});
