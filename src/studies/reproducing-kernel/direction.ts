import { interiorGrid } from '../../numerics/grid';
import { factorCholesky } from '../../numerics/linear/cholesky';
import { tabulateMatrix, transpose, type Matrix } from '../../numerics/linear/matrix';
import { multiply } from '../../numerics/linear/products';
import { inverse } from '../../numerics/linear/solver';
import type { Kernel } from './kernels';

/**
 * One of x, y and t, in the basis that makes the kernel functions of its nodes orthonormal. With K₀₀ = G Gᵀ that basis
 * is V = G⁻ᵀ. Without it the system has condition 10¹³ on 27 nodes, and cannot be factored on 125.
 */
export interface Direction {
  nodes: Float64Array;
  /** Vᵀ. */
  toBasis: Matrix;
  /** Vᵀ K_d0 V, where d is the derivative that the equation takes in this direction. */
  mixed: Matrix;
  /** Vᵀ K_dd V. */
  derived: Matrix;
  /** K₀₀ V and K_0d V between any points and the nodes. */
  basisAt(points: Float64Array): { plain: Matrix; derived: Matrix };
}

export function createDirection(kernel: Kernel, order: number, intervals: number): Direction {
  const nodes = interiorGrid(0, 1, intervals);
  const table = (p: number, q: number, points: Float64Array): Matrix => {
    const entry = kernel(p, q);
    return tabulateMatrix(points.length, nodes.length, (i, j) => entry(points[i], nodes[j]));
  };
  const toBasis = inverse(factorCholesky(table(0, 0, nodes)).lowerSolver);
  const basis = transpose(toBasis);
  const inBasis = (p: number, q: number, points: Float64Array): Matrix => multiply(table(p, q, points), basis);
  return {
    nodes,
    toBasis,
    mixed: multiply(toBasis, inBasis(order, 0, nodes)),
    derived: multiply(toBasis, inBasis(order, order, nodes)),
    basisAt: (points) => ({ plain: inBasis(0, 0, points), derived: inBasis(0, order, points) }),
  };
}
