import FFT from 'fft.js';
import { cachedByLength } from './plan-cache';

/** An FFT with two arrays of interleaved real and imaginary parts. They are shared: keep nothing in them. */
export interface Workspace {
  fft: FFT;
  signal: Float64Array;
  spectrum: Float64Array;
}

export const workspace = cachedByLength<Workspace>((length) => ({
  fft: new FFT(length),
  signal: new Float64Array(2 * length),
  spectrum: new Float64Array(2 * length),
}));

/** The least power of two that is at least `length`, and at least 4. */
export function paddedLength(length: number): number {
  let size = 4;
  while (size < length) size *= 2;
  return size;
}

/** Fills `target` with interleaved parts, followed by zeros. */
export function interleave(re: Float64Array, im: Float64Array, target: Float64Array): void {
  for (let j = 0; j < re.length; j++) {
    target[2 * j] = re[j];
    target[2 * j + 1] = im[j];
  }
  target.fill(0, 2 * re.length);
}

export function deinterleave(source: Float64Array, re: Float64Array, im: Float64Array): void {
  for (let j = 0; j < re.length; j++) {
    re[j] = source[2 * j];
    im[j] = source[2 * j + 1];
  }
}
