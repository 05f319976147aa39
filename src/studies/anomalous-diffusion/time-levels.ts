import { uniformGrid } from '../../numerics/grid';
import { gamma } from '../../numerics/special/gamma';
import { dot, norm } from '../../numerics/vector';
import type { Values } from './parameters';
import type { ModeSeries } from './series';

/** The figures begin when the profile has changed by about this share. */
const FIRST_CHANGE = 0.02;
/** Bounds on the first time shown, as shares of T. Without the lower one, all small orders would look alike. */
const EARLIEST = 1e-7;
const LATEST = 1 / 30;
/** Levels are in constant ratio well before this share of the end, and evenly spaced after it, as waves need. */
const KNEE = 1 / 3;

/** When the solution starts to move: λ t^α/Γ(1 + α) is small, for the mean rate λ of the modes that carry the data. */
export function onsetTime({ alpha, T }: Values, { rates, data }: ModeSeries): number {
  const sizes = data.initial.map((value, n) => Math.hypot(value, data.source[n] * T ** alpha));
  const total = norm(sizes);
  const shares = sizes.map((size) => (total === 0 ? 0 : (size / total) ** 2));
  const onset = ((FIRST_CHANGE * gamma(1 + alpha)) / dot(shares, rates)) ** (1 / alpha);
  return Math.max(EARLIEST * T, Math.min(onset, LATEST * T));
}

/** t = τ log(1 + e^s) for evenly spaced s, with τ the knee: graded towards 0, without long steps at the end. */
export function gradedTimes(start: number, end: number, intervals: number): Float64Array {
  const knee = KNEE * end;
  const [first, last] = [start, end].map((t) => Math.log(Math.expm1(t / knee)));
  const times = uniformGrid(first, last, intervals).map((s) => knee * Math.log1p(Math.exp(s)));
  times[0] = start;
  times[intervals] = end;
  return times;
}
