import { observe } from '../../engine/inverse/data';
import { isSolvedFor } from '../../engine/inverse/data-parameters';
import { invert } from '../../engine/inverse/inversion';
import { relativeNoise } from '../../engine/inverse/noise';
import { linearSolution } from '../../engine/inverse/solution';
import type { Solver } from '../../engine/solver';
import { periodicGrid } from '../../numerics/grid';
import { interpolatePeriodic } from '../../numerics/interpolation';
import { weightedNorm } from '../../numerics/vector';
import type { ResidualRule } from '../../regularisation/rules';
import { solveDirect, warnOfDifferences } from './direct';
import { endProfiles, fieldFigure, spectrumFigure } from './figures';
import { COLUMNS, menu, startsFromInitial, type Values } from './parameters';
import { singularSystem } from './singular-system';

/** The paper's two targets for the residual. */
function paperRules(gamma: number): Record<string, ResidualRule> {
  return {
    modified: { target: (delta) => delta + delta ** ((1 - gamma) / 2) },
    modifiedLog: { target: (delta) => (delta < 1 ? delta - Math.sqrt(delta) * Math.log(delta) : NaN) },
  };
}

export const solve: Solver<Values> = (values, context) => {
  const { halfWidth, nx, probeT, probeX } = values;
  const nodes = periodicGrid(-halfWidth, halfWidth, nx);
  const { system, left, right } = singularSystem(values);
  const direct = startsFromInitial(values) ? solveDirect(values, context) : undefined;
  if (isSolvedFor(values) && values.dataScheme === 'fd') warnOfDifferences(values, context);
  const truth = values.exact === '' ? direct?.at(probeT) : context.formula('exact').sample(nodes, probeT);
  const data = observe(values, context, {
    nodes,
    columns: COLUMNS,
    beyond: 'zero',
    weights: left.weights,
    simulate: () => solveDirect(values, context).final,
    noise: relativeNoise(),
    deltaIsBound: true,
  });
  const inversion = invert(values, context, menu, {
    system,
    left,
    right,
    unknown: { name: 'profile', axes: ['x', 'u(x, t)'], nodes, truth },
    data,
    method: values.method === 'tikhonovLocal' ? 'tikhonov' : undefined,
    apriori: (delta) => (delta / values.bound) ** 2,
    rules: paperRules(values.ruleGamma),
  });
  return linearSolution(inversion, {
    metrics: {
      probe: interpolatePeriodic(-halfWidth, halfWidth, inversion.reconstruction, probeX),
      dataProbe: interpolatePeriodic(-halfWidth, halfWidth, data.clean ?? data.noisy, probeX),
      dataNorm: weightedNorm(data.clean ?? data.noisy, left.weights),
    },
    overlays: () => endProfiles(inversion, probeT > 0 ? direct?.at(0) : undefined),
    figures: () => [
      ...(direct && isSolvedFor(values) ? [fieldFigure(direct.field(), nodes, values)] : []),
      spectrumFigure(inversion, values),
    ],
  });
};
