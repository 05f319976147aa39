import type { Iterate } from '../../engine/inverse/iteration-figures';
import { factorLu } from '../../numerics/linear/lu';
import { iterationOutcome, type IterationOutcome, type IterationStatus } from '../../numerics/nonlinear/outcome';
import { addScaled, allFinite, largestModulus, scaled } from '../../numerics/vector';
import { inner, normalMatrix, squaredSensitivity } from './linearisation';
import { pointAt, type Objective, type Point } from './objective';
import type { SearchValues } from './search-parameters';

/** Relative to the trace of F′*F′. A smaller penalty would leave its rounding errors in charge of the step. */
const LEAST_PENALTY = 1e-12;

export interface Search {
  start: Point;
  end: Point;
  iterates: Iterate[];
  outcome: IterationOutcome;
}

/** The change to make to the weight at a point. */
type Stepper = (point: Point) => Float64Array;

export function clip(weight: Float64Array, { weightMin, weightMax }: SearchValues): Float64Array {
  return weight.map((value) => Math.min(weightMax, Math.max(weightMin, value)));
}

/** Fletcher-Reeves directions without restarts, and the step length that minimises the linearised J. */
function conjugateGradients({ model, penalty, prior }: Objective): Stepper {
  let direction: Float64Array = new Float64Array(prior.length);
  let previous = Infinity;
  return ({ gradient, response }) => {
    const current = inner(gradient, gradient);
    direction = scaled(direction, current / previous);
    addScaled(direction, -1, gradient);
    previous = current;
    const curvature = squaredSensitivity(model, response, direction) + penalty * inner(direction, direction);
    return scaled(direction, -inner(gradient, direction) / curvature);
  };
}

/** −(F′*F′ + εI)⁻¹ G. */
function gaussNewton({ model, penalty }: Objective): Stepper {
  return ({ gradient, response }) => {
    const normal = normalMatrix(model, response);
    const diagonal = Array.from(gradient, (_, q) => q * (normal.columns + 1));
    const shift = Math.max(penalty, LEAST_PENALTY * diagonal.reduce((total, at) => total + normal.data[at], 0));
    for (const at of diagonal) normal.data[at] += shift;
    return factorLu(normal).solve(scaled(gradient, -1));
  };
}

/** Minimises J from the prior, keeping each iterate within the bounds. */
export function search(objective: Objective, settings: SearchValues, progress?: (fraction: number) => void): Search {
  const stepAt = (settings.method === 'cg' ? conjugateGradients : gaussNewton)(objective);
  const start = pointAt(objective, objective.prior);
  const iterates: Iterate[] = [{ profile: start.weight, residual: start.residual }];
  let point = start;
  const stop = (status: IterationStatus): Search => ({
    start,
    end: point,
    iterates,
    outcome: iterationOutcome(status, iterates.length - 1),
  });
  while (largestModulus(point.gradient) !== 0) {
    if (iterates.length > settings.maxIter) return stop('exhausted');
    const moved = stepAt(point);
    if (!allFinite(moved)) return stop('notFinite');
    addScaled(moved, 1, point.weight);
    const next = pointAt(objective, clip(moved, settings));
    const change = Math.abs(next.value - point.value);
    point = next;
    iterates.push({ profile: point.weight, residual: point.residual, change });
    if (change < settings.tolerance) break;
    progress?.(iterates.length / settings.maxIter);
  }
  return stop('converged');
}
