/** Inner loops of the dense routines. They take offsets, because a `subarray` costs more than a short loop. */

/** Σ a[aStart + k] b[bStart + k] over k < count. Four partial sums let the additions overlap. */
export function dotAt(a: Float64Array, aStart: number, b: Float64Array, bStart: number, count: number): number {
  let s0 = 0;
  let s1 = 0;
  let s2 = 0;
  let s3 = 0;
  const end = aStart + count;
  let i = aStart;
  let j = bStart;
  for (; i + 3 < end; i += 4, j += 4) {
    s0 += a[i] * b[j];
    s1 += a[i + 1] * b[j + 1];
    s2 += a[i + 2] * b[j + 2];
    s3 += a[i + 3] * b[j + 3];
  }
  for (; i < end; i++, j++) s0 += a[i] * b[j];
  return s0 + s1 + (s2 + s3);
}

/** y[yStart + k] += scale · x[xStart + k] for k < count. */
export function addScaledAt(
  y: Float64Array,
  yStart: number,
  scale: number,
  x: Float64Array,
  xStart: number,
  count: number,
): void {
  for (let k = 0; k < count; k++) y[yStart + k] += scale * x[xStart + k];
}

/** `addScaledAt` for four rows of x, `stride` apart, in one pass: y is read and written a quarter as often. */
export function addFourRowsAt(
  y: Float64Array,
  yStart: number,
  scales: Float64Array,
  scalesStart: number,
  sign: number,
  x: Float64Array,
  xStart: number,
  stride: number,
  count: number,
): void {
  const c0 = sign * scales[scalesStart];
  const c1 = sign * scales[scalesStart + 1];
  const c2 = sign * scales[scalesStart + 2];
  const c3 = sign * scales[scalesStart + 3];
  const x1 = xStart + stride;
  const x2 = x1 + stride;
  const x3 = x2 + stride;
  for (let k = 0; k < count; k++) {
    y[yStart + k] += c0 * x[xStart + k] + c1 * x[x1 + k] + (c2 * x[x2 + k] + c3 * x[x3 + k]);
  }
}

/** Adds to two neighbouring rows of y, each `width` long, the product of a 2 × 4 block of A with four such rows of x. */
export function addBlockAt(
  y: Float64Array,
  yStart: number,
  a: Float64Array,
  aStart: number,
  aStride: number,
  x: Float64Array,
  xStart: number,
  width: number,
): void {
  const c0 = a[aStart];
  const c1 = a[aStart + 1];
  const c2 = a[aStart + 2];
  const c3 = a[aStart + 3];
  const d0 = a[aStart + aStride];
  const d1 = a[aStart + aStride + 1];
  const d2 = a[aStart + aStride + 2];
  const d3 = a[aStart + aStride + 3];
  for (let i = yStart, j = xStart, end = yStart + width; i < end; i++, j++) {
    const x0 = x[j];
    const x1 = x[j + width];
    const x2 = x[j + 2 * width];
    const x3 = x[j + 3 * width];
    y[i] += c0 * x0 + c1 * x1 + (c2 * x2 + c3 * x3);
    y[i + width] += d0 * x0 + d1 * x1 + (d2 * x2 + d3 * x3);
  }
}

export function swapAt(values: Float64Array, first: number, second: number, count: number): void {
  for (let k = 0; k < count; k++) {
    const kept = values[first + k];
    values[first + k] = values[second + k];
    values[second + k] = kept;
  }
}
