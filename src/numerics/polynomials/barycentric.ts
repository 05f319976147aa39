/**
 * The polynomial through values at distinct nodes, in barycentric form. The nodes may lie on any interval, but should
 * crowd towards its ends as those of Chebyshev and Gauss do, and number at most about a thousand.
 */
import { createMatrix, matrixFromRows, matrixRow, type Matrix } from '../linear/matrix';
import { sum } from '../vector';

/** w_j ∝ 1/Π_{k≠j} (x_j − x_k). In units of a quarter of the interval the products stay near 1. */
function barycentricWeights(nodes: Float64Array): Float64Array {
  if (new Set(nodes).size < nodes.length) throw new RangeError('Interpolation nodes must be distinct.');
  const unit = (Math.max(...nodes) - Math.min(...nodes)) / 4;
  return nodes.map((x, j) => 1 / nodes.reduce((product, y, k) => (k === j ? product : product * ((x - y) / unit)), 1));
}

/** A function that gives the Lagrange polynomials ℓ_j(x); their dot product with nodal values interpolates. */
export function lagrangeBasis(nodes: Float64Array): (x: number, out?: Float64Array) => Float64Array {
  const weights = barycentricWeights(nodes);
  return (x, out = new Float64Array(nodes.length)) => {
    let total = 0;
    for (let j = 0; j < nodes.length; j++) {
      out[j] = weights[j] / (x - nodes[j]);
      if (Math.abs(out[j]) === Infinity) {
        out.fill(0)[j] = 1;
        return out;
      }
      total += out[j];
    }
    for (let j = 0; j < nodes.length; j++) out[j] /= total;
    return out;
  };
}

/** Takes values at the nodes to values at the points. */
export function interpolationMatrix(nodes: Float64Array, points: ArrayLike<number>): Matrix {
  const basis = lagrangeBasis(nodes);
  return matrixFromRows(Array.from(points, (x) => basis(x)));
}

/** Takes values at the nodes to derivatives there. The diagonal makes each row sum to zero, which limits rounding. */
export function differentiationMatrix(nodes: Float64Array): Matrix {
  const weights = barycentricWeights(nodes);
  const matrix = createMatrix(nodes.length, nodes.length);
  nodes.forEach((x, j) => {
    const row = matrixRow(matrix, j);
    for (let k = 0; k < nodes.length; k++) row[k] = k === j ? 0 : weights[k] / weights[j] / (x - nodes[k]);
    row[j] -= sum(row);
  });
  return matrix;
}
