import { complexArray, type ComplexArray } from '../complex';
import { BUTTERFLIES } from './butterflies';

/**
 * The Fourier transform, in place, of each column of a table with `length` rows and `width` columns. There is none
 * if the length has a prime factor above 5. Grids are mostly round numbers, which fft.js would have to pad twofold or more.
 */
export function mixedRadixTransform(length: number, width = 1): ((data: ComplexArray) => void) | undefined {
  const passes: (typeof BUTTERFLIES)[number][] = [];
  let rest = length;
  for (const butterfly of BUTTERFLIES) {
    for (; rest > 1 && rest % butterfly.radix === 0; rest /= butterfly.radix) passes.push(butterfly);
  }
  if (rest > 1) return undefined;
  const angles = new Float64Array(length).map((_, k) => (-2 * Math.PI * (2 * k > length ? k - length : k)) / length);
  const roots = { re: angles.map(Math.cos), im: angles.map(Math.sin) };
  const spare = complexArray(length * width);
  return (data) => {
    let from = data;
    let rootStep = 1;
    for (const { radix, split } of passes) {
      const to = from === data ? spare : data;
      // Whole numbers that came out of a division may be held as doubles, which would slow every index made from them.
      split({ from, to, count: (length / (rootStep * radix)) | 0, stride: (rootStep * width) | 0, roots, rootStep });
      from = to;
      rootStep *= radix;
    }
    if (from === data) return;
    data.re.set(from.re);
    data.im.set(from.im);
  };
}
