import stdlibGamma from '@stdlib/math-base-special-gamma';
import stdlibLogGamma from '@stdlib/math-base-special-gammaln';

/** Γ(x); not finite at the poles 0, −1, −2, … */
export function gamma(x: number): number {
  return stdlibGamma(x);
}

/** log |Γ(x)|. */
export function logGamma(x: number): number {
  return stdlibLogGamma(x);
}

/** 1/Γ(x), which is 0 at the poles of Γ. */
export function reciprocalGamma(x: number): number {
  return x <= 0 && Number.isInteger(x) ? 0 : 1 / stdlibGamma(x);
}
