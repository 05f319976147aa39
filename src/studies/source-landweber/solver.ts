import { observe } from '../../engine/inverse/data';
import { isSolvedFor } from '../../engine/inverse/data-parameters';
import { aprioriBound, invert } from '../../engine/inverse/inversion';
import { relativeNoise } from '../../engine/inverse/noise';
import { linearSolution } from '../../engine/inverse/solution';
import type { Context, Solver } from '../../engine/solver';
import { duhamelIntegral } from '../../numerics/fractional/duhamel';
import { timeGrid, uniformGrid } from '../../numerics/grid';
import { interpolate } from '../../numerics/interpolation';
import { matrixRow, type Matrix } from '../../numerics/linear/matrix';
import { largestModulus } from '../../numerics/vector';
import { surfaceFigure } from './figures';
import { solveForward } from './forward';
import { COLUMNS, menu, type Values } from './parameters';
import { modesOf, type Modes } from './space-operator';

const MEDIUM = ['diffusivity', 'reaction'];

/** The snapshot has the coefficients h_n f_n, where h_n is the response of mode n to the time factor. */
function singularSystem({ alpha, T, nx, nt }: Values, context: Context): Modes & { multipliers: Float64Array } {
  const timeFactor = context.formula('timeFactor');
  const space = [...MEDIUM.map(context.formula), nx];
  const modes = context.stage('modes', space, () => modesOf(context, nx));
  const multipliers = context.stage('multipliers', [...space, timeFactor, alpha, T, nt], () => {
    const q = timeFactor.sample(timeGrid(T, nt));
    if (q.some((value) => value > 0) && q.some((value) => value < 0)) {
      context.warn('The time factor changes sign, so some modes of the source may leave almost no trace in the data.');
    }
    return modes.eigenvalues.map(duhamelIntegral(alpha, T, q));
  });
  return { ...modes, multipliers };
}

function trueField(values: Values, context: Context): Matrix {
  const { alpha, T, nx, nt, refine } = values;
  const formulas = [...MEDIUM, 'source', 'timeFactor'].map(context.formula);
  return context.stage('forward', [...formulas, alpha, T, nx, nt, refine], () => solveForward(values, context));
}

export const solve: Solver<Values> = (values, context) => {
  const { smoothness: p, probeX } = values;
  const nodes = uniformGrid(0, 1, values.nx);
  const { basis, eigenvalues, multipliers } = singularSystem(values, context);
  const sigmaMax = largestModulus(multipliers);
  const truth = values.source === '' ? undefined : context.formula('source').sample(nodes);
  const bound = aprioriBound(
    values.bound,
    basis,
    truth,
    eigenvalues.map((lambda) => lambda ** p),
  );
  const data = observe(values, context, {
    nodes,
    columns: COLUMNS,
    weights: basis.weights,
    simulate: () => matrixRow(trueField(values, context), values.nt),
    inverseCrime: values.refine === 1,
    noise: relativeNoise(),
  });
  const inversion = invert(values, context, menu, {
    system: { multipliers, weights: eigenvalues, nullBelow: 0, relaxation: values.relax },
    right: basis,
    unknown: { name: 'source', axes: ['x', 'f(x)'], nodes, truth },
    data,
    apriori: (delta) => (bound / delta) ** (4 / (p + 2)),
    rate: values.method === 'landweber' ? p / (p + 2) : undefined,
  });
  return linearSolution(inversion, {
    metrics: {
      probe: interpolate(nodes, inversion.reconstruction, probeX),
      dataProbe: interpolate(nodes, data.clean ?? data.noisy, probeX),
      lambda1: eigenvalues[0],
      sigmaMax,
    },
    figures: () => (isSolvedFor(values) ? [surfaceFigure(trueField(values, context), values.T)] : []),
  });
};
