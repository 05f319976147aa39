import { factorLu } from '../linear/lu';
import { matrixFromRows, transpose, type Matrix } from '../linear/matrix';
import { legendreValues } from './legendre';

/**
 * The matrix of a linear operator on the polynomials through nodes in [−1, 1]: values in, the operator's values out.
 * `onLegendre` gives the operator applied to P_0..P_degree at z, as `(z, degree) => legendreCaputo(0.5, z, degree)` does.
 */
export function collocationMatrix(
  nodes: Float64Array,
  onLegendre: (z: number, degree: number) => Float64Array,
): Matrix {
  const degree = nodes.length - 1;
  const vandermonde = matrixFromRows(Array.from(nodes, (z) => legendreValues(z, degree)));
  const transposed = factorLu(transpose(vandermonde));
  return matrixFromRows(Array.from(nodes, (z) => transposed.solve(onLegendre(z, degree))));
}
