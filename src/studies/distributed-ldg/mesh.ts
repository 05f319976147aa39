/**
 * Piecewise polynomials on equal cells, in the basis φ_i(z) = √(2i + 1) P_i(2z − 1) of each cell's own z in [0, 1].
 * Coefficients run cell by cell. A state holds several such functions end to end, which are its parts: u alone, or
 * the real and imaginary parts of u and then of v.
 */
import { dotAt } from '../../numerics/linear/kernels';
import { matrixFromRows, tabulateMatrix, type Matrix } from '../../numerics/linear/matrix';
import { legendreValues } from '../../numerics/polynomials/legendre';
import { gaussLegendre } from '../../numerics/quadrature/gauss';
import type { QuadratureRule } from '../../numerics/quadrature/rule';
import { dot } from '../../numerics/vector';
import type { Values } from './parameters';

/** A point this close to a face, in cell widths, is on it. */
const ON_FACE = 1e-9;

export interface Mesh {
  start: number;
  width: number;
  cells: number;
  degree: number;
  /** The coefficients of one part. */
  size: number;
  /** Gauss's rule in z, and its nodes in all the cells. */
  rule: QuadratureRule;
  points: Float64Array;
  /** From a cell's coefficients to its values at the nodes of the rule, and back by projection. */
  synthesis: Matrix;
  projection: Matrix;
}

/** φ_i(z) for i ≤ degree, or a derivative in z. */
export function basisAt(z: number, degree: number, derivative = 0): Float64Array {
  return legendreValues(2 * z - 1, degree, derivative).map(
    (value, i) => 2 ** derivative * Math.sqrt(2 * i + 1) * value,
  );
}

/** A row of `basisAt` for each z. */
export function basisMatrix(local: Float64Array, degree: number, derivative = 0): Matrix {
  return matrixFromRows(Array.from(local, (z) => basisAt(z, degree, derivative)));
}

/** Takes values v at the nodes of the rule to the integrals of v φ_i, or of v times a derivative of φ_i. */
export function momentMatrix({ nodes, weights }: QuadratureRule, degree: number, derivative = 0): Matrix {
  const { data, columns } = basisMatrix(nodes, degree, derivative);
  return tabulateMatrix(columns, nodes.length, (i, q) => weights[q] * data[q * columns + i]);
}

/** The x of the same local points in every cell. */
export function inEachCell(
  { start, width, cells }: Pick<Mesh, 'start' | 'width' | 'cells'>,
  local: Float64Array,
): Float64Array {
  return tabulateMatrix(cells, local.length, (cell, q) => start + width * (cell + local[q])).data;
}

/** Applies a matrix to the block of each cell, in all parts. */
export function cellwise(
  { rows, columns, data }: Matrix,
  blocks: Float64Array,
  out: Float64Array = new Float64Array((blocks.length / columns) * rows),
): Float64Array {
  for (let from = 0, to = 0; from < blocks.length; from += columns) {
    for (let i = 0; i < rows; i++) out[to++] = dotAt(data, i * columns, blocks, from, columns);
  }
  return out;
}

export function splitParts(stacked: Float64Array, count: number): Float64Array[] {
  const length = stacked.length / count;
  return Array.from({ length: count }, (_, k) => stacked.subarray(k * length, (k + 1) * length));
}

export function createMesh({ xMin, xMax, nx, degree }: Values): Mesh {
  const cells = { start: xMin, width: (xMax - xMin) / nx, cells: nx };
  const rule = gaussLegendre(2 * degree + 3, 0, 1);
  return {
    ...cells,
    degree,
    size: nx * (degree + 1),
    rule,
    points: inEachCell(cells, rule.nodes),
    synthesis: basisMatrix(rule.nodes, degree),
    projection: momentMatrix(rule, degree),
  };
}

/** The value of one part at x. On an inner face it is the mean of the two traces. */
export function valueAt({ start, width, cells, degree }: Mesh, part: Float64Array, x: number): number {
  const position = (x - start) / width;
  const from = (cell: number): number => dot(basisAt(position - cell, degree), part.subarray(cell * (degree + 1)));
  const face = Math.round(position);
  if (face > 0 && face < cells && Math.abs(position - face) <= ON_FACE) return (from(face - 1) + from(face)) / 2;
  return from(Math.min(cells - 1, Math.floor(position)));
}
