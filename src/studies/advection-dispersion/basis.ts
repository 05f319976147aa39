/**
 * The trial functions. In space they are φ_i = x(l − x) T_i(2x/l − 1), i = 0..degree, and the two straight lines
 * 1 − x/l and x/l that carry the boundary values. In time they are T_j(2t/T − 1).
 */
import { matrixFromRows, tabulateMatrix, type Matrix } from '../../numerics/linear/matrix';
import { multiply } from '../../numerics/linear/products';
import { chebyshevValues } from '../../numerics/polynomials/chebyshev';
import { legendreIntegralFactors, legendreValues } from '../../numerics/polynomials/legendre';
import { powerDerivative } from '../../numerics/polynomials/power-rule';
import { gaussLegendre } from '../../numerics/quadrature/gauss';
import type { Values } from './parameters';

/** The trial functions in space, or some operator applied to them, with a row for each point. */
export interface SpaceTable {
  interior: Matrix;
  /** The columns of the left and the right boundary value. */
  edges: Matrix;
}

type Domain = Pick<Values, 'degree' | 'length'>;

/** T_j on [0, end], with a row for each point. */
export function chebyshevTable(points: Float64Array, end: number, degree: number): Matrix {
  return matrixFromRows(Array.from(points, (point) => chebyshevValues((2 * point) / end - 1, degree)));
}

export function scaleRows({ rows, columns, data }: Matrix, factors: Float64Array): Matrix {
  return tabulateMatrix(rows, columns, (i, j) => factors[i] * data[i * columns + j]);
}

export function valueTable(x: Float64Array, { degree, length }: Domain): SpaceTable {
  const bubble = x.map((point) => point * (length - point));
  return {
    interior: scaleRows(chebyshevTable(x, length, degree), bubble),
    edges: tabulateMatrix(x.length, 2, (p, side) => (side === 0 ? length - x[p] : x[p]) / length),
  };
}

/** Column i holds the Legendre coefficients of φ_i″ = ((1 − z²) T_i)″ = −(i² + 2) T_i − 3z T_i′. */
function curvatureCoefficients(degree: number): Matrix {
  const { nodes, weights } = gaussLegendre(degree + 1);
  const legendre = Array.from(nodes, (z) => legendreValues(z, degree));
  const curvatures = Array.from(nodes, (z) => {
    const slopes = chebyshevValues(z, degree, 1);
    return chebyshevValues(z, degree).map((value, i) => -(i * i + 2) * value - 3 * z * slopes[i]);
  });
  const projection = tabulateMatrix(degree + 1, degree + 1, (n, g) => (n + 0.5) * weights[g] * legendre[g][n]);
  return multiply(projection, matrixFromRows(curvatures));
}

/** The left derivative D^q φ_i = φ_i′(0) D^q x + I^(2−q) φ_i″, where φ_i′(0) = (−1)^i l. It holds for 0 < q ≤ 2. */
function leftTable(x: Float64Array, order: number, { degree, length }: Domain): SpaceTable {
  const factors = Array.from(x, (point) => legendreIntegralFactors(2 - order, (2 * point) / length - 1, degree));
  const regular = multiply(matrixFromRows(factors), curvatureCoefficients(degree)).data;
  const powers = x.map((point) => point ** (2 - order));
  const [ofOne, ofX] = [x.map(powerDerivative(0, order)), x.map(powerDerivative(1, order))];
  return {
    interior: tabulateMatrix(
      x.length,
      degree + 1,
      (p, i) => (i % 2 ? -length : length) * ofX[p] + powers[p] * regular[p * (degree + 1) + i],
    ),
    edges: tabulateMatrix(x.length, 2, (p, side) => (side === 0 ? ofOne[p] - ofX[p] / length : ofX[p] / length)),
  };
}

/** D^q of the trial functions. Under x → l − x, φ_i takes the sign (−1)^i and the two straight lines swap. */
export function derivativeTable(x: Float64Array, order: number, values: Domain & Pick<Values, 'operator'>): SpaceTable {
  const left = leftTable(x, order, values);
  if (values.operator === 'rl') return left;
  const distances = x.map((point) => values.length - point);
  const right = leftTable(distances, order, values);
  const divisor = -2 * Math.cos((Math.PI * order) / 2);
  const size = values.degree + 1;
  return {
    interior: tabulateMatrix(x.length, size, (p, i) => {
      const k = p * size + i;
      return (left.interior.data[k] + (i % 2 ? -1 : 1) * right.interior.data[k]) / divisor;
    }),
    edges: tabulateMatrix(
      x.length,
      2,
      (p, side) => (left.edges.data[2 * p + side] + right.edges.data[2 * p + 1 - side]) / divisor,
    ),
  };
}
