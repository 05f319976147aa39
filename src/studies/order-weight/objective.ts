import { addScaled, difference, norm } from '../../numerics/vector';
import { adjoint, inner } from './linearisation';
import type { Model } from './model';
import { respond, type Response } from './trace';

const DIFFERENCE_STEP = 1e-4;

/** J(μ) = ‖F(μ) − data‖²/2 + penalty·‖μ − prior‖²/2. */
export interface Objective {
  model: Model;
  /** A trace. */
  data: Float64Array;
  prior: Float64Array;
  penalty: number;
}

/** J and its gradient at one weight. */
export interface Point {
  weight: Float64Array;
  response: Response;
  residual: number;
  value: number;
  gradient: Float64Array;
}

function valueAt({ prior, penalty }: Objective, weight: Float64Array, residual: number): number {
  const departure = difference(weight, prior);
  return (residual ** 2 + penalty * inner(departure, departure)) / 2;
}

export function pointAt(objective: Objective, weight: Float64Array): Point {
  const { model, data, prior, penalty } = objective;
  const response = respond(model, weight, true);
  const [misfit, departure] = [difference(response.trace, data), difference(weight, prior)];
  const gradient = adjoint(model, response, misfit);
  addScaled(gradient, penalty, departure);
  const residual = norm(misfit);
  return { weight, response, residual, gradient, value: valueAt(objective, weight, residual) };
}

/** The adjoint slope of J along a direction, and its relative gap from a central difference. */
export function checkGradient(
  objective: Objective,
  at: Point,
  direction: Float64Array,
): { slope: number; gradCheck?: number } {
  const [behind, ahead] = [-DIFFERENCE_STEP, DIFFERENCE_STEP].map((step) => {
    const weight = at.weight.map((value, q) => value + step * direction[q]);
    return valueAt(objective, weight, norm(difference(respond(objective.model, weight).trace, objective.data)));
  });
  const slope = inner(at.gradient, direction);
  const gap = Math.abs((ahead - behind) / (2 * DIFFERENCE_STEP * slope) - 1);
  return { slope, gradCheck: Number.isFinite(gap) ? gap : undefined };
}
