import { expect, it } from 'vitest';
import { kilbasSaigo } from './kilbas-saigo';
import { mittagLeffler } from './mittag-leffler';

it.each([
  [0.7, 0.1, [0.4200631798, 0.081258347272, 6.8399812299e-3, 3.343146282e-5]],
  [0.9, 0.9, [0.57199306469, 0.089497675796, 2.5522918758e-3, 1.0590238199e-5]],
  [0.51, -0.45, [0.36341653594, 0.10039972185, 1.0951143002e-2, 5.5305378444e-5]],
  [0.99, 3, [0.77605139159, 0.28323293773, 4.756404719e-4, 1.1533806549e-6]],
  [1, 999, [1, 5, 50, 1e4].map((z) => Math.exp(-z / 1000))],
])('meets the reference values at α = %f, b = %f', (alpha, degeneracy, values) => {
  const computed = [1, 5, 50, 1e4].map(kilbasSaigo(alpha, degeneracy));
  computed.forEach((value, i) => expect(Math.abs(value / values[i] - 1)).toBeLessThan(1e-10));
});

it.each([0.51, 0.75, 0.99])('is the Mittag-Leffler function without degeneracy, at α = %f', (alpha) => {
  const decay = kilbasSaigo(alpha, 0);
  for (const z of [0, 0.2, 0.3, 7, 1e5]) expect(decay(z) / mittagLeffler(alpha, 1)(-z)).toBeCloseTo(1, 10);
});
