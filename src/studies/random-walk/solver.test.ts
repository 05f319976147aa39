import { expect, test } from 'vitest';
import { run } from '../../engine/run';
import { StageCache } from '../../engine/stage-cache';
import { mittagLeffler } from '../../numerics/special/mittag-leffler';
import { study } from './definition';
import { solve } from './solver';

const walked = (set) => run({ study, solve }, { example: 'ex1', set }, { cache: new StageCache() });
const density = (set) => walked({ ...set, walkers: 1 }).metrics.density;

// Residue series of the density's Mellin transform, summed with 150 digits.
test.each([
  [0.6, 2.0, 0.01, 0.382940113037],
  [0.6, 2.0, 2.9, 0.0351998558125],
  [0.2, 2.0, 3.1, 0.0250634460929],
  [0.7, 2.0, 20.0, 1.25719651681e-17],
  [0.5, 1.5, 1.0, 0.162019184187],
  [0.9, 1.9, 6.0, 0.000962260456195],
  [0.2, 1.3, 0.001, 0.906590900143],
  [0.9, 0.5, 0.3, 0.237853336869],
  [0.8, 0.6, 2.0, 0.0417443244599],
  [0.7, 0.5, 100000.0, 6.91648511022e-9],
])('has the density for orders %d and %d at %d', (alpha, beta, probeX, value) => {
  expect(density({ alpha, beta, probeX }) / value).toBeCloseTo(1, 8);
});

test.each([0, 1e-6, -2, 5, 40])('has the Gaussian density at %d', (probeX) => {
  const gaussian = Math.exp(-(probeX ** 2) / 8) / Math.sqrt(8 * Math.PI);
  expect(density({ alpha: 1, T: 2, probeX }) / gaussian).toBeCloseTo(1, 8);
});

test.each([0, 1e-6, -2, 9000, 1e5, 1e12])('has the Cauchy density at %d', (probeX) => {
  expect(density({ alpha: 1, beta: 1, T: 2, probeX }) * Math.PI * (4 + probeX ** 2)).toBeCloseTo(2, 7);
});

test('has a finite peak only if the jumps are short enough', () => {
  expect(density({ beta: 1.6, probeX: 0 })).toBeCloseTo(density({ beta: 1.6, probeX: 1e-18 }), 9);
  const singular = walked({ beta: 1, probeX: 0, walkers: 1 });
  expect(singular.metrics.density).toBeUndefined();
  expect(singular.warnings().join()).toMatch(/infinite/);
});

test.each([
  [0.2, 0.5, 0.3],
  [0.7, 1.4, 3],
  [0.95, 1, 1],
])('has the exact mean of cos x after few jumps, for orders %d and %d', (alpha, beta, T) => {
  const [walkers, steps] = [60000, 5];
  const expected = mittagLeffler(alpha, 1)(steps * Math.expm1(-(T ** alpha) / steps));
  expect(Math.abs(walked({ alpha, beta, T, walkers, steps }).metrics.meanCos - expected)).toBeLessThan(
    3 / Math.sqrt(walkers),
  );
});

test.each([
  [0.6, 2, 0.6],
  [1, 1.3, 1 / 1.3],
])('spreads with the slope of the theory, for orders %d and %d', (alpha, beta, slope) => {
  const [, fit] = walked({ alpha, beta, walkers: 10000 }).figures()[2].series;
  expect(Math.log(fit.y.at(-1) / fit.y[0]) / Math.log(fit.x.at(-1) / fit.x[0])).toBeCloseTo(slope, 1);
});

test('repeats a walk for its seed alone', () => {
  const [first, again, other] = [7, 7, 8].map((seed) => walked({ seed, walkers: 100 }).metrics.meanSquare);
  expect(again).toBe(first);
  expect(other).not.toBe(first);
});

test('refuses more than a billion jumps', () => {
  expect(() => walked({ walkers: 1e7, steps: 101 })).toThrow(/walkers × steps must be at most/);
});
