/** The passes of Stockham's FFT. Each splits transforms of length radix·count into `radix` of length count. */
import type { ComplexArray } from '../complex';

interface Pass {
  from: ComplexArray;
  to: ComplexArray;
  count: number;
  /** The distance between elements of one transform: as many transforms lie side by side. */
  stride: number;
  /** The roots of unity e^(−2πik/n) of the whole length, of which every `rootStep`th belongs to this pass. */
  roots: ComplexArray;
  rootStep: number;
}

const SIN_THIRD = Math.sin((2 * Math.PI) / 3);
const [COS_FIFTH, SIN_FIFTH] = [Math.cos((2 * Math.PI) / 5), Math.sin((2 * Math.PI) / 5)];
const [COS_TWO_FIFTHS, SIN_TWO_FIFTHS] = [Math.cos((4 * Math.PI) / 5), Math.sin((4 * Math.PI) / 5)];

function splitInTwo({ from: { re, im }, to: { re: outRe, im: outIm }, count, stride, roots, rootStep }: Pass): void {
  const gap = count * stride;
  for (let p = 0; p < count; p++) {
    const c1 = roots.re[p * rootStep];
    const s1 = roots.im[p * rootStep];
    for (let i = p * stride, o = 2 * i, end = i + stride; i < end; i++, o++) {
      const oddRe = re[i] - re[i + gap];
      const oddIm = im[i] - im[i + gap];
      outRe[o] = re[i] + re[i + gap];
      outIm[o] = im[i] + im[i + gap];
      outRe[o + stride] = c1 * oddRe - s1 * oddIm;
      outIm[o + stride] = c1 * oddIm + s1 * oddRe;
    }
  }
}

function splitInThree({ from: { re, im }, to: { re: outRe, im: outIm }, count, stride, roots, rootStep }: Pass): void {
  const gap = count * stride;
  for (let p = 0; p < count; p++) {
    const c1 = roots.re[p * rootStep];
    const s1 = roots.im[p * rootStep];
    const c2 = roots.re[2 * p * rootStep];
    const s2 = roots.im[2 * p * rootStep];
    for (let i = p * stride, o = 3 * i, end = i + stride; i < end; i++, o++) {
      const sumRe = re[i + gap] + re[i + 2 * gap];
      const sumIm = im[i + gap] + im[i + 2 * gap];
      const evenRe = re[i] - sumRe / 2;
      const evenIm = im[i] - sumIm / 2;
      const oddRe = SIN_THIRD * (re[i + gap] - re[i + 2 * gap]);
      const oddIm = SIN_THIRD * (im[i + gap] - im[i + 2 * gap]);
      outRe[o] = re[i] + sumRe;
      outIm[o] = im[i] + sumIm;
      outRe[o + stride] = c1 * (evenRe + oddIm) - s1 * (evenIm - oddRe);
      outIm[o + stride] = c1 * (evenIm - oddRe) + s1 * (evenRe + oddIm);
      outRe[o + 2 * stride] = c2 * (evenRe - oddIm) - s2 * (evenIm + oddRe);
      outIm[o + 2 * stride] = c2 * (evenIm + oddRe) + s2 * (evenRe - oddIm);
    }
  }
}

function splitInFour({ from: { re, im }, to: { re: outRe, im: outIm }, count, stride, roots, rootStep }: Pass): void {
  const gap = count * stride;
  for (let p = 0; p < count; p++) {
    const c1 = roots.re[p * rootStep];
    const s1 = roots.im[p * rootStep];
    const c2 = roots.re[2 * p * rootStep];
    const s2 = roots.im[2 * p * rootStep];
    const c3 = roots.re[3 * p * rootStep];
    const s3 = roots.im[3 * p * rootStep];
    for (let i = p * stride, o = 4 * i, end = i + stride; i < end; i++, o++) {
      const aRe = re[i] + re[i + 2 * gap];
      const aIm = im[i] + im[i + 2 * gap];
      const bRe = re[i + gap] + re[i + 3 * gap];
      const bIm = im[i + gap] + im[i + 3 * gap];
      const evenRe = re[i] - re[i + 2 * gap];
      const evenIm = im[i] - im[i + 2 * gap];
      const oddRe = re[i + gap] - re[i + 3 * gap];
      const oddIm = im[i + gap] - im[i + 3 * gap];
      outRe[o] = aRe + bRe;
      outIm[o] = aIm + bIm;
      outRe[o + stride] = c1 * (evenRe + oddIm) - s1 * (evenIm - oddRe);
      outIm[o + stride] = c1 * (evenIm - oddRe) + s1 * (evenRe + oddIm);
      outRe[o + 2 * stride] = c2 * (aRe - bRe) - s2 * (aIm - bIm);
      outIm[o + 2 * stride] = c2 * (aIm - bIm) + s2 * (aRe - bRe);
      outRe[o + 3 * stride] = c3 * (evenRe - oddIm) - s3 * (evenIm + oddRe);
      outIm[o + 3 * stride] = c3 * (evenIm + oddRe) + s3 * (evenRe - oddIm);
    }
  }
}

