import { type ComplexArray, complexArray } from '../complex';
import { ComplexCirculant } from './circulant';
import { cachedByLength } from './plan-cache';
import { deinterleave, interleave, paddedLength, workspace } from './power-of-two';

type Transform = (data: ComplexArray) => void;

/** Transforms of one length. They work in place and allocate nothing. */
export interface FourierPlan {
  /** X_k = Σ_j x_j e^(−2πijk/n). */
  forward: Transform;
  /** x_j = (1/n) Σ_k X_k e^(2πijk/n). */
  inverse: Transform;
}

function powerOfTwoTransform(length: number): Transform {
  const { fft, signal, spectrum } = workspace(length);
  return ({ re, im }) => {
    interleave(re, im, signal);
    fft.transform(spectrum, signal);
    deinterleave(spectrum, re, im);
  };
}

function multiplyElements({ re, im }: ComplexArray, factors: ComplexArray): void {
  for (let j = 0; j < re.length; j++) {
    const productRe = re[j] * factors.re[j] - im[j] * factors.im[j];
    im[j] = re[j] * factors.im[j] + im[j] * factors.re[j];
    re[j] = productRe;
  }
}

/** Bluestein: 2jk = j² + k² − (k − j)² makes the transform a convolution with the chirp e^(iπj²/n). */
function chirpTransform(length: number): Transform {
  const size = paddedLength(2 * length - 1);
  const chirp = complexArray(length);
  const column = complexArray(size);
  for (let j = 0; j < length; j++) {
    const angle = (Math.PI * ((j * j) % (2 * length))) / length;
    const mirror = (size - j) % size;
    chirp.re[j] = column.re[j] = column.re[mirror] = Math.cos(angle);
    column.im[j] = column.im[mirror] = Math.sin(angle);
    chirp.im[j] = -column.im[j];
  }
  const circulant = new ComplexCirculant(column);
  return (data) => {
    multiplyElements(data, chirp);
    circulant.multiply(data, data);
    multiplyElements(data, chirp);
  };
}

/** The discrete Fourier transform of any length, in O(n log n). */
export const fourierPlan = cachedByLength<FourierPlan>((length) => {
  const forward = length === paddedLength(length) ? powerOfTwoTransform(length) : chirpTransform(length);
  const inverse: Transform = (data) => {
    const { re, im } = data;
    for (let j = 0; j < length; j++) im[j] = -im[j];
    forward(data);
    for (let j = 0; j < length; j++) {
      re[j] /= length;
      im[j] /= -length;
    }
  };
  return { forward, inverse };
});

/** All n Fourier coefficients of real values, as a new array. */
export function realSpectrum(values: ArrayLike<number>): ComplexArray {
  const data = { re: Float64Array.from(values), im: new Float64Array(values.length) };
  fourierPlan(values.length).forward(data);
  return data;
}

/** The real part of the inverse transform, as a new array. */
export function realSignal(spectrum: ComplexArray): Float64Array {
  const data = { re: spectrum.re.slice(), im: spectrum.im.slice() };
  fourierPlan(data.re.length).inverse(data);
  return data.re;
}

/** 2πk/period in the order of the transform: k = 0, 1, …, then the negative k from −⌊n/2⌋ to −1. */
export function waveNumbers(length: number, period: number): Float64Array {
  return new Float64Array(length).map((_, k) => (2 * Math.PI * (2 * k < length ? k : k - length)) / period);
}
