import { complexArray } from '../complex';
import { columnTransform } from './fourier';

/** Writes factor·Σ_j v_j sin(jkπ/n) to `out`, which may be `table`. Both have the rows 1..n − 1. */
type SineColumns = (table: Float64Array, factor: number, out: Float64Array) => Float64Array;

/**
 * Sine sums down every column of a table, such as one for each time level: the factor 1 synthesises, and 2/n analyses.
 *
 * The spectrum of y_j = sin(jπ/n)(v_j + v_(n−j)) + (v_j − v_(n−j))/2 is S_(2k+1) − S_(2k−1) − i S_(2k). Two columns
 * share one complex transform, as its real and imaginary parts, and so share their rounding errors.
 */
export function sineColumns(n: number, width: number): SineColumns {
  const pairs = Math.ceil(width / 2);
  const transform = columnTransform(n, pairs);
  const packed = complexArray(n * pairs);
  const sines = new Float64Array(n).map((_, j) => Math.sin((Math.PI * j) / n));

  function pack(table: Float64Array, first: number, count: number, part: Float64Array): void {
    part.fill(0);
    for (let j = 1; j < n; j++) {
      const [own, mirror] = [(j - 1) * width + first, (n - j - 1) * width + first];
      const sine = sines[j];
      for (let c = 0; c < count; c++) {
        part[j * pairs + c] = (sine + 0.5) * table[own + c] + (sine - 0.5) * table[mirror + c];
      }
    }
  }

  /** The second column of a pair is read as the first one of the spectrum times −i, so `im` comes with a sign. */
  function unpack(
    re: Float64Array,
    im: Float64Array,
    sign: number,
    half: number,
    out: Float64Array,
    count: number,
  ): void {
    for (let c = 0; c < count; c++) out[c] = half * re[c];
    for (let k = 1; 2 * k < n; k++) {
      const [own, mirror, even] = [k * pairs, (n - k) * pairs, (2 * k - 1) * width];
      for (let c = 0; c < count; c++) out[even + c] = sign * half * (im[mirror + c] - im[own + c]);
      if (2 * k + 1 === n) return;
      for (let c = 0; c < count; c++)
        out[even + width + c] = out[even - width + c] + half * (re[own + c] + re[mirror + c]);
    }
  }

  return (table, factor, out) => {
    pack(table, 0, pairs, packed.re);
    pack(table, pairs, width - pairs, packed.im);
    transform(packed);
    unpack(packed.re, packed.im, 1, factor / 2, out, pairs);
    unpack(packed.im, packed.re, -1, factor / 2, out.subarray(pairs), width - pairs);
    return out;
  };
}
