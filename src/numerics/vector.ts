type Vector = ArrayLike<number>;

/** Below this, a sum of squares may have lost terms to underflow. */
const SMALLEST_SAFE_SQUARE = 1e-280;

export function sum(values: Vector): number {
  let total = 0;
  for (let i = 0; i < values.length; i++) total += values[i];
  return total;
}

export function dot(a: Vector, b: Vector): number {
  let total = 0;
  for (let i = 0; i < a.length; i++) total += a[i] * b[i];
  return total;
}

/** max |v_i|: 0 for no values, and NaN if any is NaN. */
export function largestModulus(values: Vector): number {
  let largest = 0;
  for (let i = 0; i < values.length; i++) {
    const size = Math.abs(values[i]);
    if (size <= largest) continue;
    if (Number.isNaN(size)) return NaN;
    largest = size;
  }
  return largest;
}

/** The Euclidean norm, right even where the squares overflow or underflow. */
export function norm(values: Vector): number {
  const square = dot(values, values);
  if (square > SMALLEST_SAFE_SQUARE && square < Infinity) return Math.sqrt(square);
  const scale = largestModulus(values);
  if (scale === 0 || !Number.isFinite(scale)) return scale;
  return scale * norm(Float64Array.from(values, (value) => value / scale));
}

export function rootMeanSquare(values: Vector): number {
  return norm(values) / Math.sqrt(values.length);
}

/** √(Σ w_i v_i²), right even where the squares overflow. */
export function weightedNorm(values: Vector, weights: Vector): number {
  let total = 0;
  for (let i = 0; i < values.length; i++) total += weights[i] * values[i] * values[i];
  return total === Infinity
    ? norm(Float64Array.from(values, (value, i) => Math.sqrt(weights[i]) * value))
    : Math.sqrt(total);
}

/** a − b, as a new array. */
export function difference(a: Vector, b: Vector): Float64Array {
  const result = new Float64Array(a.length);
  for (let i = 0; i < a.length; i++) result[i] = a[i] - b[i];
  return result;
}

/** factor·v, as a new array. */
export function scaled(values: Vector, factor: number): Float64Array {
  const result = new Float64Array(values.length);
  for (let i = 0; i < values.length; i++) result[i] = factor * values[i];
  return result;
}

/** target += factor·v, in place. */
export function addScaled(target: Float64Array, factor: number, values: Vector): void {
  for (let i = 0; i < target.length; i++) target[i] += factor * values[i];
}

/** v_0, v_stride, v_2·stride, …: the values of a refined grid at the nodes of the coarse one. */
export function everyNth(values: Vector, stride: number): Float64Array {
  const result = new Float64Array(Math.ceil(values.length / stride));
  for (let i = 0; i < result.length; i++) result[i] = values[i * stride];
  return result;
}

/** The values at the interior nodes, with a zero at each end. */
export function withZeroEnds(values: Vector): Float64Array {
  const result = new Float64Array(values.length + 2);
  result.set(values, 1);
  return result;
}

/** The parts end to end, as a new array. */
export function concatenate(parts: readonly Vector[]): Float64Array {
  const result = new Float64Array(parts.reduce((length, part) => length + part.length, 0));
  let start = 0;
  for (const part of parts) {
    result.set(part, start);
    start += part.length;
  }
  return result;
}

export function allFinite(values: Vector): boolean {
  return Number.isFinite(largestModulus(values));
}
