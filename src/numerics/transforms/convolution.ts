import { RealCirculant } from './circulant';
import { paddedLength } from './power-of-two';

/** Up to this many terms in the shorter factor, plain sums are faster than FFTs. */
const LONGEST_DIRECT = 48;
const LONGEST_DIRECT_INVERSE = 256;

/**
 * Multiplication by one power series, for use on many others: x ↦ c_n = Σ_j kernel_j x_(n−j), n < `length`.
 * Rounding errors are relative to the largest term, not to each.
 */
export function convolver(kernel: Float64Array, length: number): (x: Float64Array) => Float64Array {
  const taps = kernel.subarray(0, length);
  if (taps.length <= LONGEST_DIRECT) return (x) => convolveDirectly(taps, x, length);
  const circulant = new RealCirculant(taps, paddedLength(taps.length + length - 1));
  return (x) => {
    const result = new Float64Array(length);
    circulant.addProduct(x.subarray(0, length), result);
    return result;
  };
}

function convolveDirectly(a: Float64Array, b: Float64Array, length: number): Float64Array {
  const result = new Float64Array(length);
  for (let i = 0; i < a.length; i++) {
    const count = Math.min(b.length, length - i);
    for (let j = 0; j < count; j++) result[i + j] += a[i] * b[j];
  }
  return result;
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
  const inverse = new Float64Array(length);
  if (length <= LONGEST_DIRECT_INVERSE) {
    for (let n = 0; n < length; n++) {
      let remainder = n === 0 ? 1 : 0;
      for (let j = Math.min(n, series.length - 1); j > 0; j--) remainder -= series[j] * inverse[n - j];
      inverse[n] = remainder / series[0];
    }
    return inverse;
  }
  // Newton's step b ← b − b(ab − 1) doubles the number of terms that are right.
  const head = invertSeries(series, Math.ceil(length / 2));
  const defect = convolve(series, head, length).subarray(head.length);
  inverse.set(head);
  convolve(head, defect, defect.length).forEach((value, j) => (inverse[head.length + j] = -value));
  return inverse;
}
