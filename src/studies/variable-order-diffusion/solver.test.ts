import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { edit } from '../../engine/edit';
import { run } from '../../engine/run';
import { logLogSlope } from '../../numerics/statistics';
import { study } from './definition';
import { solve } from './solver';

const solved = (set, example = 'custom') => run({ study, solve }, { example, set });
const SEEDED = { seed: 7, numRuns: 20 };
const INSULATED = { boundary: 'robin', robinLeft: '0', robinRight: '0' };

function rateInTime(set, example) {
  const steps = [20, 40, 80];
  return -logLogSlope(
    steps,
    steps.map((nt) => solved({ ...set, nt }, example).metrics.errorMax),
  );
}

describe('mass', () => {
  test('is conserved between insulated ends, for any blend of orders that is the same at every x', () => {
    const orders = fc.constantFrom('0', '1', '0.37', 's', 'r/(terms+1)', 's*r/terms');
    fc.assert(
      fc.property(orders, fc.integer({ min: 2, max: 60 }), fc.integer({ min: 1, max: 200 }), (order, nx, nt) => {
        const set = {
          ...INSULATED,
          order,
          nx,
          nt,
          terms: 3,
          length: 2,
          weight: '1+s',
          diffusivity: '1+x*t',
          initial: '1+x',
        };
        expect(solved(set).metrics.mass).toBeCloseTo(4, 10);
      }),
      SEEDED,
    );
  });

  test('grows by just what flows in', () => {
    const set = { ...INSULATED, order: '1', initial: 'x', boundaryLeft: '2', boundaryRight: '-0.5', T: 2 };
    expect(solved(set).metrics.mass).toBeCloseTo(0.5 + 1.5 * 2, 11);
  });
});

describe('accuracy', () => {
  test('is exact at Robin ends for a solution that is linear in x and t', () => {
    const set = {
      boundary: 'robin',
      length: 2,
      order: 'x/2',
      diffusivity: '3',
      reaction: 'x*t',
      initial: '1+x',
      exact: '(1+x)*(1+t)',
      source: '(1+x)*(t^(1-x/2)/gamma(2-x/2)+x*t*(1+t))',
      robinLeft: 't',
      boundaryLeft: '(t-3)*(1+t)',
      robinRight: '2',
      boundaryRight: '9*(1+t)',
    };
    expect(solved(set).metrics.errorMax).toBeLessThan(1e-11);
  });

  test.each([0.3, 0.8])('has rate 2 − α in time at the constant order %s', (alpha) => {
    const set = {
      alpha,
      order: 'alpha',
      nx: 4,
      initial: '0',
      exact: 't^2*x*(1-x)',
      source: '2*t^(2-alpha)/gamma(3-alpha)*x*(1-x)+0.02*t^2',
    };
    expect(Math.abs(rateInTime(set, 'custom') - (2 - alpha))).toBeLessThan(0.08);
  });

  test.each(['ex1', 'ex2', 'distributed'])('beats the guaranteed rate on %s', (example) => {
    expect(rateInTime({ nx: 500 }, example)).toBeGreaterThan(solved({}, example).metrics.guaranteedRate);
  });

  test.each(['ex1', 'ex2', 'distributed'])('passes smoothly through t = 1 on %s', (example) => {
    const [at, near] = [1, 1 + 1e-13].map((T) => solved({ T }, example).metrics.errorMax);
    expect(near / at).toBeCloseTo(1, 5);
  });
});

test('the low-order hump is first the lower, then the higher', () => {
  const humps = (T) => [0.25, 0.75].map((probeX) => solved({ T, probeX }).metrics.probe.toFixed(2));
  expect([humps(0.1), humps(10)]).toEqual([
    ['0.76', '0.85'],
    ['0.51', '0.35'],
  ]);
});

describe('input', () => {
  test.each([
    [{ order: '2*x' }, /order must lie between 0 and 1, but is 1.05 at x = 0.525$/],
    [{ alpha: 0.9 }, /order must lie between 0 and 1.* 1.2 at the right end/],
    [{ weight: 's-0.5' }, /weight must not be negative.* at s = /],
    [{ weight: 'abs(x-0.5)' }, /positive total.* x = 0.5/],
    [{ diffusivity: '0.5-t', T: 1 }, /diffusivity must be positive, but is 0 at t = 0.5/],
    [{ reaction: '-1' }, /reaction must not be negative, but is −1 everywhere/],
    [{ boundary: 'robin', robinRight: '-t' }, /robinRight must not be negative/],
    [{ sMin: 1 }, /sMax must be above sMin/],
    [{ nx: 2000, nt: 1001 }, /nx times nt/],
  ])('refuses %o', (set, message) => {
    expect(() => solved(set)).toThrow(message);
  });

  test('may be singular at t = 0', () => {
    expect(solved({ source: '1/sqrt(t)', boundaryLeft: 't*log(t)' }).warnings()).toEqual([]);
  });

  test('that overflows ends in a warning', () => {
    const result = solved({ diffusivity: 't<0.5 ? 1 : 1e308' });
    expect(result.warnings().join()).toMatch(/stops at t = 0.5049/);
    expect(result.metrics.probe).toBeUndefined();
    expect(result.figures()[0].frames.values.at(-1)).toBeCloseTo(0.495);
  });

  test('drops the exact solution of an example whose data are changed', () => {
    expect(solved({ terms: 4 }, 'ex1').metrics.errorMax).toBeUndefined();
  });

  test('narrows the spread as the central order nears 1', () => {
    expect(edit(study, { example: 'custom' }, { alpha: 0.9 }).scene.set).toEqual({ alpha: 0.9, spread: 0.2 });
  });
});

test('data may touch zero by rounding, and be singular at a Dirichlet end', () => {
  expect(solved({ reaction: '0.3-0.1*x', length: 3, boundary: 'robin' }).metrics.mass).toBeGreaterThan(0);
  expect(solved({ source: 'x^(-0.5)' }).metrics.probe).toBe(solved({ source: 'x>0 ? x^(-0.5) : 7' }).metrics.probe);
  expect(() => solved({ source: 'x^(-0.5)', boundary: 'robin' })).toThrow(/not finite at x = 0/);
});
