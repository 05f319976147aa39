/** The products ψ_j(x) ψ_k(y). Coefficients are indexed [k][j], and values on a grid [y][x]. */
import { largestComplexModulus, type ComplexArray } from '../../numerics/complex';
import {
  createMatrix,
  matrixFromRows,
  matrixRow,
  tabulateMatrix,
  transpose,
  type Matrix,
} from '../../numerics/linear/matrix';
import { multiply } from '../../numerics/linear/products';
import { sum } from '../../numerics/vector';
import { fourierBasis, legendreBasis, type Basis } from './basis';
import type { Values } from './parameters';

/** A coefficient below this, relative to the size of the function, is rounding. */
const NEGLIGIBLE = 1e-13;

export type Transform = (input: Float64Array) => Float64Array;

export interface Space {
  /** Of −Δ, for each mode. */
  eigenvalues: Float64Array;
  /** The quadrature grid and its weights. */
  x: Float64Array;
  y: Float64Array;
  weights: Float64Array;
  /** From values on the quadrature grid to coefficients, and back. */
  project: Transform;
  expand: Transform;
  /** From coefficients to values on another grid. */
  expandOn(x: Float64Array, y: Float64Array): Transform;
  /** Every mode at one point. */
  modesAt(x: number, y: number): Float64Array;
}

export function onParts(transform: Transform, { re, im }: ComplexArray): ComplexArray {
  return { re: transform(re), im: transform(im) };
}

function outer(inX: Float64Array, inY: Float64Array, combine: (a: number, b: number) => number): Float64Array {
  return tabulateMatrix(inY.length, inX.length, (k, j) => combine(inX[j], inY[k])).data;
}

/** Yᵀ C X. Rows of C that are all zero, as most are when the potential is constant, cost nothing. */
function expansion(xTable: Matrix, yTable: Matrix): Transform {
  const everyRow = Array.from({ length: yTable.rows }, (_, k) => k);
  return (coefficients) => {
    const table = createMatrix(yTable.rows, xTable.rows, coefficients);
    const used = everyRow.filter((k) => matrixRow(table, k).some((value) => value !== 0));
    if (used.length === 0) return new Float64Array(xTable.columns * yTable.columns);
    const usedRows = (matrix: Matrix): Matrix => matrixFromRows(used.map((k) => matrixRow(matrix, k)));
    return multiply(transpose(usedRows(yTable)), multiply(usedRows(table), xTable)).data;
  };
}

function weighted({ rule }: Basis, table: Matrix): Matrix {
  return tabulateMatrix(table.rows, table.columns, (k, j) => table.data[k * table.columns + j] * rule.weights[j]);
}

export function spectralSpace({ method, degree, lengthX, lengthY }: Values): Space {
  const basis = method === 'fourier' ? fourierBasis : legendreBasis;
  const [inX, inY] = [basis(lengthX, degree), basis(lengthY, degree)];
  const [x, y] = [inX.rule.nodes, inY.rule.nodes];
  const [xTable, yTable] = [inX.tabulate(x), inY.tabulate(y)];
  const [xWeighted, yWeighted] = [transpose(weighted(inX, xTable)), weighted(inY, yTable)];
  return {
    eigenvalues: outer(inX.eigenvalues, inY.eigenvalues, (a, b) => a + b),
    x,
    y,
    weights: outer(inX.rule.weights, inY.rule.weights, (a, b) => a * b),
    project: (samples) => multiply(multiply(yWeighted, createMatrix(y.length, x.length, samples)), xWeighted).data,
    expand: expansion(xTable, yTable),
    expandOn: (xs, ys) => expansion(inX.tabulate(xs), inY.tabulate(ys)),
    modesAt: (atX, atY) =>
      outer(inX.tabulate(Float64Array.of(atX)).data, inY.tabulate(Float64Array.of(atY)).data, (a, b) => a * b),
  };
}

/** The coefficients of a function, with those at rounding level made zero, so that their modes can be left out. */
export function significantModes({ project, weights }: Space, samples: ComplexArray): ComplexArray {
  const floor = NEGLIGIBLE * largestComplexModulus(samples) * Math.sqrt(sum(weights));
  return onParts((part) => project(part).map((value) => (Math.abs(value) < floor ? 0 : value)), samples);
}
