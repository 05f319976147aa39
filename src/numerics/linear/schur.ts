import type { Complex, ComplexArray } from '../complex';
import { largestModulus } from '../vector';
import { conjugateTranspose, toComplexMatrix, type ComplexMatrix } from './complex-matrix';
import { identityMatrix, requireFinite, squareSize, type Matrix } from './matrix';

/** A = Z T Zᴴ. Unlike a basis of eigenvectors, Z is perfectly conditioned however far A is from normal. */
export interface SchurForm {
  /** Z. */
  readonly unitary: ComplexMatrix;
  /** T, upper triangular, with the eigenvalues on its diagonal in no particular order. */
  readonly triangular: ComplexMatrix;
}

/** The unitary matrix [c, s; −conj(s), c] with real c, acting on indices `index` and `index + 1`. */
interface Rotation {
  index: number;
  c: number;
  s: Complex;
}

const MAX_SWEEPS = 300;
/** Wilkinson's shift can cycle, on a permutation matrix for one; an unrelated shift now and then breaks the cycle. */
const EXCEPTIONAL_SHIFT_PERIOD = 10;

/** The complex Schur form of a real or complex matrix: reduction to Hessenberg form, then single-shift QR. */
export function complexSchur(matrix: Matrix | ComplexMatrix): SchurForm {
  const size = squareSize(matrix);
  const { re, im } = 'data' in matrix ? toComplexMatrix(matrix) : matrix;
  requireFinite(re);
  requireFinite(im);
  // Entries near 1 keep the squares in the shifts from overflowing, and a power of two changes no digit.
  const unit = 2 ** Math.floor(Math.log2(Math.max(largestModulus(re), largestModulus(im)) || 1));
  const work = { rows: size, columns: size, re: re.map((value) => value / unit), im: im.map((value) => value / unit) };
  const adjoint = toComplexMatrix(identityMatrix(size));
  for (let column = 0; column < size - 2; column++) {
    for (let row = size - 1; row > column + 1; row--) annihilate(work, adjoint, row, column);
  }
  for (let last = size - 1; last > 0; last--) {
    for (let sweeps = 1; ; sweeps++) {
      const first = deflate(work, last);
      if (first === last) break;
      if (sweeps > MAX_SWEEPS) throw new Error('The QR iteration for the Schur form did not converge.');
      const shift = sweeps % EXCEPTIONAL_SHIFT_PERIOD ? wilkinsonShift(work, last) : exceptionalShift(work, last);
      sweep(work, adjoint, first, last, shift);
    }
  }
  return scaleSchur({ unitary: conjugateTranspose(adjoint), triangular: work }, { re: unit, im: 0 });
}

export function schurEigenvalues({ triangular: { rows, re, im } }: SchurForm): ComplexArray {
  const onDiagonal = (_: number, k: number): boolean => k % (rows + 1) === 0;
  return { re: re.filter(onDiagonal), im: im.filter(onDiagonal) };
}

/** The Schur form of factor · A, which needs no new iteration. */
export function scaleSchur({ unitary, triangular }: SchurForm, factor: Complex): SchurForm {
  const re = triangular.re.map((value, k) => factor.re * value - factor.im * triangular.im[k]);
  const im = triangular.im.map((value, k) => factor.re * value + factor.im * triangular.re[k]);
  return { unitary, triangular: { ...triangular, re, im } };
}

function entry({ columns, re, im }: ComplexMatrix, i: number, j: number): Complex {
  return { re: re[i * columns + j], im: im[i * columns + j] };
}

function magnitude({ columns, re, im }: ComplexMatrix, i: number, j: number): number {
  return Math.abs(re[i * columns + j]) + Math.abs(im[i * columns + j]);
}

function clear({ columns, re, im }: ComplexMatrix, i: number, j: number): void {
  re[i * columns + j] = 0;
  im[i * columns + j] = 0;
}

/** Clears the lowest negligible subdiagonal entry up to row `last`, and returns the row at which the block starts. */
function deflate(work: ComplexMatrix, last: number): number {
  for (let i = last; i > 0; i--) {
    if (magnitude(work, i, i - 1) <= Number.EPSILON * (magnitude(work, i, i) + magnitude(work, i - 1, i - 1))) {
      clear(work, i, i - 1);
      return i;
    }
  }
  return 0;
}

