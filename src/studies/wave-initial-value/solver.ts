import type { Figure } from '../../engine/figure';
import { isSolvedFor } from '../../engine/inverse/data-parameters';
import { invert, type Inversion } from '../../engine/inverse/inversion';
import { modelMisfit } from '../../engine/inverse/model-misfit';
import { linearSolution } from '../../engine/inverse/solution';
import type { Context, Solver } from '../../engine/solver';
import { interpolate } from '../../numerics/interpolation';
import { largestModulus } from '../../numerics/vector';
import type { Spectrum } from '../../regularisation/singular-system';
import { errorFigure, multiplierCurve, multipliersFigure, surfaceFigure } from './figures';
import { multiplierOf } from './modes';
import { menu, type Values } from './parameters';
import { initialStateProblem, trueField } from './problem';

/** Multipliers that are all below this are the rounding errors of zeros, as for the velocity at α = 2 and T = π. */
const ROUNDING = 1e-10;

function warnOfLostModes({ active, largest }: Spectrum, context: Context): void {
  const lost = [...active.keys()].filter((n) => !active[n]).map((n) => n + 1);
  if (largest < ROUNDING) {
    context.warn('Every mode sits on a zero at this final time, so the data say nothing about the unknown. Change T.');
  } else if (lost.length > 0) {
    const which =
      lost.length === 1 ? `Mode ${lost[0]} is` : `${lost.length} modes, of which mode ${lost[0]} is the first, are`;
    context.warn(`${which} below the null threshold at this final time, and cannot be recovered.`);
  }
}

function signChanges(values: Float64Array): number {
  return values.filter((value, n) => n > 0 && value > 0 !== values[n - 1] > 0).length;
}

function ownFigures(values: Values, context: Context, inversion: Inversion): Figure[] {
  const { unknown, alpha, T } = values;
  const { truth } = inversion.problem.unknown;
  const curve = context.stage('curve', [unknown, alpha, T], () => multiplierCurve(multiplierOf(unknown, values)));
  return [
    multipliersFigure(curve, inversion),
    ...(truth ? [errorFigure(inversion, truth)] : []),
    ...(isSolvedFor(values) ? [surfaceFigure(trueField(values, context), T)] : []),
  ];
}

export const solve: Solver<Values> = (values, context) => {
  const problem = initialStateProblem(values, context);
  const inversion = invert(values, context, menu, problem);
  const { path, reg, reconstruction } = inversion;
  const { unknown, data, system } = problem;
  const visible = system.multipliers.filter((_, n) => path.spectrum.active[n]);
  warnOfLostModes(path.spectrum, context);
  return linearSolution(inversion, {
    metrics: {
      amplification: largestModulus(path.filterAt(reg).gains),
      probe: interpolate(unknown.nodes, reconstruction, values.probeX),
      dataProbe: interpolate(unknown.nodes, data.clean ?? data.noisy, values.probeX),
      nullModes: system.multipliers.length - visible.length,
      signChanges: signChanges(visible),
      modelError: modelMisfit(problem),
    },
    figures: () => ownFigures(values, context, inversion),
  });
};
