import { notConverged } from '../../engine/failure-wording';
import type { Figure } from '../../engine/figure';
import { isSolvedFor } from '../../engine/inverse/data-parameters';
import { historyFigure, iteratesFigure } from '../../engine/inverse/iteration-figures';
import { dataFigure, errorMetrics, reconstructionFigure } from '../../engine/inverse/profiles';
import type { Current } from '../../engine/parameter';
import type { Context, Solution } from '../../engine/solver';
import { timeGrid } from '../../numerics/grid';
import { matrixRow } from '../../numerics/linear/matrix';
import { sineCoefficients, sineSynthesis } from '../../numerics/transforms/sine-cosine';
import { isCount } from '../../regularisation/names';
import { solutionFigure, unsettledFigure } from './figures';
import { kernelsOf, solveMild, type MildSolution } from './mild-solution';
import { sampleInside } from './modes';
import type { Values } from './parameters';
import { probes, problemOf } from './problem';
import { recover, type Recovery } from './recovery';
import { survey } from './survey';

const gridInputs = ({ alpha, beta, reactionRate, T, nx, nt }: Values): number[] => [
  alpha,
  beta,
  reactionRate,
  T,
  nx,
  nt,
];

function solveForward(values: Values, context: Context): MildSolution {
  const [initial, source] = [context.formula('initial'), context.formula('source')];
  return context.stage('forward', [initial, source, ...gridInputs(values), values.refine], () => {
    const start = sineCoefficients(sampleInside(initial, values.refine * values.nx));
    return solveMild(kernelsOf(values, values.refine), source, () => start, context.progress);
  });
}

function withoutData({ outcome, changes }: MildSolution, context: Context): Solution {
  const advice = 'The solution may blow up. Weaken the source or the initial state, or lower T.';
  context.warn(notConverged('the forward solve for the data', outcome, 'nothing', advice));
  const figures = (): Figure[] => [unsettledFigure(changes)];
  return { metrics: { iterations: outcome.iterations, converged: 0 }, figures, workbench: figures };
}

function warnOf({ outcome, result }: Recovery, { method, rule }: Values, context: Context): void {
  if (result?.warning) context.warn(result.warning);
  if (result) return;
  const cycling =
    isCount(method) && rule !== 'manual' ? ' The rule may be jumping between counts: set one by hand.' : '';
  const advice = `Regularise more, weaken the source or lower T.${cycling}`;
  context.warn(notConverged('the inversion', outcome, 'nothing', advice));
}

export function solveNonlinear(values: Current<Values>, context: Context): Solution {
  const { nx, nt, refine } = values;
  const forward = isSolvedFor(values) ? solveForward(values, context) : undefined;
  if (forward && !forward.outcome.converged) return withoutData(forward, context);
  const trueState = (j: number): Float64Array => matrixRow(solveForward(values, context).coefficients, refine * j);
  const problem = problemOf(values, context, () => sineSynthesis(trueState(nt), nx));
  const { unknown, data, right } = problem;
  const kernels = context.stage('kernels', gridInputs(values), () => kernelsOf(values, 1));
  const model = { kernels, source: context.formula('source') };
  const recovery = recover(problem, model, values, context.progress);
  const { result, outcome, iterates } = recovery;
  warnOf(recovery, values, context);

  const recoveredState = (j: number): Float64Array => matrixRow(recovery.coefficients, j);
  const mainFigure = (): Figure => reconstructionFigure(unknown, result?.profile ?? unknown.nodes.map(() => NaN));
  const surfaces = (): Figure[] => {
    const times = timeGrid(values.T, nt);
    if (forward) return [solutionFigure('true', nx, times, trueState)];
    return result ? [solutionFigure('recovered', nx, times, recoveredState)] : [];
  };
  const steps = (): Figure[] => [
    iteratesFigure({ ...unknown, scaleToTruth: !result }, { iterates, first: 1 }),
    historyFigure(unknown, right.weights, { iterates, first: 1 }),
  ];
  return {
    metrics: {
      ...(result && errorMetrics(result.profile, unknown.truth, right.weights)),
      ...probes(problem, values.probeX, result?.profile),
      regParam: result?.reg,
      residual: result?.residual,
      noiseNorm: data.delta,
      iterations: outcome.iterations,
      converged: Number(outcome.converged),
    },
    figures: () => [
      mainFigure(),
      dataFigure(data.source, data.noisy, result && sineSynthesis(recoveredState(nt))),
      ...surfaces(),
      ...steps(),
    ],
    workbench: () => [mainFigure(), ...steps()],
    survey: () =>
      survey(values, context, problem, recovery, (changes) => recover(problem, model, { ...values, ...changes })),
  };
}
