import type { ComplexArray } from '../complex';
import { waveNumbers } from '../transforms/fourier';

/** The largest |θ| that the Riesz-Feller derivative of order 0 < β ≤ 2 admits. */
export function largestSkewness(beta: number): number {
  return Math.min(beta, 2 - beta);
}

/**
 * ψ(ξ) = |ξ|^β exp(−i sign(ξ) θπ/2), where D e^(iξx) = −ψ e^(iξx), at the wave numbers of an FFT of `length` points
 * on one period. The Nyquist mode has no sign and keeps only Re ψ, so that real functions stay real.
 */
export function rieszFellerSymbol(beta: number, theta: number, length: number, period: number): ComplexArray {
  const angle = (theta * Math.PI) / 2;
  const frequencies = waveNumbers(length, period);
  const sizes = frequencies.map((xi) => Math.abs(xi) ** beta);
  return {
    re: sizes.map((size) => size * Math.cos(angle)),
    im: sizes.map((size, k) => (2 * k === length ? 0 : -Math.sign(frequencies[k]) * size * Math.sin(angle))),
  };
}
