import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { run } from '../../engine/run';
import { rieszDerivative } from '../../numerics/polynomials/power-rule';
import { derivativeTable } from './basis';
import { study } from './definition';
import { solve } from './solver';

const runScene = (example, set) => run({ study, solve }, { example, set });
const between = (min, max) => fc.double({ min, max, noNaN: true });

test.each([0.3, 1.5, 2])('differentiates the basis as the power rule does at order %f', (order) => {
  const { interior, edges } = derivativeTable(Float64Array.of(0.7), order, { operator: 'riesz', degree: 3, length: 2 });
  const expected = (polynomial) => rieszDerivative(polynomial, { order, start: 0, end: 2 })(0.7);
  expect(interior.data[1]).toBeCloseTo(expected([0, -2, 3, -1]), 12);
  expect(interior.data[2]).toBeCloseTo(expected([0, 2, -9, 8, -2]), 12);
  expect(edges.data[0]).toBeCloseTo(expected([1, -0.5]), 12);
  expect(edges.data[1]).toBeCloseTo(expected([0, 0.5]), 12);
});

describe.each(['collocation', 'petrovGalerkin'])('%s', (method) => {
  test('resolves the smooth examples at any order', () => {
    const examples = fc.constantFrom('ex1', 'ex2', 'ex4', 'ex5');
    const property = fc.property(examples, between(1.01, 2), between(0.1, 1), (example, beta, T) => {
      expect(runScene(example, { method, beta, T, degree: 9 }).metrics.errorMax).toBeLessThan(1e-7);
    });
    fc.assert(property, { seed: 1, numRuns: 20 });
  });

  test('is exact on a polynomial, with unsteady coefficients and a nonlinear reaction', () => {
    const derivative = (q) => `(1+t^2)*(x^(-${q})/gamma(1-${q})+2*x^(2-${q})/gamma(3-${q}))`;
    const exact = '(1+t^2)*(1+x^2)';
    const { metrics } = runScene('custom', {
      method,
      exact,
      degree: 4,
      length: 1.5,
      velocity: 'sin(x-t)',
      diffusivity: '1+x*t',
      reaction: '-t*u^2',
      initial: '1+x^2',
      boundaryLeft: '1+t^2',
      boundaryRight: '(1+t^2)*(1+length^2)',
      source: `2*t*(1+x^2)+sin(x-t)*${derivative('betaAdv')}-(1+x*t)*${derivative('beta')}+t*(${exact})^2`,
    });
    expect(metrics.errorMax).toBeLessThan(1e-10);
  });

  test('takes a reaction without u as a source', () => {
    const probe = (set) => runScene('custom', { method, degree: 6, ...set }).metrics.probe;
    expect(probe({ reaction: 'x*t' })).toBeCloseTo(probe({ source: 'x*t' }), 11);
  });

  test('stops at the rounding floor of the highest degree', () => {
    expect(runScene('ex1', { method, degree: 20 }).metrics.errorMax).toBeLessThan(1e-3);
  });
});

test('skews the plume only below order 2', () => {
  const tilt = (beta) => {
    const at = (probeX) => runScene('custom', { beta, probeX, velocity: '0', T: 0.5 }).metrics.probe;
    return at(0.4) - at(0.6);
  };
  expect(Math.abs(tilt(2))).toBeLessThan(1e-3);
  expect(tilt(1.4)).toBeGreaterThan(0.05);
});

test.each([
  ['ex5', {}, /^$/],
  ['custom', { boundaryRight: 't' }, /^$/],
  ['custom', { boundaryLeft: 't', beta: 2 }, /^$/],
  ['custom', { boundaryLeft: 't' }, /left boundary value/],
  ['custom', { boundaryRight: 't', operator: 'riesz' }, /right boundary value/],
  ['ex2', { beta: 1.5 }, /growing modes/],
])('warns as it should on %s %o', (example, set, message) => {
  expect(runScene(example, set).warnings().join()).toMatch(message);
});

test('gives no numbers when Newton’s method fails', () => {
  const result = runScene('custom', { reaction: 'exp(9*u)', degree: 5 });
  expect(result.metrics).toEqual({});
  expect(result.warnings().join()).toMatch(/Newton.*Lower T/);
});

test.each([
  [{ diffusivity: 'x-0.5' }, /diffusivity must be positive/],
  [{ operator: 'riesz', betaAdv: 1 }, /betaAdv must be/],
])('refuses %o', (set, message) => {
  expect(() => runScene('custom', set)).toThrow(message);
});
