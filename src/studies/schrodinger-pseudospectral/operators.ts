import type { Context } from '../../engine/solver';
import { createMatrix, submatrix, tabulateMatrix, type Matrix } from '../../numerics/linear/matrix';
import { complexSchur, scaleSchur, type SchurForm } from '../../numerics/linear/schur';
import { differentiationMatrix } from '../../numerics/polynomials/barycentric';
import { chebyshevNodes } from '../../numerics/polynomials/chebyshev';
import { collocationMatrix } from '../../numerics/polynomials/collocation';
import { legendreCaputo } from '../../numerics/polynomials/legendre';
import { powerDerivative } from '../../numerics/polynomials/power-rule';
import { clenshawCurtis } from '../../numerics/quadrature/clenshaw-curtis';
import type { QuadratureRule } from '../../numerics/quadrature/rule';
import { scaled } from '../../numerics/vector';
import type { Values } from './parameters';

/** A derivative at the nodes that carry unknowns: from node 1 on, and in space without the last. */
interface Derivative {
  /** Acts on the values at all the nodes. */
  matrix: Matrix;
  /** The columns that act on unknown values. */
  block: Matrix;
  schur: SchurForm;
}

/** Chebyshev nodes along one axis, with its term of the equation: Dᵅ in time, and κS in space. */
type Axis = QuadratureRule & Derivative;

/** In the order of the indices of every field. */
export type Axes = readonly [t: Axis, y: Axis, x: Axis];

function caputoMatrix(degree: number, order: number): Matrix {
  return collocationMatrix(chebyshevNodes(degree), (z) => legendreCaputo(order, z, degree));
}

/** The left Riemann-Liouville derivative is Caputo's plus those of u(−1) + u′(−1)(1 + z). The edge rows are not finite. */
function rieszMatrix(degree: number, order: number): Matrix {
  const nodes = chebyshevNodes(degree);
  const size = degree + 1;
  const caputo = caputoMatrix(degree, order).data;
  const slopeAtEdge = differentiationMatrix(nodes).data;
  const [ofOne, ofLine] = [0, 1].map((power) => nodes.map((z) => 1 + z).map(powerDerivative(power, order)));
  const left = (j: number, k: number): number =>
    caputo[j * size + k] + ofLine[j] * slopeAtEdge[k] + (k === 0 ? ofOne[j] : 0);
  const divisor = 2 * Math.sin((Math.PI * (order - 1)) / 2);
  return tabulateMatrix(size, size, (j, k) => (left(j, k) + left(degree - j, degree - k)) / divisor);
}

function restrict(full: Matrix, end: number): Derivative {
  const block = submatrix(full, [1, end], [1, end]);
  return { matrix: submatrix(full, [1, end], [0, full.columns]), block, schur: complexSchur(block) };
}

function axis({ matrix, block, schur }: Derivative, factor: number, start: number, end: number): Axis {
  const times = ({ rows, columns, data }: Matrix): Matrix => createMatrix(rows, columns, scaled(data, factor));
  return {
    ...clenshawCurtis(matrix.columns, start, end),
    matrix: times(matrix),
    block: times(block),
    schur: scaleSchur(schur, { re: factor, im: 0 }),
  };
}

export function collocationAxes(values: Values, context: Context): Axes {
  const { alpha, beta, operator, kappa, T, degreeX, degreeT } = values;
  const time = context.stage('time', [degreeT, alpha], () => restrict(caputoMatrix(degreeT, alpha), degreeT + 1));
  const space = context.stage('space', [degreeX, beta, operator], () =>
    restrict((operator === 'riesz' ? rieszMatrix : caputoMatrix)(degreeX, beta), degreeX),
  );
  const across = (start: number, end: number): Axis => axis(space, kappa * (2 / (end - start)) ** beta, start, end);
  return [axis(time, (2 / T) ** alpha, 0, T), across(values.yMin, values.yMax), across(values.xMin, values.xMax)];
}
