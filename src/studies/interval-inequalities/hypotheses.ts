/** Checks on an even grid. They can refute a hypothesis, but never prove it. */
import { largestModulus } from '../../numerics/vector';
import type { Ribbon } from './interval';
import type { Samples } from './samples';

/** A defect smaller than this, relative to the function's largest value, is rounding. */
const ROUNDING = 1e-11;

export interface Check {
  /** What should hold, such as "the lower end of F is convex". */
  claim: string;
  subject: 'F' | 'G' | 'w';
  /** The curve on which a violation is marked. */
  curve: Float64Array;
  /** The indices of the points at which it fails, ascending. */
  violations: number[];
}

/** sign·(v_(i−1) − 2v_i + v_(i+1)), and +∞ at the two ends, where nothing can fail. */
export function bends(v: Float64Array, sign: number): Float64Array {
  return v.map((value, i) => (i === 0 || i === v.length - 1 ? Infinity : sign * (v[i - 1] - 2 * value + v[i + 1])));
}

/** Makes checks that `slack` is nowhere negative, for a function of the given size. */
function checker(
  subject: Check['subject'],
  size: number,
): (claim: string, curve: Float64Array, slack: Float64Array) => Check {
  return (claim, curve, slack) => ({
    claim,
    subject,
    curve,
    violations: [...slack.keys()].filter((i) => slack[i] < -ROUNDING * size),
  });
}

function ribbonChecks(name: 'F' | 'G', { lo, hi }: Ribbon, upperSign: number, isFactor: boolean): Check[] {
  const check = checker(name, Math.max(largestModulus(lo), largestModulus(hi)));
  const widths = hi.map((value, i) => value - lo[i]);
  return [
    check(`the ends of ${name} are in order`, lo, widths),
    check(`the lower end of ${name} is convex`, lo, bends(lo, 1)),
    check(`the upper end of ${name} is ${upperSign > 0 ? 'convex' : 'concave'}`, hi, bends(hi, upperSign)),
    ...(isFactor ? [check(`${name} is not negative`, lo, lo)] : []),
  ];
}

function weightChecks(w: Float64Array): Check[] {
  const check = checker('w', largestModulus(w));
  const likeness = w.map((value, i) => -Math.abs(value - w[w.length - 1 - i]));
  return [check('the weight is not negative', w, w), check('the weight is symmetric', w, likeness)];
}

export function checkHypotheses({ f, g, weight }: Samples, upperSign: number): Check[] {
  return [
    ...ribbonChecks('F', f, upperSign, g !== undefined),
    ...(g ? ribbonChecks('G', g, upperSign, true) : []),
    ...(weight ? weightChecks(weight) : []),
  ];
}
