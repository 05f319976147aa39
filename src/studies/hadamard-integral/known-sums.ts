/** The part of the double sum at an interior node (n, m) that is known: every term but that of the node itself. */
import type { RealFormula } from '../../formula/formula';
import { dotAt } from '../../numerics/linear/kernels';
import { createMatrix, matrixRow } from '../../numerics/linear/matrix';
import { combineRows } from '../../numerics/linear/products';
import type { Mesh } from './weights';

/** Opens row m once its nodes n ≤ 2 and all earlier rows are solved. The result is then asked for n = 3, 4, … in turn. */
export type KnownSums = (m: number) => (n: number) => number;

/** One product p(x_n, y_m) q(x_i, y_j, u) of a kernel that is a sum of such. */
export interface KernelTerm {
  outer(n: number, m: number): number;
  inner(i: number, j: number, u: number): number;
}

/** O(nx + ny) a node: the sums along y do not depend on n, so a row shares them. */
export function separatedSums(terms: readonly KernelTerm[], { x, y }: Mesh, u: Float64Array): KnownSums {
  const width = x.nodes.length;
  const tables = terms.map(() => new Float64Array(u.length));
  let stored = 0;
  const store = (i: number, j: number): void => {
    for (let r = 0; r < terms.length; r++) tables[r][j * width + i] = terms[r].inner(i, j, u[j * width + i]);
  };
  return (m) => {
    for (; stored < m * width; stored++) store(stored % width, Math.floor(stored / width));
    const alongY = matrixRow(y.weights, m);
    const columns = tables.map((table) =>
      combineRows(createMatrix(m, width, table.subarray(0, m * width)), alongY.subarray(0, m)),
    );
    return (n) => {
      for (; stored < m * width + n; stored++) {
        const i = stored - m * width;
        store(i, m);
        for (let r = 0; r < terms.length; r++) columns[r][i] += alongY[m] * tables[r][stored];
      }
      let total = 0;
      for (let r = 0; r < terms.length; r++) {
        total += terms[r].outer(n, m) * dotAt(x.weights.data, n * width, columns[r], 0, n + 1);
      }
      return total;
    };
  };
}

/** O(nx ny) a node, for any kernel. Listed column by column, the known nodes come first, so one call evaluates them all. */
export function directSums(kernel: RealFormula, { x, y }: Mesh, u: Float64Array): KnownSums {
  const width = x.nodes.length;
  return (m) => {
    const height = m + 1;
    const [xi, eta, listed] = [0, 1, 2].map(() => new Float64Array(width * height));
    for (let i = 0; i < width; i++) {
      xi.fill(x.nodes[i], i * height, (i + 1) * height);
      eta.set(y.nodes.subarray(0, height), i * height);
      for (let j = 0; j <= m; j++) listed[i * height + j] = u[j * width + i];
    }
    const alongY = matrixRow(y.weights, m);
    return (n) => {
      listed[n * height - 1] = u[m * width + n - 1];
      const known = (all: Float64Array): Float64Array => all.subarray(0, n * height + m);
      const samples = kernel.over(x.nodes[n], y.nodes[m], known(xi), known(eta), known(listed));
      let total = 0;
      for (let i = 0; i <= n; i++) {
        total += x.weights.data[n * width + i] * dotAt(alongY, 0, samples, i * height, i < n ? height : m);
      }
      return total;
    };
  };
}
