import type { Context } from '../../engine/solver';
import { l1Weights, weightsOnValues } from '../../numerics/fractional/l1-weights';
import { midpointGrid, timeGrid, uniformGrid } from '../../numerics/grid';
import { createMatrix, matrixRow, type Matrix } from '../../numerics/linear/matrix';
import { combineRows } from '../../numerics/linear/products';
import { convolver, invertSeries } from '../../numerics/transforms/convolution';
import { neumannEigenvalues } from '../../numerics/transforms/neumann-modes';
import { scaled } from '../../numerics/vector';
import type { Values } from './parameters';
import { drivenGroups, type DrivenGroup } from './right-side';

/** The discrete equation, but for its weight. */
export interface Model {
  nodes: Float64Array;
  /** After each step, so without t = 0. */
  times: Float64Array;
  /** u₀ at the nodes, with x running fastest. */
  initial: Float64Array;
  groups: readonly DrivenGroup[];
  /** d_qj: the L1 weights on values, a row for each order. */
  memory: Matrix;
}

/** Those of bilinear elements with consistent mass, whose modes are the same cosines. */
function elementEigenvalues(intervals: number): Float64Array {
  return uniformGrid(0, Math.PI, intervals).map(
    (angle) => (6 * intervals ** 2 * (1 - Math.cos(angle))) / (2 + Math.cos(angle)),
  );
}

/** On a grid `refine` times finer than that of the values. */
export function modelOf({ T, nx, nt, nq, space }: Values, context: Context, refine: number): Model {
  const [intervals, steps] = [refine * nx, refine * nt];
  const [start, source] = [context.formula('initial'), context.formula('source')];
  return context.stage('model', [start, source, T, intervals, steps, nq, space], () => {
    const [nodes, times] = [uniformGrid(0, 1, intervals), timeGrid(T, steps).slice(1)];
    const along = space === 'fem' ? elementEigenvalues(intervals) : neumannEigenvalues(intervals);
    const initial = start.grid(nodes, nodes);
    const memory = createMatrix(nq, steps);
    midpointGrid(0, 1, nq).forEach((order, q) =>
      matrixRow(memory, q).set(weightsOnValues(l1Weights(order, T / steps, steps))),
    );
    return { nodes, times, initial, memory, groups: drivenGroups(initial, source, { nodes, times, along }) };
  });
}

/** D[μ]_j, the mean over the orders of μ_q d_qj. */
export function mixedMemory({ memory }: Model, weight: Float64Array): Float64Array {
  return combineRows(memory, scaled(weight, 1 / weight.length));
}

/** Calls `visit` with w = u − u₀ of each mode, and with the solver of D[μ]∗w + Lw = r that gave it. */
export function forEachMode(
  model: Model,
  weight: Float64Array,
  visit: (index: number, w: Float64Array, solve: (r: Float64Array) => Float64Array) => void,
): void {
  const series = mixedMemory(model, weight);
  const leading = series[0];
  for (const { eigenvalue, modes } of model.groups) {
    series[0] = leading + eigenvalue;
    const solve = convolver(invertSeries(series), series.length);
    for (const { index, rightSide } of modes) visit(index, solve(rightSide), solve);
  }
}
