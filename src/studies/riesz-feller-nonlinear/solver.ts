import { notConverged } from '../../engine/failure-wording';
import type { Figure } from '../../engine/figure';
import { dataFigure } from '../../engine/inverse/profiles';
import { inputsExcept } from '../../engine/inverse/stage-inputs';
import type { Context, Solution, Solver } from '../../engine/solver';
import { interpolatePeriodic } from '../../numerics/interpolation';
import { matrixRow, type Matrix } from '../../numerics/linear/matrix';
import { errorInTimeFigure, exactField, filterFigure, profileFigure, surfaceFigure, type Answer } from './figures';
import { errorsOf, residualOf, targetOf, weightOf, type Target } from './measures';
import { COLUMNS, FORMULAS, type Method, type Values } from './parameters';
import { problemOf, type Problem } from './problem';
import { MOST_SWEEPS, recover, type Recovery } from './sweeps';
import { stepFigures, survey } from './workbench';

function recoverBy(method: Method, values: Values, context: Context, problem: Problem): Recovery {
  const inputs = inputsExcept({ ...values, method }, context, FORMULAS, ['probeT', 'probeX', 'exact']);
  return context.stage('recovery', inputs, () => {
    let sweeps = 0;
    return recover(problem, method, weightOf(values), () => context.progress(++sweeps / MOST_SWEEPS));
  });
}

function warnOfFailure({ outcome }: Recovery, { method }: Values, context: Context): void {
  const shown = outcome.status === 'notFinite' ? 'nothing' : 'last';
  const remedy = method === 'nonlocal' ? 'try the filtered method' : 'raise the weight';
  context.warn(notConverged('the iteration', outcome, shown, `Weaken the reaction, lower T or ${remedy}.`));
}

function measure(field: Matrix, { probeX, halfWidth }: Values, problem: Problem, target: Target): Solution['metrics'] {
  const { errorL2, errorRel, errorMax } = errorsOf(field, target);
  const probe = interpolatePeriodic(-halfWidth, halfWidth, matrixRow(field, target.level), probeX);
  return { errorRms: errorL2, errorRel, errorMax, probe, residual: residualOf(field, problem) };
}

export const solve: Solver<Values> = (values, context) => {
  const { method, T, nt } = values;
  const problem = problemOf(values, context);
  const target = targetOf(values, problem, context);
  const recovery = recoverBy(method, values, context, problem);
  const { converged, iterations, status } = recovery.outcome;
  if (!converged) warnOfFailure(recovery, values, context);
  const field = status === 'notFinite' ? undefined : recovery.field;

  const answers = (): [Answer, Answer] => {
    const otherMethod = method === 'filtered' ? 'nonlocal' : 'filtered';
    const other = recoverBy(otherMethod, values, context, problem);
    return [
      { method, field },
      { method: otherMethod, field: other.outcome.converged ? other.field : undefined },
    ];
  };
  const overTime = (): Figure[] => {
    if (!target.truth) return field ? [surfaceFigure(problem, field, 'recovered')] : [];
    const exact = exactField(context.formula('exact'), problem);
    return [surfaceFigure(problem, exact, 'exact'), errorInTimeFigure(problem, exact, target.level, answers())];
  };
  return {
    metrics: {
      ...(field && measure(field, values, problem, target)),
      regParam: weightOf(values),
      iterations,
      converged: Number(converged),
    },
    figures: () => [
      profileFigure(target, ...answers()),
      dataFigure({ nodes: problem.nodes, columns: COLUMNS }, problem.data, field && matrixRow(field, nt)),
      ...overTime(),
      filterFigure(problem, T, weightOf(values)),
    ],
    workbench: () => [profileFigure(target, ...answers()), ...stepFigures(values, problem, target)],
    survey: () => survey(values, context, problem, target, recovery),
  };
};
