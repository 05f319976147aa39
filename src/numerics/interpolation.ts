import { uniformGrid } from './grid';
import { concatenate } from './vector';

type Vector = ArrayLike<number>;

/** What an interpolant is beyond its nodes: the value at the nearer end, or zero. */
export type Outside = 'hold' | 'zero';

interface Cell {
  left: number;
  right: number;
  fraction: number;
}

/** The ascending nodes on either side of x; both are the same node at or beyond an end. */
function locate(nodes: Vector, x: number): Cell {
  let left = 0;
  let right = nodes.length - 1;
  if (x <= nodes[left]) return { left, right: left, fraction: 0 };
  if (x >= nodes[right]) return { left: right, right, fraction: 0 };
  while (right - left > 1) {
    const middle = (left + right) >>> 1;
    if (nodes[middle] <= x) left = middle;
    else right = middle;
  }
  return { left, right, fraction: (x - nodes[left]) / (nodes[right] - nodes[left]) };
}

/** On a node the neighbour is not read, so it may be infinite. */
function blend(left: number, right: number, fraction: number): number {
  return fraction === 0 ? left : left + fraction * (right - left);
}

/** The piecewise linear interpolant at x. The nodes ascend, and may be uneven. */
export function interpolate(nodes: Vector, values: Vector, x: number, outside: Outside = 'hold'): number {
  if (outside === 'zero' && (x < nodes[0] || x > nodes[nodes.length - 1])) return 0;
  const { left, right, fraction } = locate(nodes, x);
  return blend(values[left], values[right], fraction);
}

/** The piecewise linear interpolant at each of `points`. */
export function resample(nodes: Vector, values: Vector, points: Vector, outside: Outside = 'hold'): Float64Array {
  return Float64Array.from(points, (x) => interpolate(nodes, values, x, outside));
}

/** The piecewise linear interpolant at x of values on the `periodicGrid` from start to end. */
export function interpolatePeriodic(start: number, end: number, values: Vector, x: number): number {
  return interpolate(uniformGrid(start, end, values.length), concatenate([values, [values[0]]]), x);
}

/** The bilinear interpolant of values[j·xNodes.length + i] = v(x_i, y_j), held constant beyond the edges. */
export function interpolateBilinear(xNodes: Vector, yNodes: Vector, values: Vector, x: number, y: number): number {
  const column = locate(xNodes, x);
  const row = locate(yNodes, y);
  const alongRow = (j: number): number =>
    blend(values[j * xNodes.length + column.left], values[j * xNodes.length + column.right], column.fraction);
  return blend(alongRow(row.left), alongRow(row.right), row.fraction);
}

/** The index of the ascending node nearest x; the later one at a tie. */
export function nearestIndex(nodes: Vector, x: number): number {
  const { left, right, fraction } = locate(nodes, x);
  return fraction < 0.5 ? left : right;
}
