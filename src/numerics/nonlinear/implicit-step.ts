/**
 * Newton's method for the equations of an implicit step, whose nonlinear part f has no known derivative. Only f is
 * differenced: a difference of the whole residual would lose the slope beside a huge known term.
 */
import { factorLu } from '../linear/lu';
import { createMatrix, identityMatrix, type Matrix } from '../linear/matrix';
import { multiplyVector } from '../linear/products';
import { newton, type NewtonOutcome } from './newton';

/** Near the cube root of the rounding unit, which balances truncation against rounding in a central difference. */
const DIFFERENCE_STEP = 1e-6;
const MAX_ITERATIONS = 50;

function scaleOf(u: number): number {
  return Math.max(1, Math.abs(u));
}

/** f′(u), to about ten digits. */
export function centralDifference(f: (u: number) => number, u: number): number {
  const step = DIFFERENCE_STEP * scaleOf(u);
  return (f(u + step) - f(u - step)) / (2 * step);
}

/**
 * Solves u = known + weight · f(u), until an update is at most tolerance · max(1, |u|). Returns NaN after 50 updates
 * or on a value that is not finite. It allocates nothing, so it may be called at every node of a large grid.
 */
export function solveImplicitScalar(
  f: (u: number) => number,
  weight: number,
  known: number,
  guess: number,
  tolerance: number,
): number {
  let u = guess;
  for (let iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
    const residual = u - known - weight * f(u);
    if (residual === 0) return u;
    const slope = 1 - weight * centralDifference(f, u);
    const update = residual / slope;
    u -= update;
    if (!Number.isFinite(u) || !Number.isFinite(slope)) break;
    if (Math.abs(update) <= tolerance * scaleOf(u)) return u;
  }
  return NaN;
}

/** L u = known + f(u), in a few unknowns. */
interface ImplicitSystem {
  /** L; the identity if absent. */
  linear?: Matrix;
  known: ArrayLike<number>;
  /** Writes every entry of f(u) to `out`. */
  f(u: Float64Array, out: Float64Array): void;
}

/** Improves the guess `u` in place, until every update is at most tolerance · max(1, |u_i|), in at most 50 steps. */
export function solveImplicitSystem(system: ImplicitSystem, u: Float64Array, tolerance: number): NewtonOutcome {
  const linear = system.linear ?? identityMatrix(u.length);
  const nonlinear = new Float64Array(u.length);
  return newton(
    {
      residual(point, out) {
        system.f(point, nonlinear);
        multiplyVector(linear, point, out);
        for (let i = 0; i < out.length; i++) out[i] = out[i] - system.known[i] - nonlinear[i];
      },
      linearise(point) {
        const jacobian = differenceJacobian(system, point);
        for (let k = 0; k < jacobian.data.length; k++) jacobian.data[k] = linear.data[k] - jacobian.data[k];
        return factorLu(jacobian);
      },
    },
    u,
    {
      maxIterations: MAX_ITERATIONS,
      isSettled: (step, point) => step.every((update, i) => Math.abs(update) <= tolerance * scaleOf(point[i])),
    },
  );
}

/** ∂f_i/∂u_j by central differences. */
function differenceJacobian(system: ImplicitSystem, u: Float64Array): Matrix {
  const size = u.length;
  const jacobian = createMatrix(size, size);
  const above = new Float64Array(size);
  const below = new Float64Array(size);
  for (let j = 0; j < size; j++) {
    const centre = u[j];
    const step = DIFFERENCE_STEP * scaleOf(centre);
    u[j] = centre + step;
    system.f(u, above);
    u[j] = centre - step;
    system.f(u, below);
    u[j] = centre;
    for (let i = 0; i < size; i++) jacobian.data[i * size + j] = (above[i] - below[i]) / (2 * step);
  }
  return jacobian;
}
