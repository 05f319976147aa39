import { describe, expect, it } from 'vitest';
import { midpointGrid } from '../grid';
import { gamma } from '../special/gamma';
import { convolve } from '../transforms/convolution';
import { dot } from '../vector';
import { distributedL1Weights, l1WeightMixer, l1Weights, weightsOnValues } from './l1-weights';
import { adamsWeights, grunwaldWeights, quadraticWeights } from './scheme-weights';

/** α, m, then a_m, b_m, r_m and s_m from their definitions at 70 digits. */
const REFERENCE = [
  [1e-6, 1, 0.9999990364896353, 5.6852765555842006e-8, 1.3862948415730155e-6, 1e-6],
  [1e-6, 2, 0.9999985132421197, 3.360462589649808e-8, 5.232489932824021e-7, 3.06853272360913e-7],
  [1e-6, 1000, 0.9999925145564164, 8.329106817475582e-11, 1.0000080744538467e-9, 5.001707050948867e-10],
  [0.3, 1, 0.6872971293568046, 0.011769714643387864, 0.46228882668983257, 0.3],
  [0.3, 2, 0.5867727931736839, 0.00592372406299483, 0.24658985756806287, 0.1381989106585586],
  [0.3, 1000, 0.09697095517478185, 2.4230624898029698e-6, 0.0030978804226312446, 0.0015493016307453675],
  [0.3, 999999, 0.012209752468429778, 3.052439643327445e-10, 2.460735365988012e-5, 1.2303679700800857e-5],
  [0.999999, 1, 6.931478209015345e-7, 3.9720767813858694e-8, 1.9999972274122386, 0.999999],
  [0.999999, 2, 4.0546570540871847e-7, 1.3662776734581114e-8, 1.9999956576703557, 0.9999980000013863],
  [0.999999, 1000, 9.995078148699071e-10, 8.325061485334872e-14, 1.9999831845590483, 0.9999915926128548],
];

describe('fractional weights', () => {
  it.each(REFERENCE)('keep their digits at α = %f, m = %i', (alpha, m, ...expected) => {
    const { linear, curvature } = quadraticWeights(alpha, m + 1);
    const { corrector, start } = adamsWeights(alpha, m);
    [linear, curvature, corrector, start].forEach((weights, i) => {
      expect(Math.abs(weights[m] / expected[i] - 1)).toBeLessThan(5e-15);
    });
  });

  it('become the classical formulas at whole orders', () => {
    expect([...l1Weights(1, 0.5, 3)]).toEqual([2, 0, 0]);
    l1Weights(0, 0.5, 3).forEach((weight) => expect(weight).toBeCloseTo(1, 14));
    expect([...quadraticWeights(1, 3).combined]).toEqual([1.5, -0.5, 0]);
    expect([...adamsWeights(1, 3).corrector]).toEqual([1, 2, 2, 2]);
    adamsWeights(1, 3).predictor.forEach((weight, m) => expect(weight).toBeCloseTo(Math.min(m, 1), 14));
  });

  it('differentiate a straight line exactly, on increments and on values', () => {
    const weights = l1Weights(0.4, 0.1, 20);
    const exact = 2 ** 0.6 / gamma(1.6);
    expect(dot(weights, new Float64Array(20).fill(0.1))).toBeCloseTo(exact, 13);
    expect(
      dot(
        weightsOnValues(weights),
        weights.map((_, j) => 2 - 0.1 * j),
      ),
    ).toBeCloseTo(exact, 13);
  });

  it.each([3, 64])('mix %i orders as their plain sum does', (count) => {
    const orders = [0, 1, ...midpointGrid(0, 1, count - 2)];
    const masses = orders.map((order) => 1 + order);
    const each = orders.map((order) => l1Weights(order, 1e-3, 5000));
    for (const mixed of [distributedL1Weights(orders, masses, 1e-3, 5000), l1WeightMixer(1e-3, 5000)(orders, masses)]) {
      for (const j of [0, 1, 70, 4999]) {
        expect(
          mixed[j] /
            dot(
              masses,
              each.map((weights) => weights[j]),
            ),
        ).toBeCloseTo(1, 12);
      }
    }
  });

  it('compose, for Grünwald, by adding orders', () => {
    const composed = convolve(grunwaldWeights(0.7, 6), grunwaldWeights(1.3, 6), 6);
    [1, -2, 1, 0, 0, 0].forEach((weight, k) => expect(composed[k]).toBeCloseTo(weight, 14));
  });
});
