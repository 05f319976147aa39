/** Seeded matrices and textbook products, against which the tests check the tuned routines. */
import fc from 'fast-check';
import { complexArray, type ComplexArray } from '../complex';
import { Random } from '../random';
import { difference, largestModulus } from '../vector';
import type { ComplexMatrix } from './complex-matrix';
import { createMatrix, type Matrix } from './matrix';

/** Runs a check on seeded draws, with three sizes from 1 to `largest`; all ones come first. */
export function forRandomSizes(largest: number, check: (random: Random, ...sizes: number[]) => void): void {
  const size = fc.integer({ min: 1, max: largest });
  const property = fc.property(fc.nat(), size, size, size, (seed, ...sizes) => check(new Random(seed), ...sizes));
  fc.assert(property, { seed: 1, numRuns: 40, examples: [[0, 1, 1, 1]] });
}

export function randomMatrix(random: Random, rows: number, columns = rows): Matrix {
  return createMatrix(rows, columns, random.normals(rows * columns));
}

export function randomComplex(random: Random, rows: number, columns = rows): ComplexMatrix {
  return { rows, columns, re: random.normals(rows * columns), im: random.normals(rows * columns) };
}

export function distance(a: ArrayLike<number>, b: ArrayLike<number>): number {
  return a.length === b.length ? largestModulus(difference(a, b)) : Infinity;
}

export function complexDistance(a: ComplexArray, b: ComplexArray): number {
  return Math.max(distance(a.re, b.re), distance(a.im, b.im));
}

/** A B, where B is given by its entries row by row. */
export function plainProduct(a: Matrix, b: Float64Array): Float64Array {
  const zeros = new Float64Array(b.length);
  return plainComplexProduct({ ...a, re: a.data, im: a.data.map(() => 0) }, { re: b, im: zeros }).re;
}

export function plainComplexProduct(a: ComplexMatrix, b: ComplexArray): ComplexMatrix {
  const columns = b.re.length / a.columns;
  const { re, im } = complexArray(a.rows * columns);
  for (let entry = 0; entry < re.length; entry++) {
    for (let k = 0; k < a.columns; k++) {
      const left = Math.floor(entry / columns) * a.columns + k;
      const right = k * columns + (entry % columns);
      re[entry] += a.re[left] * b.re[right] - a.im[left] * b.im[right];
      im[entry] += a.re[left] * b.im[right] + a.im[left] * b.re[right];
    }
  }
  return { rows: a.rows, columns, re, im };
}
