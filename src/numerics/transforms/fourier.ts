import { complexArray, complexCopy, multiplyElements, type ComplexArray } from '../complex';
import { ComplexCirculant } from './circulant';
import { mixedRadixTransform } from './mixed-radix';
import { cachedByLength } from './plan-cache';
import { deinterleave, interleave, paddedLength, workspace } from './power-of-two';

type Transform = (data: ComplexArray) => void;

/** Transforms of one length. They work in place and allocate nothing. */
interface FourierPlan {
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
  const forward =
    length === paddedLength(length)
      ? powerOfTwoTransform(length)
      : (mixedRadixTransform(length) ?? chirpTransform(length));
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

/** The forward transform, in place, of each column of a table. Columns side by side share their roots of unity. */
export function columnTransform(length: number, width: number): Transform {
  return mixedRadixTransform(length, width) ?? columnByColumn(length, width);
}

function columnByColumn(length: number, width: number): Transform {
  const { forward } = fourierPlan(length);
  const column = complexArray(length);
  return ({ re, im }) => {
    for (let c = 0; c < width; c++) {
      for (let j = 0; j < length; j++) {
        column.re[j] = re[j * width + c];
        column.im[j] = im[j * width + c];
      }
      forward(column);
      for (let j = 0; j < length; j++) {
        re[j * width + c] = column.re[j];
        im[j * width + c] = column.im[j];
      }
    }
  };
}

/** All n Fourier coefficients of real values, as a new array. */
export function realSpectrum(values: ArrayLike<number>): ComplexArray {
  const data = { re: Float64Array.from(values), im: new Float64Array(values.length) };
  fourierPlan(values.length).forward(data);
  return data;
}

/** The real part of the inverse transform, as a new array. */
export function realSignal(spectrum: ComplexArray): Float64Array {
  const data = complexCopy(spectrum);
  fourierPlan(data.re.length).inverse(data);
  return data.re;
}

/** 2πk/period in the order of the transform: k = 0, 1, …, then the negative k from −⌊n/2⌋ to −1. */
export function waveNumbers(length: number, period: number): Float64Array {
  return new Float64Array(length).map((_, k) => (2 * Math.PI * (2 * k < length ? k : k - length)) / period);
}
