import { History } from '../../numerics/fractional/history';
import { l1Weights } from '../../numerics/fractional/l1-weights';
import { adamsWeights, quadraticWeights, type QuadraticWeights } from '../../numerics/fractional/scheme-weights';
import { solveImplicitScalar, solveImplicitSystem } from '../../numerics/nonlinear/implicit-step';
import { gamma } from '../../numerics/special/gamma';
import type { Method } from './parameters';

const NEWTON_TOLERANCE = 1e-13;

/** D^α u = f(t, u) on a uniform grid. */
interface GridProblem {
  alpha: number;
  steps: number;
  /** H = h^α. */
  scale: number;
  initial: number;
  /** f(t_k, u). */
  f: (k: number, u: number) => number;
  /** u_1 and u_2, if the quadratic scheme is not to solve for them. */
  givenStart?: Float64Array;
}

/** Gives u_0, u_1, …, and stops short before a step that fails. */
type Scheme = (problem: GridProblem) => Float64Array;

/** Continues `known` by w_0 d_k + Σ_(j=1..k−1) w_(k−j) d_j + extra(k) = H f(t_k, u_k), where d_k = u_k − u_(k−1). */
function marchImplicitly(
  { steps, scale, f }: GridProblem,
  weights: Float64Array,
  known: readonly number[],
  extra: (k: number) => number = () => 0,
): Float64Array {
  const u = new Float64Array(steps + 1);
  u.set(known);
  const history = new History(weights);
  let k = 1;
  let increment = 0;
  const rate = (value: number): number => f(k, value);
  for (; k <= steps; k++) {
    if (k >= known.length) {
      const base = u[k - 1] - (history.sum() + extra(k)) / weights[0];
      u[k] = solveImplicitScalar(rate, scale / weights[0], base, u[k - 1] + increment, NEWTON_TOLERANCE);
    }
    if (!Number.isFinite(u[k])) break;
    increment = u[k] - u[k - 1];
    history.push(increment);
  }
  return u.subarray(0, k);
}

/** u_1 and u_2 from p d_1 + q d_2 = H f_1 and r d_1 + s d_2 = H f_2, for the parabola that both steps share. */
function coupledStart(
  { scale, initial, f }: GridProblem,
  { linear: a, curvature: b }: QuadraticWeights,
): Float64Array | undefined {
  const [p, q, r, s] = [a[0] - b[0], b[0], a[1] - b[0] - b[1], a[0] + b[0] + b[1]];
  const u = Float64Array.of(initial, initial);
  const { converged } = solveImplicitSystem(
    {
      linear: { rows: 2, columns: 2, data: Float64Array.of(p - q, q, r - s, s) },
      known: [p * initial, r * initial],
      f: (point, out) => out.set([scale * f(1, point[0]), scale * f(2, point[1])]),
    },
    u,
    NEWTON_TOLERANCE,
  );
  return converged ? u : undefined;
}

const quadratic: Scheme = (problem) => {
  const { alpha, steps, initial, givenStart } = problem;
  const weights = quadraticWeights(alpha, steps);
  const start = givenStart ?? coupledStart(problem, weights);
  if (!start) return Float64Array.of(initial);
  // d_2 − 2d_1: the first step borrows the curvature of the second.
  const borrowed = start[1] - start[0] - 2 * (start[0] - initial);
  return marchImplicitly(problem, weights.combined, [initial, ...start], (k) => weights.curvature[k - 1] * borrowed);
};

const l1: Scheme = (problem) => marchImplicitly(problem, l1Weights(problem.alpha, 1, problem.steps), [problem.initial]);

/** Predicts by the product rectangle rule, and corrects once by the product trapezoidal rule. */
const adams: Scheme = ({ alpha, steps, scale, initial, f }) => {
  const { predictor, corrector, start } = adamsWeights(alpha, steps);
  const [predictorScale, correctorScale] = [scale / gamma(alpha + 1), scale / gamma(alpha + 2)];
  const history = new History([predictor, corrector]);
  const u = new Float64Array(steps + 1).fill(initial);
  const firstRate = f(0, initial);
  for (let k = 1; k <= steps; k++) {
    history.push(f(k - 1, u[k - 1]));
    const predicted = initial + predictorScale * history.sum(0);
    u[k] = initial + correctorScale * (f(k, predicted) + history.sum(1) + (start[k] - corrector[k]) * firstRate);
    if (!Number.isFinite(u[k])) return u.subarray(0, k);
  }
  return u;
};

export const SCHEMES: Record<Method, Scheme> = { quadratic, l1, adams };
