import { InputError } from '../../engine/input-error';
import { NOT_NEGATIVE, sampleWithin } from '../../engine/sampling';
import type { Context } from '../../engine/solver';
import { submatrix, type Matrix } from '../../numerics/linear/matrix';
import { complexSchur, type SchurForm } from '../../numerics/linear/schur';
import { differentiationMatrix } from '../../numerics/polynomials/barycentric';
import { collocationMatrix } from '../../numerics/polynomials/collocation';
import { legendreCaputo, legendreIntegrals, prime } from '../../numerics/polynomials/legendre';
import { gaussLobatto, gaussRadau } from '../../numerics/quadrature/gauss';
import { addScaled, allFinite } from '../../numerics/vector';
import type { Values } from './parameters';

/** An operator along one axis, at the nodes where the equation is imposed. */
interface AxisOperator {
  /** All the nodes, on [−1, 1]. */
  nodes: Float64Array;
  /** Acts on the values at all the nodes. */
  matrix: Matrix;
  /** Of the columns that act on unknown values. */
  schur: SchurForm;
}

export interface Operators {
  space: AxisOperator;
  time: AxisOperator;
  /** The first derivative in x, shaped like `space.matrix`. */
  slope: Matrix;
}

/** The nodes from 1 up to, but not including, `end` carry unknowns. */
function restrict(nodes: Float64Array, full: Matrix, end: number): AxisOperator {
  const matrix = submatrix(full, [1, end], [0, nodes.length]);
  return { nodes, matrix, schur: complexSchur(submatrix(full, [1, end], [1, end])) };
}

/** L = (left + right Caputo derivatives)/(2 cos(πβ/2)) on the Lobatto nodes. */
function spaceOperator(degree: number, beta: number): AxisOperator {
  const { nodes } = gaussLobatto(degree + 1);
  const divisor = 2 * Math.cos((Math.PI * beta) / 2);
  const matrix = collocationMatrix(nodes, (x) => {
    const mirrored = legendreCaputo(beta, -x, degree);
    return legendreCaputo(beta, x, degree).map((left, k) => (left + (-1) ** k * mirrored[k]) / divisor);
  });
  return restrict(nodes, matrix, degree);
}

/** W = Σ_q c_q D^(μ_q) on the Radau nodes, where D^μ u = I^(1−μ) u_t, so that D⁰u = u − u(0). */
function timeOperator(degree: number, orders: Float64Array, coefficients: Float64Array): AxisOperator {
  const { nodes } = gaussRadau(degree + 1);
  const matrix = collocationMatrix(nodes, (z) => {
    const integrals = new Float64Array(degree + 1);
    orders.forEach((order, q) => addScaled(integrals, coefficients[q], legendreIntegrals(1 - order, z, degree)));
    return prime(integrals);
  });
  if (!allFinite(matrix.data)) throw new InputError('the time derivative overflows: lower weight or raise T', 'weight');
  return restrict(nodes, matrix, degree + 1);
}

function weightsAt(orders: Float64Array, context: Context): Float64Array {
  const weights = sampleWithin(context, 'weight', NOT_NEGATIVE, { s: orders });
  if (weights.every((weight) => weight === 0)) {
    context.warn('The weight is zero at every order sampled, so no time derivative is left: raise nq or widen it.');
  }
  return weights;
}

export function collocationOperators({ beta, degreeX, degreeT, nq, T }: Values, context: Context): Operators {
  const space = context.stage('space', [degreeX, beta], () => spaceOperator(degreeX, beta));
  const time = context.stage('time', [degreeT, nq, T, context.formula('weight')], () => {
    const { nodes: orders, weights } = gaussLobatto(nq, 0, 1);
    const coefficients = weightsAt(orders, context).map((weight, q) => weights[q] * weight * (2 / T) ** orders[q]);
    return timeOperator(degreeT, orders, coefficients);
  });
  return { space, time, slope: submatrix(differentiationMatrix(space.nodes), [1, degreeX], [0, degreeX + 1]) };
}
