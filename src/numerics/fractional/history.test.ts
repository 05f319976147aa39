import { describe, expect, it } from 'vitest';
import { Random } from '../random';
import { gamma } from '../special/gamma';
import { History } from './history';
import { adamsWeights } from './scheme-weights';

describe('History', () => {
  it.each([1, 2, 64, 65, 81, 200, 1030, 1500])('equals the plain sum over %i steps', (steps) => {
    const random = new Random(steps);
    const kernels = [0, 1, 2].map(() => random.normals(steps).fill(1e30, 0, 1));
    const shared = new History(kernels[0], 3);
    const separate = new History(kernels);
    const past = [];
    let worst = 0;
    for (let n = 0; n < steps; n++) {
      const plain = (kernel, c) => past.reduce((total, values, j) => total + kernel[n - j] * values[c], 0);
      shared.sums(new Float64Array(3)).forEach((value, c) => {
        worst = Math.max(
          worst,
          Math.abs(value - plain(kernels[0], c)),
          Math.abs(separate.sum(c) - plain(kernels[c], c)),
        );
      });
      past.push(random.normals(3));
      shared.push(past[n]);
      separate.push(past[n]);
    }
    expect(worst).toBeLessThan(1e-12);
    expect(() => shared.sum()).toThrow(/only \d+ steps/);
  });

  it('carries the Adams method to the solution of D^½ y = t − y', () => {
    const steps = 2 ** 14;
    const { predictor, corrector } = adamsWeights(0.5, steps);
    const history = new History([predictor, corrector]);
    history.push(0);
    let y = 0;
    for (let k = 1; k <= steps; k++) {
      const guess = history.sum(0) / Math.sqrt(steps) / gamma(1.5);
      y = (k / steps - guess + history.sum(1)) / Math.sqrt(steps) / gamma(2.5);
      history.push(k / steps - y);
    }
    expect(y).toBeCloseTo(0.44403725674868044, 6);
  });
});
