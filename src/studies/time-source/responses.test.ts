import { expect, test } from 'vitest';
import { l1Weights, weightsOnValues } from '../../numerics/fractional/l1-weights';
import { combineRows } from '../../numerics/linear/products';
import { difference, largestModulus } from '../../numerics/vector';
import { responsesOf } from './responses';

const scenes = [0.05, 0.5, 1].flatMap((order) =>
  [0.01, 1, 2].flatMap((beta) => [1e-4, 1e-2, 1].map((dt) => [order, beta, dt])),
);

test.each(scenes)(
  'interpolated responses are those of each mode, at orders %f and %f with the step %f',
  (order, beta, dt) => {
    const memory = weightsOnValues(l1Weights(order, dt, 200));
    const rates = new Float64Array(400).map((_, k) => (Math.PI * k) ** beta);
    const responses = responsesOf(memory, rates);
    expect(responses.pulse.rows).toBeLessThan(150);
    for (const group of [0, 1, 2, 7, 150, 399]) {
      const own = responsesOf(memory, rates.subarray(group, group + 1));
      const gap = (part) =>
        largestModulus(difference(combineRows(responses[part], responses.shares(group)), own[part].data));
      expect(gap('pulse') * memory[0]).toBeLessThan(1e-13);
      expect(gap('release')).toBeLessThan(1e-13);
    }
  },
);
