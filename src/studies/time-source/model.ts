import { sampleOrderWeight } from '../../engine/sampling';
import type { Context, StageInput } from '../../engine/solver';
import { distributedL1Weights, weightsOnValues } from '../../numerics/fractional/l1-weights';
import { midpointGrid, uniformGrid } from '../../numerics/grid';
import { multiply } from '../../numerics/linear/products';
import { cosineCoefficients2d } from '../../numerics/transforms/cosine-rows';
import { groupModes, LineSum, neumannEigenvalues, type ModeGroup } from '../../numerics/transforms/neumann-modes';
import { largestModulus, scaled } from '../../numerics/vector';
import type { Values } from './parameters';
import { responsesOf, type Histories, type Responses } from './responses';
import type { Sensors } from './sensors';

/** The equation on one grid: L1 in time, and cosines in space. */
export interface Model {
  /** Of the tables of coefficients. */
  columns: number;
  source: Float64Array;
  initial: Float64Array;
  groups: ModeGroup[];
  responses: Responses;
  /** max|f|/d_0: what a unit pulse would add in one step if nothing diffused. */
  pulseSize: number;
}

/** All that a model and its traces depend on, but for the refinement. */
export function modelInputs(values: Values, context: Context): StageInput[] {
  const { beta, T, dim, nx, nt, nq, sensors, sensorX, sensorY } = values;
  const formulas = ['weight', 'source', 'initial'].map((name) => context.formula(name));
  return [...formulas, beta, T, dim, nx, nt, nq, sensors, sensorX, sensorY];
}

export function modelOf({ beta, T, dim, nx, nt, nq }: Values, context: Context, refine: number): Model {
  const [intervals, steps] = [refine * nx, refine * nt];
  const orders = midpointGrid(0, 1, nq);
  const masses = scaled(sampleOrderWeight(context, orders), 1 / nq);
  // d_j, in D u(t_n) ≈ Σ_j d_j (u_(n−j) − u_0).
  const memory = weightsOnValues(distributedL1Weights(orders, masses, T / steps, steps));
  const x = uniformGrid(0, 1, intervals);
  const nodal = ['source', 'initial'].map((name) => context.formula(name).grid(x, dim === '1' ? 0 : x));
  const [source, initial] = nodal.map((table) => cosineCoefficients2d(table, x.length));
  const groups = groupModes(neumannEigenvalues(intervals), [source, initial]);
  const responses = responsesOf(
    memory,
    Float64Array.from(groups, ({ eigenvalue }) => eigenvalue ** (beta / 2)),
  );
  return { columns: x.length, source, initial, groups, responses, pulseSize: largestModulus(nodal[0]) / memory[0] };
}

/** The whole solution at the sensors, with a row for each: u = release + pulse ∗ p. */
export function tracesOf({ columns, source, initial, groups, responses }: Model, sensors: Sensors): Histories {
  const [pulse, release] = [source, initial].map((table) => new LineSum(table, columns, sensors, responses.pulse.rows));
  groups.forEach((group, index) => {
    const shares = responses.shares(index);
    pulse.add(group, shares);
    release.add(group, shares);
  });
  return { pulse: multiply(pulse.total(), responses.pulse), release: multiply(release.total(), responses.release) };
}
