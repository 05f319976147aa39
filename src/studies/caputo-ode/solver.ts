import { stoppedAt } from '../../engine/failure-wording';
import { formatNumber } from '../../engine/format';
import type { Context, Solver } from '../../engine/solver';
import { timeGrid } from '../../numerics/grid';
import { interpolate } from '../../numerics/interpolation';
import { allFinite, difference, largestModulus } from '../../numerics/vector';
import { figures } from './figures';
import type { Values } from './parameters';
import { SCHEMES } from './schemes';
import type { Trajectory } from './trajectory';

/** Half of this is the fewest steps that the quadratic scheme can take. */
const FEWEST_STEPS_FOR_ORDER = 4;
const INITIAL_TOLERANCE = 1e-9;
/** An error this many times the size of the exact solution is an instability. */
const UNSTABLE_ERROR = 10;

/** An exact solution that overflows is dropped, since the run may still have something to show. */
function sampleExact({ exact }: Values, times: Float64Array, context: Context): Float64Array | undefined {
  if (exact === '') return undefined;
  const formula = context.formula('exact');
  const samples = formula.over(times);
  if (allFinite(samples)) return samples;
  const overflow = samples.findIndex((value) => !Number.isFinite(value));
  const tail = samples.subarray(overflow);
  // Anything but an infinite tail is a fault of the formula, which `sample` refuses.
  if (tail.length < 2 || tail.some((value) => Math.abs(value) !== Infinity)) return formula.sample(times);
  context.warn(
    `The exact solution is too large to represent from t = ${formatNumber(times[overflow])}, so no errors are given.`,
  );
  return undefined;
}

function integrate(values: Values, steps: number, context: Context): Trajectory {
  const { alpha, T, u0, method, start } = values;
  const times = timeGrid(T, steps);
  const exact = sampleExact(values, times.subarray(1), context);
  const u = SCHEMES[method]({
    alpha,
    steps,
    scale: (T / steps) ** alpha,
    initial: u0,
    f: context.formula('f').partial(times),
    givenStart: start === 'exact' ? exact?.subarray(0, 2) : undefined,
  });
  const errors = exact && difference(u.subarray(1), exact).map(Math.abs);
  return { times, u, exact, errors, isComplete: u.length === times.length };
}

function largestError({ errors, isComplete }: Trajectory): number | undefined {
  return errors && isComplete ? largestModulus(errors) : undefined;
}

function observedOrder(values: Values, error: number | undefined, context: Context): number | undefined {
  if (!error || values.nt < FEWEST_STEPS_FOR_ORDER) return undefined;
  const coarseError = largestError(integrate(values, Math.floor(values.nt / 2), context));
  return coarseError ? Math.log2(coarseError / error) : undefined;
}

function checkInitialValue({ exact, u0 }: Values, context: Context): void {
  if (exact === '') return;
  const atZero = context.formula('exact').at(0);
  if (Math.abs(atZero - u0) > INITIAL_TOLERANCE * Math.max(1, Math.abs(u0)))
    context.warn(
      `The exact solution starts at ${formatNumber(atZero, 10)}, but u0 is ${formatNumber(u0, 10)}, so the errors compare two different problems.`,
    );
}

function checkOutcome(
  { method, u0 }: Values,
  { times, u, exact, errors, isComplete }: Trajectory,
  context: Context,
): void {
  const isExplicit = method === 'adams';
  const remedy = isExplicit ? 'Take more steps or an implicit method' : 'Take more steps';
  if (!isComplete) {
    const fault = isExplicit ? 'the solution is no longer finite' : 'Newton’s method found no solution';
    const advice = `${remedy}; check that f is finite there, and lower T if the true solution blows up.`;
    context.warn(stoppedAt({ t: times[u.length] }, `${fault}. ${advice}`));
  } else if (isExplicit && exact && errors) {
    const size = Math.max(1, Math.abs(u0), largestModulus(exact));
    const index = errors.findIndex((error) => error > UNSTABLE_ERROR * size);
    if (index >= 0)
      context.warn(
        `The Adams method looks unstable: it has left the exact solution by t = ${formatNumber(times[index + 1])}. ${remedy}.`,
      );
  }
}

export const solve: Solver<Values> = (values, context) => {
  const trajectory = integrate(values, values.nt, context);
  const { times, u, errors, isComplete } = trajectory;
  checkInitialValue(values, context);
  checkOutcome(values, trajectory, context);
  const errorMax = largestError(trajectory);
  return {
    metrics: {
      errorMax,
      errorEnd: isComplete ? errors?.at(-1) : undefined,
      order: observedOrder(values, errorMax, context),
      probe: values.probeT <= times[u.length - 1] ? interpolate(times, u, values.probeT) : undefined,
    },
    figures: () => figures(values, trajectory, context),
  };
};
