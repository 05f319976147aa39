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
