import { complexArray, complexQuotient, type Complex, type ComplexArray } from '../complex';
import { norm } from '../vector';
import type { KrylovOutcome, KrylovSystem } from './krylov';
import { requireLength } from './matrix';

/**
 * Conjugate orthogonal conjugate gradients, for a complex symmetric (Aᵀ = A, not Hermitian) matrix and preconditioner.
 * Improves the guess `x` in place. After a breakdown it keeps the last iterate and reports no convergence.
 */
export function cocg(system: KrylovSystem<ComplexArray>, b: ComplexArray, x: ComplexArray): KrylovOutcome {
  const size = b.re.length;
  requireLength(x.re, size);
  const scale = length(b);
  if (scale === 0) {
    x.re.fill(0);
    x.im.fill(0);
    return { converged: true, iterations: 0, residual: 0 };
  }
  const remainder = { re: b.re.slice(), im: b.im.slice() };
  const direction = complexArray(size);
  const image = complexArray(size);
  system.apply(x, image);
  combine(remainder, remainder, { re: -1, im: 0 }, image);

  let residual = length(remainder) / scale;
  let previous: Complex = { re: 1, im: 0 };
  let iterations = 0;
  for (; residual > system.tolerance && iterations < system.maxIterations; iterations++) {
    system.precondition?.(remainder, image);
    const preconditioned = system.precondition ? image : remainder;
    const product = bilinear(remainder, preconditioned);
    combine(direction, preconditioned, complexQuotient(product, previous), direction);
    previous = product;
    system.apply(direction, image);
    const step = complexQuotient(product, bilinear(direction, image));
    if (!Number.isFinite(step.re + step.im)) break;
    combine(x, x, step, direction);
    combine(remainder, remainder, { re: -step.re, im: -step.im }, image);
    residual = length(remainder) / scale;
  }
  return { converged: residual <= system.tolerance, iterations, residual };
}

function length({ re, im }: ComplexArray): number {
  return Math.hypot(norm(re), norm(im));
}

/** Σ a_k b_k, without conjugation. */
function bilinear(a: ComplexArray, b: ComplexArray): Complex {
  let re = 0;
  let im = 0;
  for (let k = 0; k < a.re.length; k++) {
    re += a.re[k] * b.re[k] - a.im[k] * b.im[k];
    im += a.re[k] * b.im[k] + a.im[k] * b.re[k];
  }
  return { re, im };
}

/** out = a + factor · b; `out` may be either of them. */
function combine(out: ComplexArray, a: ComplexArray, factor: Complex, b: ComplexArray): void {
  for (let k = 0; k < out.re.length; k++) {
    const re = b.re[k];
    const im = b.im[k];
    out.re[k] = a.re[k] + factor.re * re - factor.im * im;
    out.im[k] = a.im[k] + factor.re * im + factor.im * re;
  }
}
