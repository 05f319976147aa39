import { NOT_POSITIVE, POSITIVE, sampleWithin } from '../../engine/sampling';
import type { Context } from '../../engine/solver';
import { interiorGrid, midpointGrid } from '../../numerics/grid';
import { tabulateMatrix } from '../../numerics/linear/matrix';
import type { Tridiagonal } from '../../numerics/linear/tridiagonal';
import { tridiagonalEigenpairs } from '../../numerics/linear/tridiagonal-eigen';
import { matrixBasis, type Basis } from '../../regularisation/basis';

export interface Modes {
  eigenvalues: Float64Array;
  basis: Basis;
}

/** −(a u′)′ − c u on the interior nodes of (0, 1), with a taken between the nodes so that the matrix is symmetric. */
export function spaceOperator(context: Context, intervals: number): Tridiagonal {
  const a = sampleWithin(context, 'diffusivity', POSITIVE, { x: midpointGrid(0, 1, intervals) });
  const c = sampleWithin(context, 'reaction', NOT_POSITIVE, { x: interiorGrid(0, 1, intervals) });
  const coupling = a.slice(1, -1).map((value) => -value * intervals ** 2);
  return { lower: coupling, diagonal: c.map((rate, i) => (a[i] + a[i + 1]) * intervals ** 2 - rate), upper: coupling };
}

/** The operator's eigenpairs, zero at both ends and orthonormal in the mean over all nodes. */
export function modesOf(context: Context, intervals: number): Modes {
  const { diagonal, upper } = spaceOperator(context, intervals);
  const { values, vectors } = tridiagonalEigenpairs(diagonal, upper);
  const size = values.length;
  const padded = tabulateMatrix(size, size + 2, (n, i) => (i === 0 || i > size ? 0 : vectors.data[n * size + i - 1]));
  return { eigenvalues: values, basis: matrixBasis(padded, new Float64Array(size + 2).fill(1 / (size + 2))) };
}
