import { expect, test } from 'vitest';
import { complexArray } from '../complex';
import { addCubic, addCubicDerivative } from './cubic';

const single = (re, im) => ({ re: Float64Array.of(re), im: Float64Array.of(im) });

test('adds λ|u|²u to what is there', () => {
  const out = single(1, -1);
  addCubic(out, 2, single(3, 4));
  expect(out).toEqual(single(151, 199));
});

test.each([
  [1, 0],
  [0, 1],
  [0.6, -1.3],
])('has the derivative of a central difference along %f + %fi', (re, im) => {
  const step = 1e-5;
  const [quotient, derivative] = [complexArray(1), complexArray(1)];
  for (const h of [step, -step]) addCubic(quotient, -1.5 / (2 * h), single(0.7 + h * re, -0.4 + h * im));
  addCubicDerivative(derivative, -1.5, single(0.7, -0.4), single(re, im));
  expect(derivative.re[0]).toBeCloseTo(quotient.re[0], 8);
  expect(derivative.im[0]).toBeCloseTo(quotient.im[0], 8);
});
