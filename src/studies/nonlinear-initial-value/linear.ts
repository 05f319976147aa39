import type { CurvesFigure, FieldFigure } from '../../engine/figure';
import { formatPercent } from '../../engine/format';
import { comparisonFigure } from '../../engine/inverse/comparison';
import { isSolvedFor } from '../../engine/inverse/data-parameters';
import { invert, recoverAtNoise, type Inversion } from '../../engine/inverse/inversion';
import { linearSolution } from '../../engine/inverse/solution';
import type { Current } from '../../engine/parameter';
import type { Context, Solution } from '../../engine/solver';
import { gradedGrid } from '../../numerics/grid';
import { sineCoefficients, sineSynthesis } from '../../numerics/transforms/sine-cosine';
import { concatenate } from '../../numerics/vector';
import { solutionFigure } from './figures';
import { decayRates, relaxation, sampleInside } from './modes';
import { menu, type Values } from './parameters';
import { probes, problemOf } from './problem';

const PAPER_ORDERS = [0.05, 0.15, 0.25];
const PAPER_NOISE = [0.01, 0.005, 0.001];
/** The times drawn crowd towards 0, where a small order does most of its work. */
const DRAWN_STEPS = 40;
const DRAWN_GRADING = 2;

/** The sine coefficients at any time, from the values of the initial state. */
function evolution(values: Values, initial: Float64Array): (t: number) => Float64Array {
  const coefficients = sineCoefficients(initial);
  const remaining = relaxation(values.alpha, decayRates(values, initial.length - 1));
  return (t) => remaining(t).map((share, n) => share * coefficients[n]);
}

function inversionOf(values: Current<Values>, context: Context): Inversion {
  const { alpha, beta, reactionRate, T, nx, refine } = values;
  const simulate = (): Float64Array => {
    const initial = context.formula('initial');
    return context.stage('final state', [initial, alpha, beta, reactionRate, T, nx, refine], () =>
      sineSynthesis(evolution(values, sampleInside(initial, refine * nx))(T), nx),
    );
  };
  return invert(values, context, menu, problemOf(values, context, simulate));
}

function surface(values: Values, context: Context, recovered: Float64Array): FieldFigure {
  const { alpha, beta, reactionRate, T, nx, refine } = values;
  const times = gradedGrid(0, T, DRAWN_STEPS, DRAWN_GRADING);
  const draw = (origin: 'true' | 'recovered', initial: Float64Array): FieldFigure => {
    const stateAt = evolution(values, initial);
    return solutionFigure(origin, nx, times, (j) => stateAt(times[j]));
  };
  if (!isSolvedFor(values)) return draw('recovered', recovered);
  const initial = context.formula('initial');
  return context.stage('surface', [initial, alpha, beta, reactionRate, T, nx, refine], () =>
    draw('true', sampleInside(initial, refine * nx)),
  );
}

function paperFigure(values: Current<Values>, context: Context): CurvesFigure {
  const quiet = { ...context, warn: (): void => undefined };
  const inversions = PAPER_ORDERS.map((alpha) => inversionOf({ ...values, alpha }, quiet));
  return comparisonFigure(
    inversions[0].problem.unknown,
    {
      id: 'noise-levels',
      title: 'Three noise levels',
      caption: 'The paper’s noise levels under the current method and rule. Step through its three orders.',
      frames: { label: 'α', values: Float64Array.from(PAPER_ORDERS) },
    },
    PAPER_NOISE.map((level) => ({
      label: formatPercent(level),
      y: concatenate(inversions.map((inversion) => recoverAtNoise(inversion, level, values.seed))),
    })),
  );
}

export function solveLinear(values: Current<Values>, context: Context): Solution {
  const inversion = inversionOf(values, context);
  const { problem, reconstruction } = inversion;
  return linearSolution(inversion, {
    metrics: { ...probes(problem, values.probeX, reconstruction), iterations: 1, converged: 1 },
    figures: () => [
      surface(values, context, reconstruction),
      ...(isSolvedFor(values) ? [paperFigure(values, context)] : []),
    ],
  });
}
