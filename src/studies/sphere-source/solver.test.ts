import { expect, test } from 'vitest';
import { run } from '../../engine/run';
import { study } from './definition';
import { solve } from './solver';

const runWith = (set, example = 'custom') => run({ study, solve }, { example, set });
const clean = { noise: 0, rule: 'manual' };

test.each([0.01, 0.5, 0.9, 1])('the forward solve converges to the modal formula at α = %f', (alpha) => {
  const set = { ...clean, alpha, radius: 2, initial: 'cos(pi*r/4)', nx: 40, nt: 20 };
  const [coarse, fine] = [1, 4].map((refine) => runWith({ ...set, refine }).metrics.modelError);
  expect(fine).toBeLessThan(Math.min(3e-3, coarse / 3));
});

test.each([0.2, 1])('a steady state stays put, and gives back its source, at α = %f', (alpha) => {
  const set = { ...clean, alpha, radius: 2, source: '6', initial: '4-r^2', probeX: 1, reg: 1e5 };
  const { dataProbe, probe } = runWith(set).metrics;
  expect(dataProbe).toBeCloseTo(3, 9);
  expect(probe).toBeCloseTo(6, 1);
});

test('the printed scheme converges to u_t/α − Δu = f, and says so', () => {
  const set = { ...clean, alpha: 0.1, source: 'sin(r)/r', probeX: Math.PI / 2, nx: 400, nt: 400 };
  const result = runWith({ ...set, dataScheme: 'printed' });
  expect(result.metrics.dataProbe / ((-2 / Math.PI) * Math.expm1(-0.1))).toBeCloseTo(1, 1);
  expect(result.warnings().join()).toMatch(/different equation/);
});

test('the probe runs from the centre to zero on the surface', () => {
  const { probe, centre } = runWith({ probeX: 0 }).metrics;
  expect(probe).toBe(centre);
  expect(runWith({ radius: 1 }).metrics).toMatchObject({ probe: 0, dataProbe: 0 });
});

test('too many iterations spoil the centre first', () => {
  const { series } = runWith({ rule: 'manual', reg: 1e7 }, 'ex3').figures()[0];
  const errors = series[1].y.map((value, i) => Math.abs(value - series[0].y[i]));
  expect(Math.max(...errors.slice(0, 20))).toBeGreaterThan(Math.max(...errors.slice(80)));
});

test('data of one’s own need no source, and data on the inversion’s grid are labelled', () => {
  const result = runWith({ source: '', observed: 'radius^2-r^2' });
  expect(Object.keys(result.metrics).filter((name) => /error/i.test(name))).toEqual([]);
  expect(result.figures().map(({ id }) => id)).toEqual(['reconstruction', 'data', 'cross-section']);
  expect(() => runWith({ source: '' })).toThrow('source needs a formula');
  expect(runWith({ refine: 1 }).warnings().join()).toMatch(/Inverse crime/);
});
