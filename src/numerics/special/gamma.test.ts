import { expect, it } from 'vitest';
import { erf, erfc } from './erf';
import { gamma, logGamma, reciprocalGamma } from './gamma';

it('gives known values of Γ, and zero for 1/Γ at the poles and past overflow', () => {
  expect(gamma(6)).toBe(120);
  expect(gamma(-0.5)).toBeCloseTo(-2 * Math.sqrt(Math.PI), 14);
  expect(logGamma(1000)).toBeCloseTo(5905.220423209181, 10);
  expect([0, -1, -7, 200, 3].map(reciprocalGamma)).toEqual([0, 0, 0, 0, 0.5]);
});

it('gives the error function, and its complement far out', () => {
  expect(erf(1)).toBeCloseTo(0.8427007929497149, 15);
  expect(erfc(10) / 2.088487583762545e-45).toBeCloseTo(1, 14);
});
