import { dot, largestModulus } from '../../numerics/vector';
import { combination, intervalAt, product, ribbonOf, type Interval, type Ribbon } from './interval';
import { fold, HALF_RULE, meanWeights } from './mean';
import type { Values } from './parameters';
import type { Samples } from './samples';

/** A violation smaller than this, relative to the largest end, is rounding. */
const ROUNDING = 1e-10;
const PARABOLA = HALF_RULE.nodes.map((s) => s * (1 - s));

/** A statement at one order. */
export interface Verdict {
  /** Left, middle (not for the products) and right. NaN where the weight has no positive mean. */
  bands: Interval[];
  /** B = M[s(1 − s)]. */
  coefB: number;
  margin: number;
  holds: boolean;
}

/** The bands, from the weights of the mean and from B. */
type Bands = (k: Float64Array, coefB: number) => Interval[];

/** The direction in which upper ends must move along the chain. */
export function upperSign({ relation }: Values): number {
  return relation === 'lr' ? 1 : -1;
}

function meanOf(ribbon: Ribbon): (k: Float64Array) => Interval {
  const [lo, hi] = [fold(ribbon.lo), fold(ribbon.hi)];
  return (k) => ({ lo: dot(k, lo), hi: dot(k, hi) });
}

/** The values at a, at the midpoint and at b, from an even grid with an odd number of points. */
function landmarks(ribbon: Ribbon): Interval[] {
  const last = ribbon.lo.length - 1;
  return [0, last / 2, last].map((index) => intervalAt(ribbon, index));
}

/** F(m), M[wF]/M[w] and (F(a) + F(b))/2. Hermite-Hadamard is the case w = 1. */
function meanBands(onGrid: Ribbon, { f, x, weight = x.map(() => 1) }: Samples): Bands {
  const [atStart, atMiddle, atEnd] = landmarks(onGrid);
  const weighted = (end: Float64Array): Float64Array => end.map((value, i) => value * weight[i]);
  const mean = meanOf({ lo: weighted(f.lo), hi: weighted(f.hi) });
  const foldedWeight = fold(weight);
  return (k) => {
    const total = dot(k, foldedWeight);
    const { lo, hi } = total > 0 ? mean(k) : { lo: NaN, hi: NaN };
    return [atMiddle, { lo: lo / total, hi: hi / total }, combination([0.5, atStart], [0.5, atEnd])];
  };
}

/** M[FG] against A P + B Q, or 2F(m)G(m) against M[FG] + B P + A Q, where A = ½ − B. */
function productBands({ statement }: Values, onGrid: Ribbon[], [f, g]: Ribbon[]): Bands {
  const [[fa, fm, fb], [ga, gm, gb]] = onGrid.map(landmarks);
  const p = combination([1, product(fa, ga)], [1, product(fb, gb)]);
  const q = combination([1, product(fa, gb)], [1, product(fb, ga)]);
  const mean = meanOf(ribbonOf(Array.from(f.lo, (_, i) => product(intervalAt(f, i), intervalAt(g, i)))));
  if (statement === 'product') return (k, b) => [mean(k), combination([0.5 - b, p], [b, q])];
  return (k, b) => [combination([2, product(fm, gm)]), combination([1, mean(k)], [b, p], [0.5 - b, q])];
}

/** The statement as a function of the order, from samples on the even grid and at the points of the mean. */
export function statementByOrder(values: Values, onGrid: Samples, onRule: Samples): (alpha: number) => Verdict {
  const bandsFor =
    onGrid.g && onRule.g
      ? productBands(values, [onGrid.f, onGrid.g], [onRule.f, onRule.g])
      : meanBands(onGrid.f, onRule);
  return (alpha) => {
    const k = meanWeights(alpha, values.xMax - values.xMin);
    // By the rule, since the closed form cancels near α = 1.
    const coefB = dot(k, PARABOLA);
    const bands = bandsFor(k, coefB);
    const gaps = bands.slice(1).flatMap(({ lo, hi }, i) => [lo - bands[i].lo, upperSign(values) * (hi - bands[i].hi)]);
    const margin = Math.min(...gaps);
    const size = largestModulus(bands.flatMap(({ lo, hi }) => [lo, hi]));
    return { bands, coefB, margin, holds: margin >= -ROUNDING * size };
  };
}
