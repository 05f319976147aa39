/** Real orthonormal bases of one direction in which −d²/dx² is diagonal. */
import { periodicGrid } from '../../numerics/grid';
import { createMatrix, matrixFromRows, tabulateMatrix, transpose, type Matrix } from '../../numerics/linear/matrix';
import { multiply } from '../../numerics/linear/products';
import { tridiagonalEigenpairs } from '../../numerics/linear/tridiagonal-eigen';
import { legendreValues } from '../../numerics/polynomials/legendre';
import { gaussLegendre } from '../../numerics/quadrature/gauss';
import type { QuadratureRule } from '../../numerics/quadrature/rule';

export interface Basis {
  eigenvalues: Float64Array;
  rule: QuadratureRule;
  /** Row k holds function k at the points. */
  tabulate(points: Float64Array): Matrix;
}

/** The constant, then the cosine and the sine of each wave number up to degree/2. */
export function fourierBasis(length: number, degree: number): Basis {
  const size = 2 * Math.floor(degree / 2) + 1;
  const waveNumber = (k: number): number => (2 * Math.PI * Math.ceil(k / 2)) / length;
  const value = (k: number, x: number): number =>
    k === 0 ? Math.sqrt(1 / length) : Math.sqrt(2 / length) * (k % 2 === 1 ? Math.cos : Math.sin)(waveNumber(k) * x);
  const nodes = periodicGrid(0, length, 2 * degree);
  return {
    eigenvalues: new Float64Array(size).map((_, k) => waveNumber(k) ** 2),
    rule: { nodes, weights: nodes.map(() => length / nodes.length) },
    tabulate: (points) => tabulateMatrix(size, points.length, (k, j) => value(k, points[j])),
  };
}

/** c_k in Shen's φ_k = c_k (P_k − P_(k+2)), which makes their stiffness matrix the identity. */
function shenScale(k: number): number {
  return 1 / Math.sqrt(4 * k + 6);
}

/** The eigenpairs of the mass matrix of the φ_k. Even and odd k do not meet, and each set gives a tridiagonal matrix. */
function massEigenpairs(size: number): { values: Float64Array; vectors: Matrix } {
  const values = new Float64Array(size);
  const vectors = createMatrix(size, size);
  for (let parity = 0; parity < Math.min(2, size); parity++) {
    const indices = Float64Array.from({ length: Math.ceil((size - parity) / 2) }, (_, j) => parity + 2 * j);
    const pairs = tridiagonalEigenpairs(
      indices.map((k) => shenScale(k) ** 2 * (2 / (2 * k + 1) + 2 / (2 * k + 5))),
      indices.slice(0, -1).map((k) => (-2 * shenScale(k) * shenScale(k + 2)) / (2 * k + 5)),
    );
    indices.forEach((row, i) => {
      values[row] = pairs.values[i];
      indices.forEach((k, j) => (vectors.data[row * size + k] = pairs.vectors.data[i * indices.length + j]));
    });
  }
  return { values, vectors };
}

/** The polynomials up to `degree` that vanish at both ends. */
export function legendreBasis(length: number, degree: number): Basis {
  const size = degree - 1;
  const { values, vectors } = massEigenpairs(size);
  const mixture = tabulateMatrix(
    size,
    size,
    (j, k) => Math.sqrt(2 / (length * values[j])) * vectors.data[j * size + k],
  );
  const shenValues = (x: number): Float64Array => {
    const p = legendreValues((2 * x) / length - 1, degree);
    return p.subarray(0, size).map((value, k) => shenScale(k) * (value - p[k + 2]));
  };
  return {
    eigenvalues: values.map((value) => 4 / (length ** 2 * value)),
    rule: gaussLegendre(2 * degree, 0, length),
    tabulate: (points) => multiply(mixture, transpose(matrixFromRows(Array.from(points, shenValues)))),
  };
}