function splitInFive({ from: { re, im }, to: { re: outRe, im: outIm }, count, stride, roots, rootStep }: Pass): void {
  const gap = count * stride;
  for (let p = 0; p < count; p++) {
    const c1 = roots.re[p * rootStep];
    const s1 = roots.im[p * rootStep];
    const c2 = roots.re[2 * p * rootStep];
    const s2 = roots.im[2 * p * rootStep];
    const c3 = roots.re[3 * p * rootStep];
    const s3 = roots.im[3 * p * rootStep];
    const c4 = roots.re[4 * p * rootStep];
    const s4 = roots.im[4 * p * rootStep];
    for (let i = p * stride, o = 5 * i, end = i + stride; i < end; i++, o++) {
      const outerRe = re[i + gap] + re[i + 4 * gap];
      const outerIm = im[i + gap] + im[i + 4 * gap];
      const innerRe = re[i + 2 * gap] + re[i + 3 * gap];
      const innerIm = im[i + 2 * gap] + im[i + 3 * gap];
      const aRe = re[i + gap] - re[i + 4 * gap];
      const aIm = im[i + gap] - im[i + 4 * gap];
      const bRe = re[i + 2 * gap] - re[i + 3 * gap];
      const bIm = im[i + 2 * gap] - im[i + 3 * gap];
      const even1Re = re[i] + COS_FIFTH * outerRe + COS_TWO_FIFTHS * innerRe;
      const even1Im = im[i] + COS_FIFTH * outerIm + COS_TWO_FIFTHS * innerIm;
      const even2Re = re[i] + COS_TWO_FIFTHS * outerRe + COS_FIFTH * innerRe;
      const even2Im = im[i] + COS_TWO_FIFTHS * outerIm + COS_FIFTH * innerIm;
      const odd1Re = SIN_FIFTH * aRe + SIN_TWO_FIFTHS * bRe;
      const odd1Im = SIN_FIFTH * aIm + SIN_TWO_FIFTHS * bIm;
      const odd2Re = SIN_TWO_FIFTHS * aRe - SIN_FIFTH * bRe;
      const odd2Im = SIN_TWO_FIFTHS * aIm - SIN_FIFTH * bIm;
      outRe[o] = re[i] + outerRe + innerRe;
      outIm[o] = im[i] + outerIm + innerIm;
      outRe[o + stride] = c1 * (even1Re + odd1Im) - s1 * (even1Im - odd1Re);
      outIm[o + stride] = c1 * (even1Im - odd1Re) + s1 * (even1Re + odd1Im);
      outRe[o + 2 * stride] = c2 * (even2Re + odd2Im) - s2 * (even2Im - odd2Re);
      outIm[o + 2 * stride] = c2 * (even2Im - odd2Re) + s2 * (even2Re + odd2Im);
      outRe[o + 3 * stride] = c3 * (even2Re - odd2Im) - s3 * (even2Im + odd2Re);
      outIm[o + 3 * stride] = c3 * (even2Im + odd2Re) + s3 * (even2Re - odd2Im);
      outRe[o + 4 * stride] = c4 * (even1Re - odd1Im) - s4 * (even1Im + odd1Re);
      outIm[o + 4 * stride] = c4 * (even1Im + odd1Re) + s4 * (even1Re - odd1Im);
    }
  }
}

/** In the order in which factors are taken out of a length. */
export const BUTTERFLIES = [
  { radix: 5, split: splitInFive },
  { radix: 4, split: splitInFour },
  { radix: 3, split: splitInThree },
  { radix: 2, split: splitInTwo },
] as const;
