import { formatNumber } from '../../engine/format';
import { InputError } from '../../engine/input-error';
import type { RealFormula } from '../../formula/formula';
import { midpointGrid, uniformGrid } from '../../numerics/grid';
import { tabulateMatrix } from '../../numerics/linear/matrix';
import type { Tridiagonal } from '../../numerics/linear/tridiagonal';
import { tridiagonalEigenpairs } from '../../numerics/linear/tridiagonal-eigen';
import { matrixBasis, type Basis } from '../../regularisation/basis';

export interface Medium {
  diffusivity: RealFormula;
  reaction: RealFormula;
}

export interface Modes {
  eigenvalues: Float64Array;
  basis: Basis;
}

function sampleSigned(medium: Medium, name: keyof Medium, nodes: Float64Array): Float64Array {
  const values = medium[name].sample(nodes);
  const positive = name === 'diffusivity';
  const i = values.findIndex((value) => value > 0 !== positive);
  if (i < 0) return values;
  const fault = `is ${formatNumber(values[i])} at x = ${formatNumber(nodes[i])}`;
  throw new InputError(`${name} must ${positive ? '' : 'not '}be positive, but ${fault}`, name);
}

/** −(a u′)′ − c u on the interior nodes of (0, 1), with a taken between the nodes so that the matrix is symmetric. */
export function spaceOperator(medium: Medium, intervals: number): Tridiagonal {
  const a = sampleSigned(medium, 'diffusivity', midpointGrid(0, 1, intervals));
  const c = sampleSigned(medium, 'reaction', uniformGrid(0, 1, intervals).slice(1, -1));
  const coupling = a.slice(1, -1).map((value) => -value * intervals ** 2);
  return { lower: coupling, diagonal: c.map((rate, i) => (a[i] + a[i + 1]) * intervals ** 2 - rate), upper: coupling };
}

/** The operator's eigenpairs, zero at both ends and orthonormal in the mean over all nodes. */
export function modesOf(medium: Medium, intervals: number): Modes {
  const { diagonal, upper } = spaceOperator(medium, intervals);
  const { values, vectors } = tridiagonalEigenpairs(diagonal, upper);
  const size = values.length;
  const padded = tabulateMatrix(size, size + 2, (n, i) => (i === 0 || i > size ? 0 : vectors.data[n * size + i - 1]));
  return { eigenvalues: values, basis: matrixBasis(padded, new Float64Array(size + 2).fill(1 / (size + 2))) };
}
