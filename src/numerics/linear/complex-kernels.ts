/** Inner loops of complex elimination and substitution. Scalars come as two numbers, so that nothing is allocated. */
import type { ComplexArray } from '../complex';

/** x[index] /= c + i d, scaled so that c² + d² cannot overflow or underflow. */
export function divideEntry({ re, im }: ComplexArray, index: number, c: number, d: number): void {
  const scale = 1 / (Math.abs(c) + Math.abs(d));
  const p = c * scale;
  const q = d * scale;
  const factor = scale / (p * p + q * q);
  const a = re[index];
  re[index] = (a * p + im[index] * q) * factor;
  im[index] = (im[index] * p - a * q) * factor;
}

/** x[target + k] −= (c + i d) x[source + k] for k < count. */
export function subtractMultiple(
  { re, im }: ComplexArray,
  target: number,
  c: number,
  d: number,
  source: number,
  count: number,
): void {
  for (let k = 0; k < count; k++) {
    const a = re[source + k];
    const b = im[source + k];
    re[target + k] -= c * a - d * b;
    im[target + k] -= c * b + d * a;
  }
}

/** x[index] −= Σ row[rowStart + k] x[start + k] over k < count. */
export function subtractRowProduct(
  { re, im }: ComplexArray,
  index: number,
  { re: rowRe, im: rowIm }: ComplexArray,
  rowStart: number,
  start: number,
  count: number,
): void {
  let sumRe = 0;
  let sumIm = 0;
  for (let k = 0; k < count; k++) {
    const c = rowRe[rowStart + k];
    const d = rowIm[rowStart + k];
    const a = re[start + k];
    const b = im[start + k];
    sumRe += c * a - d * b;
    sumIm += c * b + d * a;
  }
  re[index] -= sumRe;
  im[index] -= sumIm;
}
