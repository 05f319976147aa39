import type { Complex } from './complex';

/** Σ c_k x^k by Horner's rule. */
export function polynomialValue(coefficients: ArrayLike<number>, x: number): number {
  let sum = 0;
  for (let k = coefficients.length - 1; k >= 0; k--) sum = sum * x + coefficients[k];
  return sum;
}

/** Σ c_k z^k for real coefficients and complex z. */
export function complexPolynomialValue(coefficients: ArrayLike<number>, z: Complex): Complex {
  let re = 0;
  let im = 0;
  for (let k = coefficients.length - 1; k >= 0; k--) {
    const next = re * z.re - im * z.im + coefficients[k];
    im = re * z.im + im * z.re;
    re = next;
  }
  return { re, im };
}
