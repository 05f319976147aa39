import { uniformGrid } from '../../numerics/grid';
import { createMatrix, matrixRow, type Matrix } from '../../numerics/linear/matrix';

/** One direction of the grid. */
export interface Direction {
  nodes: Float64Array;
  /** X = log(x/x₀) at the nodes. */
  logs: Float64Array;
  /** Row n integrates f(ξ) log(x_n/ξ)^(−exponent) dξ/ξ from x₀ to x_n, by nodes 0 to max(n, 2). */
  weights: Matrix;
}

export interface Mesh {
  x: Direction;
  y: Direction;
}

export function direction(start: number, end: number, intervals: number, exponent: number): Direction {
  const nodes = uniformGrid(start, end, intervals);
  const logs = nodes.map((node) => Math.log(node / start));
  const weights = createMatrix(intervals + 1, intervals + 1);
  for (let n = 1; n <= intervals; n++) fillRow(matrixRow(weights, n), logs, n, 1 - exponent);
  return { nodes, logs, weights };
}

/**
 * Integrates the parabola through nodes i, i + 1, i + 2 over each panel [X_i, X_k], from its moments
 * M_r = ∫ (X − X_i)^r (X_n − X)^(order − 1) dX. An odd row starts with the half panel [X_0, X_1].
 */
function fillRow(row: Float64Array, logs: Float64Array, n: number, order: number): void {
  let far = logs[n];
  let farPower = far ** order;
  for (let i = 0, k = 2 - (n % 2); k <= n; i = k, k += 2) {
    const near = logs[n] - logs[k];
    const nearPower = near ** order;
    const m0 = (farPower - nearPower) / order;
    const p1 = (farPower * far - nearPower * near) / (order + 1);
    const p2 = (farPower * far * far - nearPower * near * near) / (order + 2);
    const m1 = far * m0 - p1;
    const m2 = far * far * m0 - 2 * far * p1 + p2;
    const z1 = logs[i + 1] - logs[i];
    const z2 = logs[i + 2] - logs[i];
    row[i] += (m2 - (z1 + z2) * m1 + z1 * z2 * m0) / (z1 * z2);
    row[i + 1] += (z2 * m1 - m2) / (z1 * (z2 - z1));
    row[i + 2] += (m2 - z1 * m1) / (z2 * (z2 - z1));
    far = near;
    farPower = nearPower;
  }
}
