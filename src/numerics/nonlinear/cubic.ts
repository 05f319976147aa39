/** The pointwise term λ|u|²u of the cubic Schrödinger equation, for Newton's method. */
import type { ComplexArray } from '../complex';

/** out += λ|u|²u. */
export function addCubic(out: ComplexArray, lambda: number, { re, im }: ComplexArray): void {
  for (let k = 0; k < re.length; k++) {
    const factor = lambda * (re[k] * re[k] + im[k] * im[k]);
    out.re[k] += factor * re[k];
    out.im[k] += factor * im[k];
  }
}

/** out += λ(2|u|²d + u² conj d), the derivative at u along d. It is linear over the reals only. */
export function addCubicDerivative(out: ComplexArray, lambda: number, { re, im }: ComplexArray, d: ComplexArray): void {
  for (let k = 0; k < re.length; k++) {
    const square = lambda * (re[k] * re[k] + im[k] * im[k]);
    const change = 2 * lambda * (re[k] * d.re[k] + im[k] * d.im[k]);
    out.re[k] += square * d.re[k] + change * re[k];
    out.im[k] += square * d.im[k] + change * im[k];
  }
}
