import { reciprocalGamma } from '../../numerics/special/gamma';

/** A reproducing kernel, differentiated to order p in its first argument and q in its second. */
export type Kernel = (p: number, q: number) => (first: number, second: number) => number;

/** The terms c x^i z^j of the space kernel for x ≤ z, as [c, i, j]. */
// prettier-ignore
const SPACE_TERMS = [
  [1, 1, 1], [-1, 1, 3],
  [1 / 4, 2, 2], [-1 / 4, 2, 3],
  [-1, 3, 1], [-1 / 4, 3, 2], [79 / 63, 3, 3], [-1 / 144, 3, 4], [1 / 240, 3, 5], [-1 / 720, 3, 6], [1 / 5040, 3, 7],
  [-1 / 240, 5, 2], [1 / 240, 5, 3],
  [1 / 720, 6, 1], [-1 / 720, 6, 3],
  [-1 / 5040, 7, 0], [1 / 5040, 7, 3],
] as const;

const SPACE_DEGREE = 7;
const SMALLEST_TERM = 1e-17;

/** Extends a kernel that is given for first ≤ second, by K_pq(a, b) = K_qp(b, a). */
function symmetric(ordered: Kernel): Kernel {
  return (p, q) => {
    const [direct, mirrored] = [ordered(p, q), ordered(q, p)];
    return (a, b) => (a <= b ? direct(a, b) : mirrored(b, a));
  };
}

/** n (n − 1) … (n − k + 1), the factor that k derivatives give the nth power. */
function fallingFactorial(n: number, k: number): number {
  return k === 0 ? 1 : n * fallingFactorial(n - 1, k - 1);
}

/** Reproduces the functions with v(0) = v(1) = 0 under the norm v′(0)² + v″(0)² + ∫ (v⁗)². The orders are whole. */
export const spaceKernel: Kernel = symmetric((p, q) => {
  const terms = SPACE_TERMS.filter(([, i, j]) => i >= p && j >= q).map(([c, i, j]) => ({
    c: c * fallingFactorial(i, p) * fallingFactorial(j, q),
    i: i - p,
    j: j - q,
  }));
  const [xPowers, zPowers] = [new Float64Array(SPACE_DEGREE + 1).fill(1), new Float64Array(SPACE_DEGREE + 1).fill(1)];
  return (x, z) => {
    for (let k = 1; k <= SPACE_DEGREE; k++) {
      xPowers[k] = x * xPowers[k - 1];
      zPowers[k] = z * zPowers[k - 1];
    }
    return terms.reduce((total, { c, i, j }) => total + c * xPowers[i] * zPowers[j], 0);
  };
});

/** ₂F₁(q − 2, 1; 4 − p; ratio) for 0 ≤ ratio ≤ 1. At 1, where the series is slowest, Gauss's sum gives it. */
function hypergeometric(p: number, q: number, ratio: number): number {
  if (ratio === 1) return (3 - p) / (5 - p - q);
  let total = 0;
  for (let n = 0, term = 1; Math.abs(term) >= SMALLEST_TERM; n++) {
    total += term;
    term *= (ratio * (n + q - 2)) / (n + 4 - p);
  }
  return total;
}

/** Reproduces the functions with v(0) = 0 under the norm v′(0)² + v″(0)² + ∫ (v‴)². The derivatives are Caputo's. */
export const timeKernel: Kernel = symmetric((p, q) => {
  const linear = reciprocalGamma(2 - p) * reciprocalGamma(2 - q);
  const quadratic = reciprocalGamma(3 - p) * reciprocalGamma(3 - q);
  const remainder = reciprocalGamma(4 - p) * reciprocalGamma(3 - q);
  return (t, s) =>
    t ** (1 - p) * s ** (1 - q) * (linear + t * s * (quadratic + remainder * t * hypergeometric(p, q, t / s)));
});
