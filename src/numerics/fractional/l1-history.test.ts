import { describe, expect, it } from 'vitest';
import { ExponentialL1History, l1History } from './l1-history';
import { powerDifferences } from './l1-weights';

describe('ExponentialL1History', () => {
  const scenes = [0.01, 0.5, 0.9999, 1].flatMap((alpha) => [50, 2000, 20000].map((steps) => [alpha, steps]));

  it.each(scenes)('recalls an impulse and a constant at order %f over %i steps', (alpha, steps) => {
    const kernel = powerDifferences(1 - alpha, steps);
    const history = new ExponentialL1History(alpha, steps, 2);
    const sums = new Float64Array(2);
    expect([...history.sums(sums)]).toEqual([0, 0]);
    let worst = -Infinity;
    for (let n = 1; n < steps; n++) {
      history.push([n === 1 ? 1 : 0, 1]);
      history.sums(sums);
      const expected = [kernel[n], Math.expm1((1 - alpha) * Math.log(n + 1))];
      expected.forEach((value, c) => (worst = Math.max(worst, Math.abs(sums[c] - value) - 3e-12 * value)));
    }
    expect(worst).toBeLessThanOrEqual(0);
  });
});

describe('l1History', () => {
  it.each([
    [1, false],
    [200, true],
  ])('gives the same sums for %i components, in bounded memory: %s', (components, isBounded) => {
    const history = l1History(0.3, 20000, components);
    for (let n = 0; n < 99; n++) history.push(1);
    expect(history.sums(new Float64Array(components)).at(-1)).toBeCloseTo(100 ** 0.7 - 1, 9);
    expect(history instanceof ExponentialL1History).toBe(isBounded);
  });
});
