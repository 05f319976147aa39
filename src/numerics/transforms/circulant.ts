/**
 * Circulant matrices whose size is a power of two, given by their first column. Shorter inputs are padded with zeros.
 * The way back is a forward FFT with real and imaginary parts swapped before and after, which saves a pass.
 */
import type { ComplexArray } from '../complex';
import { deinterleave, interleave, type Workspace, workspace } from './power-of-two';

export class ComplexCirculant {
  private readonly space: Workspace;
  /** Interleaved, and divided by the size. */
  private readonly eigenvalues: Float64Array;

  constructor(column: ComplexArray) {
    const size = column.re.length;
    this.space = workspace(size);
    const { fft, signal, spectrum } = this.space;
    interleave(column.re, column.im, signal);
    fft.transform(spectrum, signal);
    this.eigenvalues = spectrum.map((value) => value / size);
  }

  /** Writes as much of C x as fits in `result`, which may be x. */
  multiply(x: ComplexArray, result: ComplexArray): void {
    const { fft, signal, spectrum } = this.space;
    const { eigenvalues } = this;
    interleave(x.re, x.im, signal);
    fft.transform(spectrum, signal);
    for (let k = 0; k < signal.length; k += 2) {
      signal[k + 1] = spectrum[k] * eigenvalues[k] - spectrum[k + 1] * eigenvalues[k + 1];
      signal[k] = spectrum[k] * eigenvalues[k + 1] + spectrum[k + 1] * eigenvalues[k];
    }
    fft.transform(spectrum, signal);
    deinterleave(spectrum, result.im, result.re);
  }

  /** C⁻¹, which preconditions the Toeplitz matrix that C holds. */
  inverse(): ComplexCirculant {
    const { fft, signal, spectrum } = this.space;
    const { eigenvalues } = this;
    for (let k = 0; k < signal.length; k += 2) {
      const scale = 1 / ((eigenvalues[k] ** 2 + eigenvalues[k + 1] ** 2) * fft.size);
      spectrum[k] = eigenvalues[k] * scale;
      spectrum[k + 1] = -eigenvalues[k + 1] * scale;
    }
    fft.inverseTransform(signal, spectrum);
    const column = { re: new Float64Array(fft.size), im: new Float64Array(fft.size) };
    deinterleave(signal, column.re, column.im);
    return new ComplexCirculant(column);
  }
}

/**
 * A real vector is read as a complex one of half the length m. If E and O are the spectra of its even and odd
 * elements, and A and B those of the column, the product's spectrum is (A + iB) E + (ωB + iA) O, ω = e^(−2πik/m).
 */
export class RealCirculant {
  private readonly space: Workspace;
  /** The factors of 2E and 2O for each k, divided by m. */
  private readonly factors: Float64Array;

  constructor(
    column: Float64Array,
    private readonly size: number,
  ) {
    this.space = workspace(size / 2);
    this.factors = new Float64Array(2 * size);
    const spectrum = this.spectrumOf(column);
    const roots: number[] = this.space.fft.table;
    for (let k = 0; k < size; k += 2) {
      const mirror = (size - k) & (size - 1);
      const evenRe = (spectrum[k] + spectrum[mirror]) / 2;
      const evenIm = (spectrum[k + 1] - spectrum[mirror + 1]) / 2;
      const oddRe = (spectrum[k + 1] + spectrum[mirror + 1]) / 2;
      const oddIm = (spectrum[mirror] - spectrum[k]) / 2;
      this.factors[2 * k] = spectrum[k] / size;
      this.factors[2 * k + 1] = spectrum[k + 1] / size;
      this.factors[2 * k + 2] = (roots[k] * oddRe - roots[k + 1] * oddIm - evenIm) / size;
      this.factors[2 * k + 3] = (roots[k] * oddIm + roots[k + 1] * oddRe + evenRe) / size;
    }
  }

  /** Adds elements `first`, `first` + 1, … of C x to `target`. */
  addProduct(x: Float64Array, target: Float64Array, first = 0): void {
    const { fft, signal } = this.space;
    const { factors, size } = this;
    const spectrum = this.spectrumOf(x);
    for (let k = 0; k < size; k += 2) {
      const mirror = (size - k) & (size - 1);
      const evenRe = spectrum[k] + spectrum[mirror];
      const evenIm = spectrum[k + 1] - spectrum[mirror + 1];
      const oddRe = spectrum[k + 1] + spectrum[mirror + 1];
      const oddIm = spectrum[mirror] - spectrum[k];
      const at = 2 * k;
      signal[k + 1] =
        factors[at] * evenRe - factors[at + 1] * evenIm + factors[at + 2] * oddRe - factors[at + 3] * oddIm;
      signal[k] = factors[at] * evenIm + factors[at + 1] * evenRe + factors[at + 2] * oddIm + factors[at + 3] * oddRe;
    }
    fft.transform(spectrum, signal);
    for (let j = 0; j < target.length; j++) target[j] += spectrum[(first + j) ^ 1];
  }

  private spectrumOf(values: Float64Array): Float64Array {
    const { fft, signal, spectrum } = this.space;
    signal.set(values);
    signal.fill(0, values.length);
    fft.transform(spectrum, signal);
    return spectrum;
  }
}
