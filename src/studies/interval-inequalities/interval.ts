/** Ends that cross are kept as they are, so that the fault stays visible. */
export interface Interval {
  lo: number;
  hi: number;
}

/** An interval-valued function at many points. */
export interface Ribbon {
  lo: Float64Array;
  hi: Float64Array;
}

export function intervalAt({ lo, hi }: Ribbon, index: number): Interval {
  return { lo: lo[index], hi: hi[index] };
}

/** Σ c_k U_k for positive c_k, end by end. */
export function combination(...terms: [factor: number, interval: Interval][]): Interval {
  const end = (name: keyof Interval): number =>
    terms.reduce((total, [factor, interval]) => total + factor * interval[name], 0);
  return { lo: end('lo'), hi: end('hi') };
}

export function product(u: Interval, v: Interval): Interval {
  const corners = [u.lo * v.lo, u.lo * v.hi, u.hi * v.lo, u.hi * v.hi];
  return { lo: Math.min(...corners), hi: Math.max(...corners) };
}

export function ribbonOf(intervals: readonly Interval[]): Ribbon {
  return { lo: Float64Array.from(intervals, ({ lo }) => lo), hi: Float64Array.from(intervals, ({ hi }) => hi) };
}
