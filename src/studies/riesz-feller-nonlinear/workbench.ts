import type { CurvesFigure, Figure } from '../../engine/figure';
import { historyFigure, iteratesFigure, type Iterate } from '../../engine/inverse/iteration-figures';
import { regAxis } from '../../engine/inverse/marks';
import { scanParameter } from '../../engine/inverse/scan';
import type { Trial } from '../../engine/inverse/scan-figures';
import { inputsExcept } from '../../engine/inverse/stage-inputs';
import type { Context } from '../../engine/solver';
import { logarithmicGrid } from '../../numerics/grid';
import { matrixRow } from '../../numerics/linear/matrix';
import { largestModulus, rootMeanSquare } from '../../numerics/vector';
import { methodStyle } from './figures';
import { errorsOf, residualOf, weightOf, type Target } from './measures';
import { FORMULAS, METHODS, type Method, type Values } from './parameters';
import { problemOf, type Problem } from './problem';
import { recover, type Recovery } from './sweeps';

const WEIGHTS = logarithmicGrid(1e-8, 1, 16);
const NOISE_LEVELS = logarithmicGrid(1e-1, 1e-6, 5);

/** Sweeps again, since keeping every iterate at every time would take too much memory. */
export function stepFigures(values: Values, problem: Problem, target: Target): Figure[] {
  const iterates: Iterate[] = [];
  const { outcome } = recover(problem, values.method, weightOf(values), (field, step) => {
    const profile = matrixRow(field, target.level).slice();
    iterates.push({ profile, residual: residualOf(field, problem), change: largestModulus(step) });
  });
  return [
    iteratesFigure({ ...target, scaleToTruth: !outcome.converged }, { iterates, first: 1 }),
    historyFigure(target, target.weights, { iterates, first: 1 }),
  ];
}

function* errorAgainstNoise(values: Values, context: Context, target: Target): Generator<CurvesFigure> {
  const methods = Object.keys(METHODS) as Method[];
  const errors = methods.map(() => NOISE_LEVELS.map(() => NaN));
  for (const [k, noise] of NOISE_LEVELS.entries()) {
    const problem = problemOf({ ...values, noise }, context);
    methods.forEach((method, row) => {
      const { field, outcome } = recover(problem, method, noise);
      if (outcome.converged) errors[row][k] = errorsOf(field, target).errorRel ?? NaN;
    });
    yield {
      kind: 'curves',
      id: 'rate',
      title: 'Error against the noise',
      caption: 'Both methods under the a priori rule. A floor comes from a lost wave, or from the time step.',
      x: { label: 'Noise level', scale: 'log' },
      y: { label: 'Relative error', scale: 'log' },
      series: methods.map((method, row) => ({
        ...methodStyle(method, values.method),
        draw: 'both',
        x: NOISE_LEVELS,
        y: errors[row].slice(),
      })),
    };
  }
}

export function* survey(
  values: Values,
  context: Context,
  problem: Problem,
  target: Target,
  current: Recovery,
): Generator<Figure[]> {
  const trialOf = (reg: number, { field, outcome } = recover(problem, values.method, reg)): Trial | undefined => {
    if (!outcome.converged) return undefined;
    const size = rootMeanSquare(matrixRow(field, 0));
    return { reg, size, residual: residualOf(field, problem), error: errorsOf(field, target).errorRel };
  };
  const scanned = yield* scanParameter(context, {
    axis: regAxis(values.method),
    sizeLabel: 'Size of u(x, 0)',
    hasTruth: target.truth !== undefined,
    rule: values.rule,
    current: trialOf(weightOf(values), current),
    regs: WEIGHTS,
    rules: ['apriori'],
    trial: (settings) => trialOf(weightOf({ ...values, ...settings })),
    inputs: inputsExcept(values, context, FORMULAS, ['rule', 'reg', 'probeX']),
  });
  if (!target.truth || values.measurements !== '') return;
  for (const figure of errorAgainstNoise(values, context, target)) yield [...scanned, figure];
}
