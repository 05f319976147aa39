import { describe, expect, it } from 'vitest';
import { timeGrid } from '../grid';
import { gamma } from '../special/gamma';
import { convolve } from '../transforms/convolution';
import { duhamelIntegral, duhamelWeights } from './duhamel';

describe('Duhamel weights', () => {
  it('are exact for a linear source', () => {
    const times = timeGrid(1, 7);
    expect(duhamelIntegral(0.5, 1, times)(1)).toBeCloseTo(0.44403725674868044, 14);
    // V″ + 9V = 1 + t
    const wave = (1 - Math.cos(3)) / 9 + (1 - Math.sin(3) / 3) / 9;
    expect(
      duhamelIntegral(
        2,
        1,
        times.map((t) => 1 + t),
      )(9),
    ).toBeCloseTo(wave, 14);
  });

  it('give every time level', () => {
    const times = timeGrid(2, 10);
    const source = times.map((t) => 3 + t);
    const { lag, start } = duhamelWeights(1, 2, 10)(1);
    convolve(lag, source.subarray(1), 10).forEach((value, k) => {
      const t = times[k + 1];
      expect(value + start[k + 1] * source[0]).toBeCloseTo(t - 2 * Math.expm1(-t), 13);
    });
  });

  it.each([0.1, 0.7, 1.6])('converge at second order for α = %f', (alpha) => {
    const source = (t) => (6 * t ** (3 - alpha)) / gamma(4 - alpha) + 5 * t ** 3;
    const error = (steps) => duhamelIntegral(alpha, 1, timeGrid(1, steps).map(source))(5) - 1;
    expect(Math.log2(error(200) / error(400))).toBeGreaterThan(1.8);
  });
});
