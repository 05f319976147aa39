import fc from 'fast-check';
import { expect, test } from 'vitest';
import { run } from '../../engine/run';
import { study } from './definition';
import { solve } from './solver';

const runScene = (example, set) => run({ study, solve }, { example, set });

/** The distributed derivative of 1 + t², and L x², under the weight Γ(3 − s). */
const MEMORY = '2*t*(t-1)/log(t)';
const SPACE = '((1+x)^(2-beta)+(1-x)^(2-beta))/(gamma(3-beta)*cos(pi*beta/2))';

test('reproduces the examples at any order and sufficient degree', () => {
  const scenes = fc.record({
    beta: fc.double({ min: 1.01, max: 2, noNaN: true }),
    T: fc.double({ min: 0.1, max: 1, noNaN: true }),
    degreeX: fc.integer({ min: 10, max: 24 }),
    degreeT: fc.integer({ min: 2, max: 8 }),
  });
  const property = fc.property(fc.constantFrom('ex1', 'ex2', 'ex3'), scenes, (example, set) => {
    expect(runScene(example, set).metrics.errorMax).toBeLessThan(1e-11);
  });
  fc.assert(property, { seed: 1, numRuns: 30 });
});

test.each([
  ['burgers', '1', '1', (u) => `${u}*(1+t^2)*(2*x+1)`],
  ['schrodinger', '(0.3-0.4*i)', 'i', (u) => `abs(${u})^2*${u}`],
])('solves %s with unequal, moving boundary values', (equation, amplitude, sigma, nonlinear) => {
  const at = (x, t = 't') => `(${amplitude}*(1+${t}^2)*((${x})^2+(${x})-1))`;
  const { metrics } = runScene('custom', {
    equation,
    beta: 1.4,
    degreeX: 7,
    degreeT: 3,
    weight: 'gamma(3-s)',
    initial: at('x', '0'),
    boundaryLeft: at('-1'),
    boundaryRight: at('1'),
    source: `${amplitude}*(${sigma}*${MEMORY}*(x^2+x-1)+epsilon*(1+t^2)*${SPACE})+${nonlinear(at('x'))}`,
    exact: at('x'),
  });
  expect(metrics.errorMax).toBeLessThan(1e-12);
});

test('converges at second order on a solution with singular edges', () => {
  const errorAt = (degreeX) =>
    runScene('custom', {
      degreeX,
      degreeT: 2,
      beta: 1.5,
      weight: 'gamma(3-s)',
      initial: '0',
      exact: 't^2*(1-x^2)^(1+beta/2)',
      source: `${MEMORY}*(1-x^2)^(1+beta/2)+t^2*gamma(beta+1)*(1+beta/2)*(1-(1+beta)*x^2)`,
    }).metrics.errorMax;
  expect(Math.log2(errorAt(16) / errorAt(32))).toBeCloseTo(2, 1);
});

test('decays faster at first and slower later when low orders weigh more', () => {
  const probe = (weight, probeT) => runScene('custom', { weight, probeT, T: 1, degreeT: 16 }).metrics.probe;
  expect(probe('3*(1-s)^2', 0.1)).toBeLessThan(probe('1', 0.1));
  expect(probe('3*(1-s)^2', 1)).toBeGreaterThan(probe('1', 1));
});

test('drops the exact solution of an example whose data are changed', () => {
  expect(Object.keys(runScene('ex1', { source: '1' }).metrics)).toEqual(['probe']);
});

test('gives no numbers when Newton’s method fails, and warns of false roots at long times', () => {
  const failed = runScene('custom', { equation: 'burgers', epsilon: 0.01, initial: '100*sin(3*pi*x)', degreeT: 4 });
  expect(failed.metrics).toEqual({});
  expect(failed.warnings().join()).toMatch(/Newton.*Lower T/);
  expect(runScene('ex3', { T: 1.1 }).warnings().join()).toMatch(/false root/);
});

test.each([
  [{ weight: 's-0.5' }, /weight must not be negative/],
  [{ weight: '1e307' }, /lower weight or raise T/],
  [{ epsilon: -1 }, /epsilon must be/],
  [{ equation: 'schrodinger', epsilon: 0 }, /epsilon must not be 0/],
  [{ initial: 'i*x' }, /initial: must be real/],
])('refuses %o', (set, message) => {
  expect(() => runScene('custom', set)).toThrow(message);
});
