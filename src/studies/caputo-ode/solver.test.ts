import { describe, expect, test } from 'vitest';
import { run } from '../../engine/run';
import { gamma } from '../../numerics/special/gamma';
import { study } from './definition';
import { solve } from './solver';

const own = (set) => run({ study, solve }, { example: 'custom', set });

describe.each([
  ['quadratic', 1e-9],
  ['l1', 1e-6],
  ['adams', 1e-6],
])('%s', (method, tolerance) => {
  test('solves D^0.5 y = t − y over a long run', () => {
    const { metrics } = own({ method, f: 't-u', u0: 0, alpha: 0.5, nt: 16384 });
    expect(Object.keys(metrics)).toEqual(['probe']);
    expect(Math.abs(metrics.probe - 0.44403725674868044)).toBeLessThan(tolerance);
  });

  test.each([2, 3, 49, 65, 129])('ends at T when %d steps do not divide it evenly', (nt) => {
    const result = own({ method, T: 0.7, nt });
    const [{ x, y }] = result.figures()[0].series;
    expect([x.length, x.at(-1)]).toEqual([nt + 1, 0.7]);
    expect(result.metrics.probe).toBe(y.at(-1));
  });

  test('converges across a jump in the right-hand side', () => {
    const exact = 1 + (1 - 0.7 ** 0.6) / gamma(1.6);
    const error = (nt) => Math.abs(own({ method, f: 't<0.3 ? 1 : 0', nt }).metrics.probe - exact);
    expect(error(1001)).toBeLessThan(1e-3);
    expect(error(1001)).toBeLessThan(error(101) / 5);
  });

  test('keeps the curve up to a blow-up, and says where it was', () => {
    const result = own({ method, f: 'u^2', T: 2, nt: 400 });
    const [{ x, y }] = result.figures()[0].series;
    expect(result.metrics).toEqual({});
    expect(result.warnings().join()).toMatch(/at t = 0\.\d/);
    expect(x.length).toBeGreaterThan(20);
    expect(y.every(Number.isFinite)).toBe(true);
  });
});

test('the implicit methods do not need f at t = 0', () => {
  for (const method of ['quadratic', 'l1']) expect(own({ method, f: 'sin(t)/t-u' }).warnings()).toEqual([]);
});

test('at order one, L1 is backward Euler and Adams has the trapezoidal corrector', () => {
  expect(own({ method: 'l1', alpha: 1, nt: 10 }).metrics.probe).toBeCloseTo(1.1 ** -10, 13);
  expect(own({ method: 'adams', alpha: 1, nt: 2 }).metrics.probe).toBeCloseTo(1 + (-1 - 1.25 - 0.1875) / 4, 13);
});

test('the quadratic scheme is exact for a parabola, also through the FFT history', () => {
  const f = '2*t^(2-alpha)/gamma(3-alpha)+(1+t^2)^2-u^2';
  expect(own({ f, exact: '1+t^2', nt: 1001 }).metrics.errorMax).toBeLessThan(1e-12);
});

test('an exact start needs an exact solution, but only in the quadratic scheme', () => {
  expect(() => own({ f: '-u', start: 'exact' })).toThrow(/start can be exact only/);
  expect(own({ f: '-u', start: 'exact', method: 'l1' }).metrics.probe).toBeGreaterThan(0);
});

test('warns of an exact solution that starts elsewhere', () => {
  expect(own({ u0: 2 }).warnings().join()).toMatch(/starts at 1, but u0 is 2/);
});

test('reports an unstable run as a result, with a warning', () => {
  const result = own({ method: 'adams', alpha: 0.5, c: 20, nt: 64 });
  expect(result.metrics.errorEnd).toBeGreaterThan(1e38);
  expect(result.warnings().join()).toMatch(/unstable/);
});

test('an exact solution that overflows is dropped with a warning, and one with a hole is refused', () => {
  const result = own({ c: -5, T: 5, alpha: 0.2 });
  expect(result.warnings().join()).toMatch(/too large to represent from t = 0.234/);
  expect(result.metrics.errorMax).toBeUndefined();
  expect(() => own({ exact: '1/(1-2*t)' })).toThrow(/not finite at t = 0.5/);
});
