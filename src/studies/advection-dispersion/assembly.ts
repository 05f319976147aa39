/** Fields are indexed [t][x], and so are the coefficients c_ji and the equations. */
import { createMatrix, tabulateMatrix, transpose, type Matrix } from '../../numerics/linear/matrix';
import { addKronecker, multiply } from '../../numerics/linear/products';
import { applyKronecker } from '../../numerics/linear/tensor';
import { addScaled } from '../../numerics/vector';
import { scaleRows } from './basis';
import type { Tests } from './projections';

/** The tests along one axis, and the trial functions at their nodes. */
export interface Pairing {
  tests: Tests;
  trials: Matrix;
}

/** Applies every test to a field on the nodes. */
export function project(time: Tests, space: Tests, field: Float64Array): Float64Array {
  return applyKronecker([time.matrix, space.matrix], field);
}

/** Row (m, i) holds test m times trial function i at each node. */
function products({ tests: { matrix }, trials }: Pairing): Matrix {
  const { rows: nodes, columns: size } = trials;
  const result = createMatrix(size * size, nodes);
  for (let m = 0, k = 0; m < size; m++) {
    for (let i = 0; i < size; i++) {
      for (let p = 0; p < nodes; p++) result.data[k++] = matrix.data[m * nodes + p] * trials.data[p * size + i];
    }
  }
  return result;
}

function isSteady(field: Float64Array, width: number): boolean {
  for (let k = width; k < field.length; k++) if (field[k] !== field[k - width]) return false;
  return true;
}

/**
 * Adds the matrix of the term g(x, t) Σ c_ji ψ_j(t) X_i(x), whose entry (n, m; j, i) is Σ_r Σ_p W_nr ψ_j(t_r) g_rp S_mp X_pi.
 * Summing over r first costs O(M⁵); if g is steady the sums part into one Kronecker product, at O(M⁴).
 */
export function addTerm(target: Matrix, time: Pairing, space: Pairing, coefficient: Float64Array): void {
  const { rows: width, columns: size } = space.trials;
  if (isSteady(coefficient, width)) {
    const inSpace = multiply(space.tests.matrix, scaleRows(space.trials, coefficient));
    addKronecker(target, 1, multiply(time.tests.matrix, time.trials), inSpace);
    return;
  }
  const overTime = multiply(products(time), createMatrix(time.trials.rows, width, coefficient));
  const { data } = multiply(overTime, transpose(products(space)));
  const reordered = tabulateMatrix(target.rows, target.columns, (equation, unknown) => {
    const inTime = Math.floor(equation / size) * size + Math.floor(unknown / size);
    return data[inTime * size * size + (equation % size) * size + (unknown % size)];
  });
  addScaled(target.data, 1, reordered.data);
}
