import { addScaled, dot } from '../../numerics/vector';

const MOST_STEPS = 1000;

export interface Descent {
  coefficients: Float64Array;
  steps: number;
  /** The norm of the last gradient. */
  gradient: number;
}

/**
 * The paper's conjugate gradients, from a = 0, on a·Ha − 2 b·a with a diagonal H. Unlike a linear solver it forms the
 * gradient G = 2(Ha − b) afresh at each step, and stops on its absolute size.
 */
export function descend(H: Float64Array, b: Float64Array, tolerance: number): Descent {
  const a = new Float64Array(b.length);
  const G = b.map((value) => -2 * value);
  const d = G.map((value) => -value);
  let squared = dot(G, G);
  let steps = 0;
  for (; steps < MOST_STEPS && Math.sqrt(squared) > tolerance; steps++) {
    let bend = 0;
    for (let n = 0; n < d.length; n++) bend += H[n] * d[n] * d[n];
    const length = -dot(G, d) / (2 * bend);
    if (!Number.isFinite(length)) break;
    addScaled(a, length, d);
    for (let n = 0; n < a.length; n++) G[n] = 2 * (H[n] * a[n] - b[n]);
    const previous = squared;
    squared = dot(G, G);
    for (let n = 0; n < d.length; n++) d[n] = (squared / previous) * d[n] - G[n];
  }
  return { coefficients: a, steps, gradient: Math.sqrt(squared) };
}
