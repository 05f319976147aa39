import { RealCirculant } from './circulant';
import { paddedLength } from './power-of-two';

/** Up to this many terms in the shorter factor, plain sums are faster than FFTs. */
const LONGEST_DIRECT = 112;
const LONGEST_DIRECT_INVERSE = 512;
/** Plain sums are made this many at a time, from a kernel with one zero fewer at each end. */
const AT_ONCE = 4;
const PADDING = AT_ONCE - 1;

/**
 * Multiplication by one power series, for use on many others: x ↦ c_n = Σ_j kernel_j x_(n−j), n < `length`.
 * Rounding errors are relative to the largest term, not to each.
 */
export function convolver(kernel: Float64Array, length: number): (x: Float64Array) => Float64Array {
  const taps = kernel.subarray(0, length);
  if (taps.length <= LONGEST_DIRECT) return directConvolver(taps, length);
  const circulant = new RealCirculant(taps, paddedLength(taps.length + length - 1));
  return (x) => {
    const result = new Float64Array(length);
    circulant.addProduct(x.subarray(0, length), result);
    return result;
  };
}

function padded(kernel: Float64Array, length: number): Float64Array {
  const taps = new Float64Array(length + 2 * PADDING);
  taps.set(kernel.subarray(0, length), PADDING);
  return taps;
}

/** Writes Σ kernel_(m−i) x_i over first ≤ i < end to out_m, for m = n..n + 3. Each value loaded serves all four sums. */
function fourSums(taps: Float64Array, x: Float64Array, first: number, end: number, n: number, out: Float64Array): void {
  let j = n - first + PADDING;
  let a1 = taps[j + 1];
  let a2 = taps[j + 2];
  let a3 = taps[j + 3];
  let s0 = 0;
  let s1 = 0;
  let s2 = 0;
  let s3 = 0;
  for (let i = first; i < end; i++, j--) {
    const a0 = taps[j];
    const value = x[i];
    s0 += a0 * value;
    s1 += a1 * value;
    s2 += a2 * value;
    s3 += a3 * value;
    a3 = a2;
    a2 = a1;
    a1 = a0;
  }
  out[n] = s0;
  if (n + 1 < out.length) out[n + 1] = s1;
  if (n + 2 < out.length) out[n + 2] = s2;
  if (n + 3 < out.length) out[n + 3] = s3;
}

function directConvolver(kernel: Float64Array, length: number): (x: Float64Array) => Float64Array {
  const taps = padded(kernel, kernel.length);
  return (x) => {
    const result = new Float64Array(length);
    for (let n = 0; n < length; n += AT_ONCE) {
      fourSums(taps, x, Math.max(0, n + 1 - kernel.length), Math.min(x.length, n + AT_ONCE), n, result);
    }
    return result;
  };
}

function invertDirectly(series: Float64Array, length: number): Float64Array {
  const taps = padded(series, length);
  const inverse = new Float64Array(length);
  const reciprocal = 1 / series[0];
  for (let n = 0; n < length; n += AT_ONCE) {
    fourSums(taps, inverse, 0, n, n, inverse);
    for (let m = n; m < Math.min(length, n + AT_ONCE); m++) {
      let remainder = m === 0 ? 1 : -inverse[m];
      for (let i = n; i < m; i++) remainder -= taps[m - i + PADDING] * inverse[i];
      inverse[m] = remainder * reciprocal;
    }
  }
  return inverse;
}

/** The first `length` terms (by default, all) of c_n = Σ_j a_j b_(n−j). */
export function convolve(a: Float64Array, b: Float64Array, length = a.length + b.length - 1): Float64Array {
  return a.length <= b.length ? convolver(a, length)(b) : convolver(b, length)(a);
}

/** c_m = Σ_j kernel_j x_(m+j), m < x.length: the transpose of the causal convolution with `kernel`. */
export function correlate(kernel: Float64Array, x: Float64Array): Float64Array {
  return convolve(kernel, x.toReversed(), x.length).reverse();
}

/** The first `length` terms of 1/Σ a_j z^j, a_0 ≠ 0: the impulse response of the recurrence with weights a. */
export function invertSeries(series: Float64Array, length = series.length): Float64Array {
  if (length <= LONGEST_DIRECT_INVERSE) return invertDirectly(series, length);
  // Newton's step b ← b − b(ab − 1) doubles the number of terms that are right.
  const head = invertSeries(series, Math.ceil(length / 2));
  const defect = convolve(series, head, length).subarray(head.length);
  const inverse = new Float64Array(length);
  inverse.set(head);
  convolve(head, defect, defect.length).forEach((value, j) => (inverse[head.length + j] = -value));
  return inverse;
}
