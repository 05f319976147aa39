import { addScaledAt } from '../../numerics/linear/kernels';
import { createMatrix, tabulateMatrix, transpose, type Matrix } from '../../numerics/linear/matrix';
import { addScaled } from '../../numerics/vector';
import { basisAt, type Mesh } from './mesh';
import type { Values } from './parameters';
import { rieszPotential } from './riesz-potential';

type BlockEntry = (rowCell: number, columnCell: number, i: number, j: number) => number;

function tabulateBlocks({ size, degree }: Mesh, entry: BlockEntry): Matrix {
  const modes = degree + 1;
  return tabulateMatrix(size, size, (row, column) =>
    entry(Math.floor(row / modes), Math.floor(column / modes), row % modes, column % modes),
  );
}

/** A B at a cost in proportion to the entries of A that are not zero. */
function sparseProduct(a: Matrix, b: Matrix): Matrix {
  const product = createMatrix(a.rows, b.columns);
  a.data.forEach((entry, k) => {
    if (entry === 0) return;
    addScaledAt(
      product.data,
      Math.floor(k / a.columns) * b.columns,
      entry,
      b.data,
      (k % a.columns) * b.columns,
      b.columns,
    );
  });
  return product;
}

/**
 * D, the weak derivative when each face takes u from `fluxSide` and both ends take 0; and E, the penalty on u at the
 * end whose face has no neighbour to take the slope from.
 */
function weakForms({ fluxSide, penalty }: Values, mesh: Mesh): { derivative: Matrix; boundary: Matrix } {
  const [left, right] = [basisAt(0, mesh.degree), basisAt(1, mesh.degree)];
  // A cell lends its trace at one face, and borrows its neighbour's at the other.
  const [sign, lent, borrowed, freeCell] =
    fluxSide === 'left' ? [1, right, left, mesh.cells - 1] : [-1, left, right, 0];
  const derivative = tabulateBlocks(mesh, (cell, other, i, j) => {
    if (other === cell - sign) return (-sign * borrowed[i] * lent[j]) / mesh.width;
    if (other !== cell) return 0;
    const stiffness = i > j && (i + j) % 2 === 1 ? 2 * right[i] * right[j] : 0;
    return ((cell === freeCell ? 0 : sign * lent[i] * lent[j]) - stiffness) / mesh.width;
  });
  const boundary = tabulateBlocks(mesh, (cell, other, i, j) =>
    cell === freeCell && other === freeCell ? penalty * lent[i] * lent[j] : 0,
  );
  return { derivative, boundary };
}

/** The discrete (−Δ)^(β/2): F (DᵀD + E/h²) in the paper's form, and Dᵀ F D + E/h^β in the symmetric one. */
export function fractionalLaplacian(values: Values, mesh: Mesh): Matrix {
  const { derivative, boundary } = weakForms(values, mesh);
  const potential = rieszPotential(2 - values.beta, mesh);
  const adjoint = transpose(derivative);
  if (values.method === 'symmetric') {
    const operator = sparseProduct(adjoint, transpose(sparseProduct(adjoint, potential)));
    addScaled(operator.data, mesh.width ** -values.beta, boundary.data);
    return operator;
  }
  const laplacian = sparseProduct(adjoint, derivative);
  addScaled(laplacian.data, mesh.width ** -2, boundary.data);
  // Both factors are symmetric, so the sparse one may go first.
  return transpose(sparseProduct(laplacian, potential));
}
