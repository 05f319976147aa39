import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import cases from '../../studies/mittag-leffler/cases.json';
import { erfc } from './erf';
import { reciprocalGamma } from './gamma';
import { complexMittagLeffler, mittagLeffler } from './mittag-leffler';

const between = (min, max) => fc.integer({ min: 0, max: 1e6 }).map((i) => min + ((max - min) * i) / 1e6);

describe('the Mittag-Leffler function', () => {
  it('meets the multiple-precision values', () => {
    const misses = cases.filter(({ set, expect: { probeRe, probeIm } }) => {
      const { re, im } = complexMittagLeffler(set.alpha, set.beta)(set.zRe, set.zIm);
      return !(Math.abs(re - probeRe.value) <= probeRe.atol && Math.abs(im - probeIm.value) <= probeIm.atol);
    });
    expect(misses.map(({ set }) => set)).toEqual([]);
  });

  it.each([
    [0.5, 1, -27, 0.02088160799042094],
    [0.5, 1, -30, 0.018795888861416754],
    [0.125, 1, -1, 0.48195208153504837],
    [0.5, 1, 3, Math.exp(9) * erfc(-3)],
    [1, 2, -40, -Math.expm1(-40) / 40],
    [2, 1, -100, Math.cos(10)],
    [2, 1, -1e20, Math.cos(1e10)],
    [2, 2, 49, Math.sinh(7) / 7],
    [4, 1, 81, (Math.cos(3) + Math.cosh(3)) / 2],
  ])('E_(%f,%f)(%f) = %f', (alpha, beta, x, value) => {
    expect(Math.abs(mittagLeffler(alpha, beta)(x) / value - 1)).toBeLessThan(2e-14);
  });

  it.each([
    [1.00000004, 1.00000004, -32, -4.476295029947504e-11],
    [0.999999999, 1, -25, 5.754987781190164e-11],
    [20, 1, -1e30, 814465498762.7769],
    [0.7, 90, -30, 2.6438925727982103e-137],
    [0.7, 90, 20, 3.734878572919877e-136],
    [1.5, -8.5, -40, 9673777.40409228],
  ])('keeps twelve digits beside α = 1 and at extreme orders: E_(%f,%f)(%f)', (alpha, beta, x, value) => {
    expect(Math.abs(mittagLeffler(alpha, beta)(x) / value - 1)).toBeLessThan(1e-12);
  });

  it('is the exponential at α = β = 1', () => {
    expect(complexMittagLeffler(1, 1)(0, 1)).toEqual({ re: Math.cos(1), im: Math.sin(1) });
  });

  it('obeys E_(α,β)(x) = 1/Γ(β) + x E_(α,α+β)(x)', () => {
    const property = fc.property(between(0.01, 2), between(-1, 4), between(-3, 6), (alpha, beta, logModulus) => {
      const x = -Math.exp(logModulus);
      const shifted = x * mittagLeffler(alpha, alpha + beta)(x);
      const defect = mittagLeffler(alpha, beta)(x) - reciprocalGamma(beta) - shifted;
      return Math.abs(defect) < 1e-12 * (1 + Math.abs(shifted));
    });
    fc.assert(property, { seed: 1, numRuns: 1000 });
  });

  it('overflows to infinity, never to NaN', () => {
    expect(mittagLeffler(0.01, 2)(3)).toBe(Infinity);
    const property = fc.property(between(0.01, 2), between(0.01, 6), between(-2, 308), between(-4, 4), (a, b, e, t) => {
      const { re, im } = complexMittagLeffler(a, b)(10 ** e * Math.cos(t), 10 ** e * Math.sin(t));
      return ![re, im, mittagLeffler(a, b)(10 ** e), mittagLeffler(a, b)(-(10 ** e))].some(Number.isNaN);
    });
    fc.assert(property, { seed: 1, numRuns: 2000 });
  });

  it('has no value for an order that is not positive or an argument that is not a number', () => {
    expect([mittagLeffler(0, 1)(1), mittagLeffler(NaN, 1)(1), mittagLeffler(0.5, 1)(NaN)]).toEqual([NaN, NaN, NaN]);
  });
});
