import { expect, it } from 'vitest';
import { complexExp, complexExpm1, complexQuotient, moduli } from './complex';

it('keeps its digits at extreme sizes', () => {
  expect(complexQuotient({ re: 0, im: 2e200 }, { re: 1e200, im: 1e200 })).toEqual({ re: 1, im: 1 });
  expect(complexExp(1000, 0)).toEqual({ re: Infinity, im: 0 });
  expect(complexExpm1(0, 1e-10).re / -5e-21).toBeCloseTo(1, 14);
  expect(moduli({ re: Float64Array.of(3e200), im: Float64Array.of(4e200) })[0] / 5e200).toBeCloseTo(1, 14);
});
