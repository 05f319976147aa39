import { observe } from '../../engine/inverse/data';
import { isSolvedFor } from '../../engine/inverse/data-parameters';
import { aprioriBound, invert, type LinearProblem } from '../../engine/inverse/inversion';
import { modelMisfit } from '../../engine/inverse/model-misfit';
import { relativeNoise } from '../../engine/inverse/noise';
import { NOISE_VARIATES } from '../../engine/inverse/noise-model';
import { linearSolution } from '../../engine/inverse/solution';
import type { Context, Solver } from '../../engine/solver';
import { interiorGrid, uniformGrid } from '../../numerics/grid';
import { interpolate } from '../../numerics/interpolation';
import { matrixRow, type Matrix } from '../../numerics/linear/matrix';
import { weightedNorm } from '../../numerics/vector';
import { crossSectionFigure, surfaceFigure } from './figures';
import { solveForward } from './forward';
import { radialBasis, responses, valueAtCentre } from './modes';
import { COLUMNS, menu, type Values } from './parameters';

const PRINTED_SCHEME =
  'The scheme as printed solves a different equation from the one that is inverted, so the error stays large however low the noise.';

function trueField(values: Values, context: Context): Matrix {
  const { alpha, T, radius, nx, nt, refine, dataScheme } = values;
  const model = { source: context.formula('source'), initial: context.formula('initial') };
  return context.stage('forward', [model.source, model.initial, alpha, T, radius, nx, nt, refine, dataScheme], () => {
    if (dataScheme === 'printed') context.warn(PRINTED_SCHEME);
    return solveForward(values, model);
  });
}

function sourceProblem(values: Values, context: Context): LinearProblem {
  const { radius, nx, smoothness: p } = values;
  const nodes = interiorGrid(0, radius, nx);
  const basis = radialBasis(radius, nx);
  const { eigenvalues, decays, multipliers } = responses(values);
  const truth = values.source === '' ? undefined : context.formula('source').sample(nodes);
  const initial = basis.analyse(context.formula('initial').sample(nodes));
  const roughness = eigenvalues.map((_, n) => (n + 1) ** (2 * p));
  const bound = aprioriBound(values.bound, basis, truth, roughness);
  return {
    system: { multipliers, weights: eigenvalues, relaxation: values.relax },
    right: basis,
    unknown: { name: 'source', axes: ['r', 'f(r)'], nodes, truth, scaleToTruth: true },
    data: observe(values, context, {
      nodes,
      columns: COLUMNS,
      weights: basis.weights,
      simulate: () => matrixRow(trueField(values, context), values.nt),
      inverseCrime: values.refine === 1,
      noise: relativeNoise(NOISE_VARIATES[values.noiseModel]),
    }),
    known: basis.synthesise(initial.map((value, n) => value * decays[n])),
    apriori: (delta) => (bound / delta) ** (4 / (p + 2)),
    rate: values.method === 'landweber' ? p / (p + 2) : undefined,
  };
}

function relativeModelError(problem: LinearProblem): number | undefined {
  const { clean, source } = problem.data;
  const [misfit, size] = [modelMisfit(problem), clean && weightedNorm(clean, source.weights)];
  return misfit !== undefined && size ? misfit / size : undefined;
}

export const solve: Solver<Values> = (values, context) => {
  const { radius, nx, probeX } = values;
  const problem = sourceProblem(values, context);
  const inversion = invert(values, context, menu, problem);
  const { nodes, truth } = problem.unknown;
  const { clean } = problem.data;
  const { multipliers } = problem.system;
  const centre = valueAtCentre(inversion.coefficients, radius);
  const radii = uniformGrid(0, radius, nx);
  const recovered = { radii, values: Float64Array.of(centre, ...inversion.reconstruction, 0) };
  return linearSolution(inversion, {
    metrics: {
      centre,
      probe: interpolate(radii, recovered.values, probeX),
      dataProbe: clean && interpolate(radii, Float64Array.of(clean[0], ...clean, 0), probeX),
      sigmaMax: multipliers[0],
      condition: multipliers[0] / multipliers[nx - 2],
      modelError: relativeModelError(problem),
    },
    figures: () => [
      crossSectionFigure(radius, recovered, truth && { radii: nodes, values: truth }),
      ...(isSolvedFor(values) ? [surfaceFigure(trueField(values, context), nodes, values.T)] : []),
    ],
  });
};
