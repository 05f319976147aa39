import { expect, test } from 'vitest';
import { halfRangeCoefficients } from './half-range';

test('gives the sine and cosine coefficients of a function that vanishes at neither end', () => {
  const length = 1.7;
  const { re, im } = halfRangeCoefficients((x) => x.map(Math.exp), length, 64, 128);
  for (let n = 0; n < 64; n++) {
    const k = (n * Math.PI) / length;
    const cosine = ((2 / length) * ((-1) ** n * Math.exp(length) - 1)) / (1 + k * k);
    expect(re[n]).toBeCloseTo(cosine, 12);
    expect(im[n]).toBeCloseTo(-k * cosine, 12);
  }
});

test.each([0.3, 0.5, 0.5001])('keeps its accuracy across a jump at %d', (edge) => {
  const { re, im } = halfRangeCoefficients((x) => x.map((at) => (at < edge ? 1 : 0)), 1, 64, 128);
  for (let n = 1; n < 64; n++) {
    const k = n * Math.PI;
    expect(re[n]).toBeCloseTo((2 * Math.sin(k * edge)) / k, 12);
    expect(im[n]).toBeCloseTo((2 * (1 - Math.cos(k * edge))) / k, 12);
  }
});
