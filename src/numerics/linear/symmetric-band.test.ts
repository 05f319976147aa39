import { describe, expect, it } from 'vitest';
import { complexArray } from '../complex';
import { Random } from '../random';
import { difference, largestModulus } from '../vector';
import { SingularMatrixError } from './solver';
import { factorSymmetricBand } from './symmetric-band';

describe('factorSymmetricBand', () => {
  it.each([
    [1, 0],
    [2, 3],
    [9, 1],
    [40, 4],
  ])('solves a system of size %i and reach %i', (size, reach) => {
    const random = new Random(size);
    const draw = (length) => ({ re: random.normals(length), im: random.normals(length) });
    const bands = draw(size * (reach + 1));
    for (let j = 0; j < size; j++) bands.re[j * (reach + 1)] += 12;
    const x = draw(size);
    const b = complexArray(size);
    for (let i = 0; i < size; i++) {
      for (let j = Math.max(0, i - reach); j < Math.min(size, i + reach + 1); j++) {
        const at = Math.min(i, j) * (reach + 1) + Math.abs(i - j);
        b.re[i] += bands.re[at] * x.re[j] - bands.im[at] * x.im[j];
        b.im[i] += bands.re[at] * x.im[j] + bands.im[at] * x.re[j];
      }
    }
    factorSymmetricBand(bands, reach).solve(b, b);
    expect(largestModulus([...difference(b.re, x.re), ...difference(b.im, x.im)])).toBeLessThan(1e-14);
  });

  it('refuses a singular matrix', () => {
    const bands = { re: Float64Array.of(1, 1, 1, 0), im: new Float64Array(4) };
    expect(() => factorSymmetricBand(bands, 1)).toThrow(SingularMatrixError);
  });
});
