/**
 * Fourier transforms of the rows of a real table, whose even length is n. A row keeps its modes 0..n/2, and two rows
 * share one complex transform, as its real and imaginary parts.
 */
import { complexArray, type ComplexArray } from '../complex';
import { fourierPlan } from './fourier';

/** The half spectra of the rows, end to end. */
export function rowSpectra(table: Float64Array, length: number, out?: ComplexArray): ComplexArray {
  const [rows, modes] = [table.length / length, length / 2 + 1];
  const spectra = out ?? complexArray(rows * modes);
  const { forward } = fourierPlan(length);
  const pair = complexArray(length);
  const { re, im } = pair;
  for (let row = 0; row < rows; row += 2) {
    const paired = row + 1 < rows;
    for (let i = 0, at = row * length; i < length; i++, at++) {
      re[i] = table[at];
      im[i] = paired ? table[at + length] : 0;
    }
    forward(pair);
    for (let m = 0, at = row * modes; m < modes; m++, at++) {
      const mirror = m && length - m;
      spectra.re[at] = (re[m] + re[mirror]) / 2;
      spectra.im[at] = (im[m] - im[mirror]) / 2;
      if (!paired) continue;
      spectra.re[at + modes] = (im[m] + im[mirror]) / 2;
      spectra.im[at + modes] = (re[mirror] - re[m]) / 2;
    }
  }
  return spectra;
}

/** Writes the rows that have these half spectra to `table`. Modes 0 and n/2 must be real. */
export function rowSignals(spectra: ComplexArray, length: number, table: Float64Array): void {
  const [rows, modes] = [table.length / length, length / 2 + 1];
  const { inverse } = fourierPlan(length);
  const pair = complexArray(length);
  const { re, im } = pair;
  for (let row = 0; row < rows; row += 2) {
    const paired = row + 1 < rows;
    for (let m = 0, at = row * modes; m < modes; m++, at++) {
      const mirror = m && length - m;
      const secondRe = paired ? spectra.re[at + modes] : 0;
      const secondIm = paired ? spectra.im[at + modes] : 0;
      re[mirror] = spectra.re[at] + secondIm;
      im[mirror] = secondRe - spectra.im[at];
      re[m] = spectra.re[at] - secondIm;
      im[m] = secondRe + spectra.im[at];
    }
    inverse(pair);
    table.set(re, row * length);
    if (paired) table.set(im, (row + 1) * length);
  }
}
