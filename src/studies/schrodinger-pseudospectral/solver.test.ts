import fc from 'fast-check';
import { expect, test } from 'vitest';
import { run } from '../../engine/run';
import { study } from './definition';
import { solve } from './solver';

const runScene = (example, set) => run({ study, solve }, { example, set });
const between = (min, max) => fc.double({ min, max, noNaN: true });

test('reproduces the polynomial example at any orders and coefficients', () => {
  const scenes = fc.record({
    alpha: between(0.05, 1),
    beta: between(1.01, 2),
    kappa: between(0.5, 2),
    lambda: between(-5, 2),
    operator: fc.constantFrom('riesz', 'caputo'),
    degreeX: fc.integer({ min: 4, max: 7 }),
    degreeT: fc.integer({ min: 2, max: 6 }),
  });
  const property = fc.property(scenes, (set) => {
    expect(runScene('ex1', set).metrics.errorMax).toBeLessThan(1e-10);
  });
  fc.assert(property, { seed: 1, numRuns: 30 });
});

test.each([
  { alpha: 0.5, beta: 1.01, lambda: -1 },
  { alpha: 0.05, beta: 1.999, kappa: 1 },
  { alpha: 0.999, beta: 2, T: 2 },
])('resolves the standing wave at %o', (set) => {
  expect(runScene('ex2', { operator: 'riesz', degreeX: 18, degreeT: 16, ...set }).metrics.errorMax).toBeLessThan(1e-9);
});

test('solves on an oblong box with a complex potential', () => {
  const shape = '(x+1)^3*(1+(y-2)^2)';
  const derivatives = '6*(x+1)^(3-beta)/gamma(4-beta)*(1+(y-2)^2)+2*(x+1)^3*(y-2)^(2-beta)/gamma(3-beta)';
  const exact = `(1+i*t)*${shape}`;
  const { metrics } = runScene('custom', {
    ...{ xMin: -1, xMax: -0.5, yMin: 2, yMax: 4, probeX: -0.6, probeY: 3.5, degreeX: 5, degreeT: 3 },
    ...{ operator: 'caputo', exact, initial: exact, boundaryValue: exact, potential: 'y+i*x' },
    source: `-t^(1-alpha)/gamma(2-alpha)*${shape}+(1+i*t)*(${derivatives})+(y+i*x+abs(${exact})^2)*${exact}`,
  });
  expect(metrics.errorMax).toBeLessThan(1e-11);
  expect(metrics.probeIm).toBeCloseTo(0.4 ** 3 * 3.25, 11);
});

test.each([
  [2, 1e-5],
  [1.5, 5e-4],
])('conserves mass under the cubic term at α = 1, β = %f', (beta, tolerance) => {
  const result = runScene('custom', { alpha: 1, beta, T: 0.1, degreeX: 14, degreeT: 20 });
  const [{ y: masses }] = result.figures().find(({ id }) => id === 'mass').series;
  for (const mass of [result.metrics.mass, ...masses]) expect(Math.abs(mass - 0.5)).toBeLessThan(tolerance);
  expect(result.warnings()).toEqual([]);
});

test('warns of the growing modes of the Caputo derivative, which worsen with the degree', () => {
  const [coarse, fine] = [8, 16].map((degree) =>
    runScene('custom', {
      operator: 'caputo',
      alpha: 1,
      beta: 1.5,
      lambda: 0,
      T: 0.2,
      degreeX: degree,
      degreeT: degree,
    }),
  );
  expect(coarse.metrics.mass).toBeCloseTo(5.8, 1);
  expect(fine.metrics.mass).toBeCloseTo(451, 0);
  expect(fine.warnings().join()).toMatch(/grow exponentially/);
});

test('reports only the residual and the growth rate when Newton’s method fails', () => {
  const result = runScene('custom', { lambda: 5 });
  expect(Object.keys(result.metrics)).toEqual(['residual', 'growthRate']);
  expect(result.warnings().join()).toMatch(/Newton.*Lower T/);
});

test('leaves a zero wave at zero', () => {
  expect(runScene('custom', { initial: '0' }).metrics).toMatchObject({ mass: 0, residual: 0 });
});

test.each([
  [{ xMin: 2 }, /xMax must be a number above 2/],
  [{ yMin: 1, yMax: 1 + 1e-15 }, /yMax is too close/],
  [{ potential: '1/(x-0.5)' }, /potential: is not finite at x = 0.5/],
])('refuses %o', (set, message) => {
  expect(() => runScene('custom', set)).toThrow(message);
});
