import { checkedData } from '../../engine/inverse/data';
import { readMeasurements } from '../../engine/inverse/measurements';
import { absoluteNoise } from '../../engine/inverse/noise';
import type { Context } from '../../engine/solver';
import type { RealFormula } from '../../formula/formula';
import { complexArray, type ComplexArray } from '../../numerics/complex';
import { periodicGrid, timeGrid } from '../../numerics/grid';
import { Random } from '../../numerics/random';
import { rowSpectra } from '../../numerics/transforms/real-rows';
import { COLUMNS, type Values } from './parameters';
import { addGains, propagatorOf, type Propagator } from './propagator';
import { sourceLines } from './source-lines';

/** All that the two methods share. */
export interface Problem {
  nodes: Float64Array;
  times: Float64Array;
  propagator: Propagator;
  reaction: RealFormula;
  /** The noisy final state. */
  data: Float64Array;
  /** What each mode gains from the noisy source over each step, a row for each step. */
  gains: ComplexArray;
}

/** Uniform on [0, 1/√π), and so not centred. */
const addNoise = absoluteNoise((random) => random.uniform() / Math.sqrt(Math.PI));

export function problemOf(values: Values, context: Context): Problem {
  const { beta, theta, halfWidth, T, nx, nt, noise, measurements } = values;
  const nodes = periodicGrid(-halfWidth, halfWidth, nx);
  const grid = [halfWidth, T, nx, nt];
  const propagator = context.stage('propagator', [beta, theta, ...grid], () => propagatorOf(values));
  const source = context.formula('source');
  const gains = complexArray(nt * (nx / 2 + 1));
  addGains(gains, propagator, ...context.stage('source', [source, ...grid], () => sourceLines(source, nodes, T, nt)));
  const model = { nodes, times: timeGrid(T, nt), propagator, reaction: context.formula('reaction'), gains };
  if (measurements !== '') {
    return { ...model, data: readMeasurements(measurements, { nodes, columns: COLUMNS }, context).values };
  }
  const random = new Random(values.seed);
  const data = checkedData(addNoise(context.formula('observed').sample(nodes), noise, random), values.observed);
  const level = noise * values.sourceNoise;
  if (level > 0) {
    const perturbation = rowSpectra(addNoise(new Float64Array(nt * nx), level, random), nx);
    addGains(gains, propagator, perturbation, perturbation);
  }
  return { ...model, data };
}
