import { norm } from '../vector';
import { AndersonMixer } from './anderson';
import { iterationOutcome, type IterationOutcome } from './outcome';
import type { StepTest } from './step-tests';

interface FixedPointOptions {
  maxIterations: number;
  /** Sees the step g(x) − x and the image g(x). */
  isSettled: StepTest;
  /** How many earlier iterates Anderson mixing draws on. The default, 0, is plain iteration. */
  depth?: number;
  /** Give up as `stalled` once a step is longer than this times the one before, to hand over to Newton's method. */
  contraction?: number;
}

/**
 * Solves x = g(x), improving `x` in place; `map` writes every entry of g(x) to `out`. Each iteration is one call of
 * `map`. On convergence x is what the last call wrote, so whatever else that call computed belongs to it.
 */
export function fixedPoint(
  map: (x: Float64Array, out: Float64Array) => void,
  x: Float64Array,
  { maxIterations, isSettled, depth = 0, contraction = Infinity }: FixedPointOptions,
): IterationOutcome {
  const image = new Float64Array(x.length);
  const step = new Float64Array(x.length);
  const mixer = depth > 0 ? new AndersonMixer(depth, x.length) : undefined;
  let previousLength = Infinity;
  for (let iteration = 1; iteration <= maxIterations; iteration++) {
    map(x, image);
    for (let i = 0; i < x.length; i++) step[i] = image[i] - x[i];
    const length = norm(step);
    if (!Number.isFinite(length)) return iterationOutcome('notFinite', iteration);
    x.set(image);
    if (isSettled(step, image)) return iterationOutcome('converged', iteration);
    if (length > contraction * previousLength) return iterationOutcome('stalled', iteration);
    previousLength = length;
    mixer?.mix(image, step, x);
  }
  return iterationOutcome('exhausted', maxIterations);
}