/** The eigenvalue of the trailing block [a, b; c, d] nearer to d: d + h − √(h² + bc), h = (a − d)/2. */
function wilkinsonShift(work: ComplexMatrix, last: number): Complex {
  const [a, b] = [entry(work, last - 1, last - 1), entry(work, last - 1, last)];
  const [c, d] = [entry(work, last, last - 1), entry(work, last, last)];
  const h = { re: (a.re - d.re) / 2, im: (a.im - d.im) / 2 };
  const squareRe = h.re * h.re - h.im * h.im + b.re * c.re - b.im * c.im;
  const squareIm = 2 * h.re * h.im + b.re * c.im + b.im * c.re;
  const radius = Math.sqrt(Math.hypot(squareRe, squareIm));
  const angle = Math.atan2(squareIm, squareRe) / 2;
  const root = h.re * Math.cos(angle) + h.im * Math.sin(angle) < 0 ? -radius : radius;
  return { re: d.re + h.re - root * Math.cos(angle), im: d.im + h.im - root * Math.sin(angle) };
}

function exceptionalShift(work: ComplexMatrix, last: number): Complex {
  const corner = entry(work, last, last);
  const offset = magnitude(work, last, last - 1);
  return { re: corner.re + offset, im: corner.im + offset / 2 };
}

/** One implicit QR step: the shift makes a bulge below the subdiagonal, which rotations chase off the block. */
function sweep(work: ComplexMatrix, adjoint: ComplexMatrix, first: number, last: number, shift: Complex): void {
  const corner = entry(work, first, first);
  const shifted = { re: corner.re - shift.re, im: corner.im - shift.im };
  transform(work, adjoint, givens(first, shifted, entry(work, first + 1, first)));
  for (let row = first + 2; row <= last; row++) annihilate(work, adjoint, row, row - 2);
}

/** Zeroes entry (row, column) against the one above it, by a similarity. */
function annihilate(work: ComplexMatrix, adjoint: ComplexMatrix, row: number, column: number): void {
  if (magnitude(work, row, column) === 0) return;
  transform(work, adjoint, givens(row - 1, entry(work, row - 1, column), entry(work, row, column)));
  clear(work, row, column);
}

/** The rotation that takes (a, b) to (r, 0): c = |a|/‖(a, b)‖ and s = (a/|a|) conj(b)/‖(a, b)‖. */
function givens(index: number, a: Complex, b: Complex): Rotation {
  const modulus = Math.hypot(a.re, a.im);
  const length = Math.hypot(modulus, b.re, b.im);
  const phaseRe = modulus === 0 ? 1 : a.re / modulus;
  const phaseIm = modulus === 0 ? 0 : a.im / modulus;
  const s = { re: (phaseRe * b.re + phaseIm * b.im) / length, im: (phaseIm * b.re - phaseRe * b.im) / length };
  return { index, c: modulus / length, s };
}

/** work ← G work Gᴴ and adjoint ← G adjoint. */
function transform(work: ComplexMatrix, adjoint: ComplexMatrix, { index, c, s }: Rotation): void {
  const size = work.rows;
  rotate(work, index * size, size, 1, c, s.re, s.im);
  rotate(work, index, 1, size, c, s.re, -s.im);
  rotate(adjoint, index * size, size, 1, c, s.re, s.im);
}

/** (x, y) ← (c x + s y, c y − conj(s) x) for the line x that begins at `start` and the line y that lies `gap` after it. */
function rotate(
  { rows, re, im }: ComplexMatrix,
  start: number,
  gap: number,
  stride: number,
  c: number,
  sRe: number,
  sIm: number,
): void {
  for (let k = start, end = start + rows * stride; k < end; k += stride) {
    const xRe = re[k];
    const xIm = im[k];
    const yRe = re[k + gap];
    const yIm = im[k + gap];
    re[k] = c * xRe + sRe * yRe - sIm * yIm;
    im[k] = c * xIm + sRe * yIm + sIm * yRe;
    re[k + gap] = c * yRe - sRe * xRe - sIm * xIm;
    im[k + gap] = c * yIm - sRe * xIm + sIm * xRe;
  }
}
