import type { Solution, Solver } from '../../engine/solver';
import type { RealFormula } from '../../formula/formula';
import { interpolate } from '../../numerics/interpolation';
import { trapezoidWeights } from '../../numerics/quadrature/panels';
import { difference, dot, largestModulus, weightedNorm } from '../../numerics/vector';
import { drawFigures } from './figures';
import { buildMemory } from './memory';
import { DATA, type Values } from './parameters';
import { march, type Evolution } from './scheme';

function finalMetrics({ T, probeX }: Values, { nodes, profiles }: Evolution, exact?: RealFormula): Solution['metrics'] {
  const profile = profiles[profiles.length - 1];
  const weights = trapezoidWeights(nodes);
  const error = exact && difference(profile, exact.sample(nodes, T));
  return {
    errorMax: error && largestModulus(error),
    errorL2: error && weightedNorm(error, weights),
    probe: interpolate(nodes, profile, probeX),
    mass: dot(weights, profile),
  };
}

export const solve: Solver<Values> = (values, context) => {
  const { length, terms, sMin, sMax, nx, nt, nq, T, boundary } = values;
  const sizes = [length, terms, sMin, sMax, nx, nt, nq, T];
  const operator = [...sizes, context.formula('order'), context.formula('weight')];
  const memory = context.stage('memory', operator, () => buildMemory(values, context));

  const used = DATA.filter((name) => boundary === 'robin' || !name.startsWith('robin'));
  const problem = [...sizes, boundary, ...used.map((name) => context.formula(name))];
  const evolution = context.stage('evolution', problem, () => march(values, memory.kernels, context));

  const exact = values.exact === '' ? undefined : context.formula('exact');
  const orderMax = largestModulus(memory.highestOrder);
  return {
    metrics: {
      ...(evolution.complete && finalMetrics(values, evolution, exact)),
      orderMax,
      guaranteedRate: 2 - orderMax,
    },
    figures: () => drawFigures(values, evolution, memory, exact),
  };
};
