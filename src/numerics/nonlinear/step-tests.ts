import { largestModulus, norm } from '../vector';

/** Whether an iteration may stop, given its latest step and the point x that the step led to. */
export type StepTest = (step: Float64Array, x: Float64Array) => boolean;

/** max |step| ≤ tolerance · max(floor, max |x|). */
export function smallStep(tolerance: number, floor = 0): StepTest {
  return (step, x) => largestModulus(step) <= tolerance * Math.max(floor, largestModulus(x));
}

/** ‖step‖ ≤ tolerance · ‖x‖, in the Euclidean norm. */
export function smallStepInNorm(tolerance: number): StepTest {
  return (step, x) => norm(step) <= tolerance * norm(x);
}
