import { stoppedAt } from '../../engine/failure-wording';
import { InputError } from '../../engine/input-error';
import type { Context, Solver } from '../../engine/solver';
import type { ComplexFormula } from '../../formula/formula';
import { complexDifference, largestComplexModulus, type ComplexArray } from '../../numerics/complex';
import { uniformGrid } from '../../numerics/grid';
import { allFinite, dot, largestModulus, scaled, weightedNorm } from '../../numerics/vector';
import { breaksBoundary } from './boundary';
import { figures } from './figures';
import { forcingOf } from './forcing';
import { hasInitialTerm, type Values } from './parameters';
import { allCoefficients, evolve, type Evolution, type Problem } from './scheme';
import { onParts, significantModes, spectralSpace, type Space } from './space';

/** Of the even grid on which the wave is drawn and its largest error is found. */
const VIEW_INTERVALS = 64;

const FAILURES = {
  stalled: 'the linear solver did not converge. Take more time steps, or weaken the potential.',
  overflow: 'the wave overflowed. Make the initial wave or the source smaller.',
};

function checkedSpace(values: Values): Space {
  for (const name of ['lengthX', 'lengthY'] as const) {
    if (!allFinite([values[name] ** 6, values[name] ** -6])) {
      throw new InputError(`${name} is too ${values[name] < 1 ? 'small' : 'large'} to compute with in doubles`, name);
    }
  }
  return spectralSpace(values);
}

function problemOf(values: Values, context: Context): Problem {
  const space = checkedSpace(values);
  const potential = scaled(context.formula('potential').grid(space.x, space.y), values.strength);
  return {
    space,
    initial: significantModes(space, context.complexFormula('initial').grid(space.x, space.y)),
    potential: potential.every((value) => value === potential[0]) ? potential[0] : potential,
    forcing: forcingOf(values, context.complexFormula('source'), space),
  };
}

/** `progress` maps this run's share of the work onto the whole. */
function evolved(values: Values, problem: Problem, context: Context, progress: (own: number) => number): Evolution {
  const { alpha, derivative, method, strength, T, nt, degree, lengthX, lengthY } = values;
  const formulas = [context.complexFormula('initial'), context.formula('potential'), context.complexFormula('source')];
  const inputs = [alpha, derivative, method, strength, T, nt, degree, lengthX, lengthY, ...formulas];
  return context.stage('evolution', inputs, () => evolve(values, problem, (own) => context.progress(progress(own))));
}

function finalCoefficients(space: Space, { active, levels }: Evolution): ComplexArray {
  return allCoefficients(space, active, levels[levels.length - 1].state);
}

/** The L² errors, and the order from a second run with half the steps. */
function errorMetrics(
  values: Values,
  problem: Problem,
  evolution: Evolution,
  truth: ComplexArray,
  context: Context,
): Record<string, number | undefined> {
  const { space } = problem;
  const partErrors = (run: Evolution): number[] => {
    const { re, im } = complexDifference(onParts(space.expand, finalCoefficients(space, run)), truth);
    return [weightedNorm(re, space.weights), weightedNorm(im, space.weights)];
  };
  const [errorL2Re, errorL2Im] = partErrors(evolution);
  const errorL2 = Math.hypot(errorL2Re, errorL2Im);
  const nt = Math.floor(values.nt / 2);
  const coarse = nt > 0 ? evolved({ ...values, nt }, problem, context, (own) => (2 + own) / 3) : undefined;
  const ratio = coarse && !coarse.failure ? Math.hypot(...partErrors(coarse)) / errorL2 : NaN;
  const order = Math.log(ratio) / Math.log(values.nt / nt);
  return { errorL2, errorL2Re, errorL2Im, order: Number.isFinite(order) ? order : undefined };
}

function warnOfIllPosedData(
  values: Values,
  problem: Problem,
  exact: ComplexFormula | undefined,
  context: Context,
): void {
  const { space, forcing } = problem;
  const initial = context.complexFormula('initial');

  const initialSize = largestComplexModulus(initial.grid(space.x, space.y));
  const subject = breaksBoundary(values, initial.over, initialSize)
    ? 'The initial wave'
    : exact &&
        breaksBoundary(
          values,
          (x, y) => exact.over(x, y, values.T),
          largestComplexModulus(exact.grid(space.x, space.y, values.T)),
        )
      ? 'The exact solution'
      : undefined;
  if (subject) {
    const fault = values.method === 'legendre' ? 'does not vanish on the walls' : 'is not periodic on this box';
    context.warn(`${subject} ${fault}, so this basis solves a different problem from the one stated.`);
  }
  if (hasInitialTerm(values) && !forcing && initialSize > 0) {
    context.warn(
      'With the Riemann-Liouville derivative, an initial wave and no source, the result has no useful limit: it shrinks to zero as the step does. Use Caputo’s derivative.',
    );
  }
}

export const solve: Solver<Values> = (values, context) => {
  const problem = problemOf(values, context);
  const { space } = problem;
  const exact = values.exact === '' ? undefined : context.complexFormula('exact');
  const [x, y] = [values.lengthX, values.lengthY].map((length) => uniformGrid(0, length, VIEW_INTERVALS));
  const truth = exact && { onRule: exact.grid(space.x, space.y, values.T), onView: exact.grid(x, y, values.T) };
  warnOfIllPosedData(values, problem, exact, context);

  const evolution = evolved(values, problem, context, (own) => (exact ? (2 * own) / 3 : own));
  const { times, masses, failure } = evolution;
  const picture = { space, evolution, exact, x, y, view: space.expandOn(x, y) };
  if (failure) {
    context.warn(stoppedAt({ t: times[times.length - 1] }, FAILURES[failure]));
    return { metrics: {}, figures: () => figures(values, picture) };
  }

  const final = finalCoefficients(space, evolution);
  const error = truth && complexDifference(onParts(picture.view, final), truth.onView);
  const atProbe = space.modesAt(values.probeX, values.probeY);
  return {
    metrics: {
      ...(truth && errorMetrics(values, problem, evolution, truth.onRule, context)),
      errorMax: error && largestComplexModulus(error),
      mass: masses[values.nt],
      massRatio: masses[0] > 0 ? largestModulus(masses.subarray(1)) / masses[0] : undefined,
      probeRe: dot(atProbe, final.re),
      probeIm: dot(atProbe, final.im),
    },
    figures: () => figures(values, { ...picture, error }),
  };
};
