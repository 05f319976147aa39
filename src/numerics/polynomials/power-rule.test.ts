import { expect, it } from 'vitest';
import { distance, forRandomSizes } from '../linear/test-support';
import { leftDerivative, polynomialPower, powerDerivative, rieszDerivative, rightDerivative } from './power-rule';

it('differentiates and integrates single powers', () => {
  expect(powerDerivative(1, 0.5)(4)).toBeCloseTo(4 / Math.sqrt(Math.PI), 14);
  expect(powerDerivative(2, -1)(3)).toBeCloseTo(9, 13);
  expect(powerDerivative(1, 2)(0)).toBe(0);
});

it('agrees with the power rule from either end', () => {
  forRandomSizes(7, (random, terms) => {
    const coefficients = [...random.normals(terms)];
    const [order, x] = [2 * random.uniform(), 0.1 + random.uniform()];
    const expected = coefficients.reduce((s, c, k) => s + c * powerDerivative(k, order)(x), 0);
    const mirrored = coefficients.map((c, k) => c * (-1) ** k);
    expect(leftDerivative(coefficients, { order, start: 0, end: 1.2 })(x)).toBeCloseTo(expected, 11);
    expect(rightDerivative(mirrored, { order, start: -1.2, end: 0 })(-x)).toBeCloseTo(expected, 11);
  });
});

it('keeps its digits where the power sum cancels', () => {
  const derivative = rieszDerivative(polynomialPower([-1, 0, 1], 6), { order: 1.3, start: -1, end: 1 });
  const expected = [-4.234052702323924, 1.6357132148643958, 0.32845353031332547];
  expect(distance([0, 0.5, 0.99].map(derivative), expected)).toBeLessThan(5e-14);
});

it('is classical at whole orders, the ends included', () => {
  const [cubic, interval] = [[1, 1, 1, 1], { start: 1, end: 3 }];
  expect(distance([1, 2, 3].map(rieszDerivative(cubic, { order: 2, ...interval })), [8, 14, 20])).toBeLessThan(1e-14);
  expect(rightDerivative(cubic, { order: 1, ...interval })(2)).toBeCloseTo(-17, 13);
  expect(() => rieszDerivative(cubic, { order: 1, ...interval })).toThrow('order 1');
});

it('stays finite at a double root that the coefficients only round to', () => {
  for (const end of [0.1, 0.7, 2.3, Math.PI]) {
    expect(rightDerivative(polynomialPower([0, end, -1], 2), { order: 1.9, start: 0, end })(end)).toBeCloseTo(0, 14);
  }
});
