import type { CurvesFigure, Figure } from '../../engine/figure';
import { formatNumber } from '../../engine/format';
import { comparisonFigure, type Variant } from '../../engine/inverse/comparison';
import { errorMetrics, type Profile } from '../../engine/inverse/profiles';
import { scanParameter } from '../../engine/inverse/scan';
import type { Trial } from '../../engine/inverse/scan-figures';
import { inputsExcept } from '../../engine/inverse/stage-inputs';
import type { Current } from '../../engine/parameter';
import type { Context } from '../../engine/solver';
import { logarithmicGrid } from '../../numerics/grid';
import { difference, norm, rootMeanSquare } from '../../numerics/vector';
import { observe, penaltyOf } from './data';
import { otherGuesses } from './examples';
import type { Objective } from './objective';
import { FORMULAS, type Values } from './parameters';
import { clip, search, type Search } from './search';
import { traceFromValues } from './trace';

const PENALTIES = logarithmicGrid(1e-9, 1, 18);
const NOISE_LEVELS = [0.004, 0.016, 0.064];

/** The run that is surveyed. */
interface Subject {
  values: Current<Values>;
  context: Context;
  objective: Objective;
  unknown: Profile;
  /** Those of the weight's norm. */
  weights: Float64Array;
  current: Search;
}

function scanPenalty({
  values,
  context,
  objective,
  unknown,
  weights,
  current,
}: Subject): Generator<Figure[], Figure[]> {
  const trialOf = (
    penalty: number,
    { end, outcome } = search({ ...objective, penalty }, values),
  ): Trial | undefined => {
    if (outcome.status === 'notFinite') return undefined;
    const size = rootMeanSquare(difference(end.weight, objective.prior));
    return {
      reg: penalty,
      residual: end.residual,
      size,
      error: errorMetrics(end.weight, unknown.truth, weights).errorRel,
    };
  };
  return scanParameter(context, {
    axis: { label: 'Penalty ε', scale: 'log' },
    sizeLabel: 'Distance from the first guess',
    hasTruth: unknown.truth !== undefined,
    rule: values.rule,
    current: trialOf(objective.penalty, current),
    regs: PENALTIES,
    rules: ['apriori'],
    trial: (settings) => trialOf(penaltyOf({ ...values, ...settings }, norm(objective.data))),
    inputs: inputsExcept(values, context, FORMULAS, ['rule', 'reg', 'probeX', 'probeT']),
  });
}

function guessesFigure({ values, objective, unknown, current }: Subject): CurvesFigure {
  const others = otherGuesses(values.example).map(({ label, at }): Variant => {
    const prior = clip(unknown.nodes.map(at), values);
    return { label: `From ${label}`, y: search({ ...objective, prior }, values).end.weight };
  });
  const caption = 'The same data, searched from other first guesses. Where the curves part, the data do not decide.';
  const variants = [{ label: 'Current', y: current.end.weight }, ...others];
  return comparisonFigure(unknown, { id: 'guesses', title: 'Three first guesses', caption }, variants);
}

function noiseFigure({ values, context, objective, unknown }: Subject): CurvesFigure {
  const variants = NOISE_LEVELS.map((noise): Variant => {
    const noisier = { ...values, noise };
    const data = traceFromValues(objective.model, observe(noisier, context, objective.model));
    const { end } = search({ ...objective, data, penalty: penaltyOf(noisier, norm(data)) }, values);
    return { label: formatNumber(noise), y: end.weight };
  });
  const caption = 'The weight that the current method and rule recover as the noise grows.';
  return comparisonFigure(unknown, { id: 'noise-levels', title: 'Three noise levels', caption }, variants);
}

export function* survey(subject: Subject): Generator<Figure[]> {
  const scanned = yield* scanPenalty(subject);
  const figures = [...scanned, guessesFigure(subject)];
  yield figures;
  if (subject.values.measurements === '') yield [...figures, noiseFigure(subject)];
}
