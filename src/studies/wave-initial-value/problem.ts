import { observe } from '../../engine/inverse/data';
import { aprioriBound, type LinearProblem } from '../../engine/inverse/inversion';
import { absoluteNoise } from '../../engine/inverse/noise';
import { NOISE_VARIATES } from '../../engine/inverse/noise-model';
import type { Context } from '../../engine/solver';
import { interiorGrid, timeGrid, uniformGrid } from '../../numerics/grid';
import { createMatrix, matrixRow, transpose, type Matrix } from '../../numerics/linear/matrix';
import { sineCoefficients, sineSynthesis } from '../../numerics/transforms/sine-cosine';
import { withZeroEnds } from '../../numerics/vector';
import { sineBasis } from '../../regularisation/sine-basis';
import { levelsBySize } from '../../regularisation/singular-system';
import { solveForward } from './forward';
import { responses, sourceResponse, type Responses } from './modes';
import { COLUMNS, ROLES, type Values } from './parameters';
import { sourceNoise } from './source-noise';

const PROFILES = {
  value: { name: 'initial value', axes: ['x', 'u(x, 0)'] },
  velocity: { name: 'initial velocity', axes: ['x', 'u_{t}(x, 0)'] },
} as const;

export function trueField(values: Values, context: Context): Matrix {
  const { alpha, T, nx, nt, refine, dataScheme } = values;
  const model = {
    initial: context.formula('initial'),
    initialVelocity: context.formula('initialVelocity'),
    source: context.formula('source'),
  };
  return context.stage('forward', [...Object.values(model), alpha, T, nx, nt, refine, dataScheme], () =>
    solveForward(values, model),
  );
}

/** What the source and the given initial condition contribute to the snapshot. */
function knownPart(values: Values, context: Context, modes: Responses): Float64Array {
  const { alpha, T, nx, nt } = values;
  const { given } = ROLES[values.unknown];
  const [condition, source] = [context.formula(given), context.formula('source')];
  return context.stage('known', [given, condition, source, alpha, T, nx, nt], () => {
    const inside = interiorGrid(0, Math.PI, nx);
    const start = sineCoefficients(withZeroEnds(condition.sample(inside)));
    const samples = createMatrix(nt + 1, nx - 1, source.grid(inside, timeGrid(T, nt)));
    const driven = sourceResponse(modes)(transpose(samples).data);
    return sineSynthesis(driven.map((value, n) => value + modes[given][n] * start[n]));
  });
}

export function initialStateProblem(values: Values, context: Context): LinearProblem {
  const { alpha, T, nx, nt, noiseModel, smoothness: p } = values;
  const { sought } = ROLES[values.unknown];
  const nodes = uniformGrid(0, Math.PI, nx);
  const basis = sineBasis(nx, 1 / (nx + 1));
  const modes = context.stage('responses', [alpha, T, nx, nt], () => responses(values));
  const multipliers = modes[sought];
  const eigenvalues = multipliers.map((_, n) => (n + 1) ** 2);
  const truth = values[sought] === '' ? undefined : context.formula(sought).sample(nodes);
  const roughness = eigenvalues.map((lambda) => (1 + lambda) ** p);
  const bound = aprioriBound(values.bound, basis, truth, roughness);
  return {
    system: {
      multipliers,
      weights: eigenvalues,
      levels: values.ordering === 'size' ? levelsBySize(multipliers) : undefined,
      nullBelow: values.zeroTol,
      relaxation: values.relax,
    },
    right: basis,
    unknown: { ...PROFILES[values.unknown], nodes, truth },
    data: observe(values, context, {
      nodes,
      columns: COLUMNS,
      weights: basis.weights,
      simulate: () => matrixRow(trueField(values, context), nt),
      inverseCrime: values.refine === 1,
      noise: absoluteNoise(NOISE_VARIATES[noiseModel]),
      inputNoise: context.stage('source noise', [alpha, T, nx, nt, noiseModel], () => sourceNoise(modes, noiseModel)),
    }),
    known: knownPart(values, context, modes),
    apriori: (delta) => (bound / delta) ** (1 / (p + 2)),
    rate: values.method === 'truncation' ? p / (p + 2) : undefined,
  };
}
