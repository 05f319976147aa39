import type { Complex } from '../numerics/complex';
import { complexMittagLeffler, mittagLeffler } from '../numerics/special/mittag-leffler';
import { real, type Pair } from './complex-terms';
import type { Term } from './program';
import { ABSENT, type Terms } from './terms';

export const MAX_ORDER = 2;

/** More than the points that a program takes at once. */
const REMEMBERED_VALUES = 1024;

export function isOrder(alpha: number): boolean {
  return alpha > 0 && alpha <= MAX_ORDER;
}

/** E_{α,β}(z); NaN where the order is out of range. */
export function mittagLefflerTerms(terms: Terms, alpha: Term, beta: Term, z: Pair): Pair {
  const realFunction = keepLatest(mittagLeffler);
  const onReals = (a: number, b: number, x: number): number => (isDefined(a, b, x) ? realFunction(a, b)(x) : NaN);
  if (z.im === ABSENT) return real(terms.apply(onReals, alpha, beta, z.re));

  const complexFunction = keepLatest((a, b) => remember(complexMittagLeffler(a, b)));
  const valueAt = (a: number, b: number, x: number, y: number): Complex =>
    isDefined(a, b, x + y) ? complexFunction(a, b)(x, y) : { re: NaN, im: NaN };
  return {
    re: terms.apply((a, b, x, y) => (y === 0 ? onReals(a, b, x) : valueAt(a, b, x, y).re), alpha, beta, z.re, z.im),
    im: terms.apply((a, b, x, y) => (y === 0 ? 0 : valueAt(a, b, x, y).im), alpha, beta, z.re, z.im),
  };
}

function isDefined(alpha: number, beta: number, argument: number): boolean {
  return isOrder(alpha) && Number.isFinite(beta) && Number.isFinite(argument);
}

/** Makes the function anew only when its parameters change: once, if they are constant. */
function keepLatest<Made>(make: (alpha: number, beta: number) => Made): (alpha: number, beta: number) => Made {
  let latest: { alpha: number; beta: number; made: Made } | undefined;
  return (alpha, beta) => {
    if (latest?.alpha !== alpha || latest.beta !== beta) latest = { alpha, beta, made: make(alpha, beta) };
    return latest.made;
  };
}

/** The two parts are separate steps of a program; this lets the second reuse the work of the first. */
function remember(compute: (x: number, y: number) => Complex): (x: number, y: number) => Complex {
  const known = new Map<number, { x: number; y: number; value: Complex }>();
  return (x, y) => {
    const key = x + Math.PI * y;
    const entry = known.get(key);
    if (entry?.x === x && entry.y === y) return entry.value;
    if (known.size >= REMEMBERED_VALUES) known.clear();
    const value = compute(x, y);
    known.set(key, { x, y, value });
    return value;
  };
}
