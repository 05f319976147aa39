/** The system (I + i a H) c = b of a time step, where H = −Δ + sV is real and symmetric. */
import type { ComplexArray } from '../../numerics/complex';
import { cocg } from '../../numerics/linear/cocg';
import { mean } from '../../numerics/statistics';
import type { Space } from './space';

const TOLERANCE = 1e-13;
const MAX_ITERATIONS = 500;

/** Improves the guess `c` in place, and says whether it succeeded. */
type ImplicitStep = (b: ComplexArray, c: ComplexArray) => boolean;

/** Divides each mode by 1 + i a (μ + shift). This is the whole step when sV is the constant `shift`. */
export function diagonalStep(a: number, eigenvalues: Float64Array, shift: number): ImplicitStep {
  const rates = eigenvalues.map((eigenvalue) => a * (eigenvalue + shift));
  const scales = rates.map((rate) => 1 / (1 + rate * rate));
  return ({ re, im }, c) => {
    for (let k = 0; k < rates.length; k++) {
      c.re[k] = (re[k] + rates[k] * im[k]) * scales[k];
      c.im[k] = (im[k] - rates[k] * re[k]) * scales[k];
    }
    return true;
  };
}

/** For sV given on the quadrature grid. H is applied by transforms, and its diagonal part preconditions. */
export function iterativeStep(a: number, space: Space, potential: Float64Array): ImplicitStep {
  const { eigenvalues } = space;
  /** out = own + factor·H·other. */
  const applyPart = (own: Float64Array, factor: number, other: Float64Array, out: Float64Array): void => {
    const samples = space.expand(other);
    for (let q = 0; q < samples.length; q++) samples[q] *= potential[q];
    const coupled = space.project(samples);
    for (let k = 0; k < out.length; k++) out[k] = own[k] + factor * (eigenvalues[k] * other[k] + coupled[k]);
  };
  const apply = ({ re, im }: ComplexArray, out: ComplexArray): void => {
    applyPart(re, -a, im, out.re);
    applyPart(im, a, re, out.im);
  };
  const precondition = diagonalStep(a, eigenvalues, mean(potential));
  const system = { apply, precondition, tolerance: TOLERANCE, maxIterations: MAX_ITERATIONS };
  return (b, c) => cocg(system, b, c).converged;
}
