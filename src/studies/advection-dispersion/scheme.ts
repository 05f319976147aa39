import type { RealFormula } from '../../formula/formula';
import { factorLu } from '../../numerics/linear/lu';
import { multiplyVector } from '../../numerics/linear/products';
import { applyKronecker } from '../../numerics/linear/tensor';
import { newton, type Linearisation, type NewtonProblem } from '../../numerics/nonlinear/newton';
import type { IterationOutcome } from '../../numerics/nonlinear/outcome';
import type { StepTest } from '../../numerics/nonlinear/step-tests';
import { addScaled, difference, largestModulus } from '../../numerics/vector';
import { addTerm, project } from './assembly';
import type { LinearSystem } from './system';

const MAX_STEPS = 30;
const STEP_TOLERANCE = 1e-9;
/** A step below this that has not halved is rounding, which the even grid of collocation amplifies greatly. */
const ROUNDING_FLOOR = 1e-3;
const DIFFERENCE_STEP = 1e-6;
/** Slopes this close differ only by the rounding in their difference quotients. */
const SAME_SLOPE = 1e-8;

type Reaction = (u: Float64Array) => Float64Array;

function expand({ time, space }: LinearSystem, coefficients: Float64Array): Float64Array {
  return applyKronecker([time.trials, space.trials], coefficients);
}

function solutionOnGrid(system: LinearSystem, coefficients: Float64Array): Float64Array {
  const u = expand(system, coefficients);
  addScaled(u, 1, system.lifting);
  return u;
}

function reactionOnGrid({ time, space, lifting }: LinearSystem, formula: RealFormula): Reaction {
  const [x, t] = [space.tests.nodes, time.tests.nodes];
  if (!formula.uses('u')) {
    const fixed = formula.grid(x, t, 0);
    return () => fixed;
  }
  const places = lifting.map((_, k) => x[k % x.length]);
  const times = lifting.map((_, k) => t[Math.floor(k / x.length)]);
  return (u) => formula.over(places, times, u);
}

/** −∂r/∂u, by a central difference. */
function decayRate(reaction: Reaction, u: Float64Array): Float64Array {
  const steps = u.map((value) => DIFFERENCE_STEP * (1 + Math.abs(value)));
  const [above, below] = [1, -1].map((sign) => reaction(u.map((value, k) => value + sign * steps[k])));
  return steps.map((step, k) => (below[k] - above[k]) / (2 * step));
}

function newtonProblem(system: LinearSystem, reaction: Reaction): NewtonProblem {
  const { matrix, rightSide, time, space } = system;
  let latest: { rate: Float64Array; factors: Linearisation } | undefined;
  return {
    residual(coefficients, out) {
      multiplyVector(matrix, coefficients, out);
      addScaled(out, -1, rightSide);
      addScaled(out, -1, project(time.tests, space.tests, reaction(solutionOnGrid(system, coefficients))));
    },
    linearise(coefficients) {
      const rate = decayRate(reaction, solutionOnGrid(system, coefficients));
      if (latest && largestModulus(difference(rate, latest.rate)) <= SAME_SLOPE * largestModulus(latest.rate)) {
        return latest.factors;
      }
      const jacobian = { ...matrix, data: matrix.data.slice() };
      addTerm(jacobian, time, space, rate);
      latest = { rate, factors: factorLu(jacobian) };
      return latest.factors;
    },
  };
}

/** Judges a step by how far it moves the solution, since the coefficients are much worse conditioned. */
function settles(system: LinearSystem): StepTest {
  let previous = Infinity;
  return (step, coefficients) => {
    const change = largestModulus(expand(system, step));
    const size = largestModulus(solutionOnGrid(system, coefficients));
    const hasStalled = change > previous / 2;
    previous = change;
    return change <= (hasStalled ? ROUNDING_FLOOR : STEP_TOLERANCE) * size;
  };
}

/** The coefficients c_ji, by Newton's method from zero. One step is enough unless the reaction depends on u. */
export function solveCoefficients(
  system: LinearSystem,
  reaction: RealFormula,
): { coefficients: Float64Array; outcome: IterationOutcome } {
  const coefficients = new Float64Array(system.rightSide.length);
  const outcome = newton(newtonProblem(system, reactionOnGrid(system, reaction)), coefficients, {
    maxIterations: MAX_STEPS,
    isSettled: reaction.uses('u') ? settles(system) : (): boolean => true,
  });
  return { coefficients, outcome };
}
