import { sampleOrderWeight } from '../../engine/sampling';
import type { Context, StageInput } from '../../engine/solver';
import { distributedL1Weights, weightsOnValues } from '../../numerics/fractional/l1-weights';
import { midpointGrid, uniformGrid } from '../../numerics/grid';
import type { Matrix } from '../../numerics/linear/matrix';
import { invertSeries } from '../../numerics/transforms/convolution';
import { cosineCoefficients2d } from '../../numerics/transforms/cosine-rows';
import { groupModes, LineSum, neumannEigenvalues, type ModeGroup } from '../../numerics/transforms/neumann-modes';
import { largestModulus, scaled } from '../../numerics/vector';
import type { Values } from './parameters';
import type { Sensors } from './sensors';

/** The equation on one grid: L1 in time, and cosines in space. */
export interface Model {
  /** Of the tables of coefficients. */
  columns: number;
  source: Float64Array;
  initial: Float64Array;
  groups: ModeGroup[];
  /** d_j, in D u(t_n) ≈ Σ_j d_j (u_(n−j) − u_0). */
  memory: Float64Array;
  beta: number;
  /** max|f|/d_0: what a unit pulse would add in one step if nothing diffused. */
  pulseSize: number;
}

/** How a mode answers, at t_1, t_2, …, to a unit pulse at t_1 and to a unit initial value. */
interface Response {
  pulse: Float64Array;
  release: Float64Array;
}

/** The same for the whole solution at the sensors, with a row for each: u = release + pulse ∗ p. */
type Traces = Record<keyof Response, Matrix>;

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
  const memory = weightsOnValues(distributedL1Weights(orders, masses, T / steps, steps));
  const x = uniformGrid(0, 1, intervals);
  const nodal = ['source', 'initial'].map((name) => context.formula(name).grid(x, dim === '1' ? 0 : x));
  const [source, initial] = nodal.map((table) => cosineCoefficients2d(table, x.length));
  const groups = groupModes(neumannEigenvalues(intervals), [source, initial]);
  return { columns: x.length, source, initial, groups, memory, beta, pulseSize: largestModulus(nodal[0]) / memory[0] };
}

/** ρ = 1/(d + L) as a power series, and 1 − L Σ_(j<n) ρ_j, for the eigenvalue L of the fractional Laplacian. */
function responseOf({ memory, beta }: Model, { eigenvalue }: ModeGroup): Response {
  const L = eigenvalue ** (beta / 2);
  const series = memory.slice();
  series[0] += L;
  const pulse = invertSeries(series);
  const release = new Float64Array(pulse.length);
  for (let n = 0, left = 1; n < pulse.length; n++) release[n] = left -= L * pulse[n];
  return { pulse, release };
}

/** Sums the modes at the sensors. `visit` sees the response of each group, which is not kept. */
export function tracesOf(model: Model, sensors: Sensors, visit?: (response: Response, group: number) => void): Traces {
  const { columns, source, initial, groups, memory } = model;
  const [pulse, release] = [source, initial].map((table) => new LineSum(table, columns, sensors, memory.length));
  groups.forEach((group, index) => {
    const response = responseOf(model, group);
    pulse.add(group, response.pulse);
    release.add(group, response.release);
    visit?.(response, index);
  });
  return { pulse: pulse.total(), release: release.total() };
}
