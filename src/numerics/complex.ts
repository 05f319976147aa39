import { difference, largestModulus } from './vector';

export interface Complex {
  re: number;
  im: number;
}

/** Real and imaginary parts in two arrays of one length. */
export interface ComplexArray {
  re: Float64Array;
  im: Float64Array;
}

export function complexArray(length: number): ComplexArray {
  return { re: new Float64Array(length), im: new Float64Array(length) };
}

export function complexProduct(a: Complex, b: Complex): Complex {
  return { re: a.re * b.re - a.im * b.im, im: a.re * b.im + a.im * b.re };
}

/** a/b, scaled so that |b|² cannot overflow or underflow. */
export function complexQuotient(a: Complex, b: Complex): Complex {
  const scale = Math.max(Math.abs(b.re), Math.abs(b.im));
  const re = b.re / scale;
  const im = b.im / scale;
  const square = re * re + im * im;
  return { re: (a.re * re + a.im * im) / square / scale, im: (a.im * re - a.re * im) / square / scale };
}

/** e^(re + i im). A part that is exactly zero stays zero when the modulus overflows. */
export function complexExp(re: number, im: number): Complex {
  const modulus = Math.exp(re);
  return { re: modulus * Math.cos(im), im: im === 0 ? 0 : modulus * Math.sin(im) };
}

/** e^(re + i im) − 1, without cancellation near 0. */
export function complexExpm1(re: number, im: number): Complex {
  return { re: Math.expm1(re) * Math.cos(im) - 2 * Math.sin(im / 2) ** 2, im: Math.exp(re) * Math.sin(im) };
}

/** a − b, as new arrays. */
export function complexDifference(a: ComplexArray, b: ComplexArray): ComplexArray {
  return { re: difference(a.re, b.re), im: difference(a.im, b.im) };
}

export function complexCopy({ re, im }: ComplexArray): ComplexArray {
  return { re: re.slice(), im: im.slice() };
}

/** Multiplies, in place, as many elements as there are factors. */
export function multiplyElements({ re, im }: ComplexArray, factors: ComplexArray): void {
  for (let j = 0; j < factors.re.length; j++) {
    const productRe = re[j] * factors.re[j] - im[j] * factors.im[j];
    im[j] = re[j] * factors.im[j] + im[j] * factors.re[j];
    re[j] = productRe;
  }
}

/** max |z_i|. */
export function largestComplexModulus(values: ComplexArray): number {
  return largestModulus(moduli(values));
}

/** |z| of every element. */
export function moduli({ re, im }: ComplexArray): Float64Array {
  return re.map((value, i) => Math.hypot(value, im[i]));
}
