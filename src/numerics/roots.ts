type RealFunction = (x: number) => number;

const MOST_STEPS = 400;
const GOLDEN_SECTION = (Math.sqrt(5) - 1) / 2;

/**
 * A zero of f between two points, to within `tolerance` (by default, to rounding), or undefined if f has the same
 * sign at both. Chandrupatla's method: inverse quadratic interpolation where that is safe, and bisection elsewhere.
 */
export function findRoot(f: RealFunction, lower: number, upper: number, tolerance = 0): number | undefined {
  // The root lies between a, the newest point, and b; c is the point dropped last.
  let [a, fa, b, fb] = [lower, f(lower), upper, f(upper)];
  if (fa === 0) return a;
  if (fb === 0) return b;
  if (!(Math.sign(fa) === -Math.sign(fb))) return undefined;
  let fraction = 0.5;
  for (let step = 0; step < MOST_STEPS; step++) {
    const x = a + fraction * (b - a);
    const fx = f(x);
    if (fx === 0) return x;
    const keepsSign = fx > 0 === fa > 0;
    const [c, fc] = keepsSign ? [a, fa] : [b, fb];
    if (!keepsSign) [b, fb] = [a, fa];
    [a, fa] = [x, fx];

    const margin = (Number.EPSILON * Math.abs(a) + tolerance / 2) / Math.abs(b - a);
    if (margin >= 0.5) break;
    const xi = (a - b) / (c - b);
    const phi = (fa - fb) / (fc - fb);
    const isSafe = phi * phi < xi && (1 - phi) ** 2 < 1 - xi;
    fraction = isSafe
      ? (fa / (fb - fa)) * (fc / (fb - fc)) + ((c - a) / (b - a)) * (fa / (fc - fa)) * (fb / (fc - fb))
      : 0.5;
    fraction = Math.min(1 - margin, Math.max(margin, fraction));
  }
  return Math.abs(fa) < Math.abs(fb) ? a : b;
}

/**
 * Where f is least on [lower, upper], to within `tolerance`, by golden section. The minimum is a local one:
 * scan first if there may be several.
 */
export function minimise(f: RealFunction, lower: number, upper: number, tolerance = 1e-8 * (upper - lower)): number {
  let [a, b] = [lower, upper];
  let [left, right] = [b - GOLDEN_SECTION * (b - a), a + GOLDEN_SECTION * (b - a)];
  let [fLeft, fRight] = [f(left), f(right)];
  for (let step = 0; step < MOST_STEPS && b - a > tolerance; step++) {
    if (fLeft <= fRight) {
      [b, right, fRight] = [right, left, fLeft];
      left = b - GOLDEN_SECTION * (b - a);
      fLeft = f(left);
    } else {
      [a, left, fLeft] = [left, right, fRight];
      right = a + GOLDEN_SECTION * (b - a);
      fRight = f(right);
    }
  }
  return fLeft <= fRight ? left : right;
}
