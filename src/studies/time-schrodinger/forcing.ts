import type { ComplexFormula } from '../../formula/formula';
import { parseFormula } from '../../formula/parse';
import { namesIn, type Tree } from '../../formula/tree';
import { complexQuotient, moduli, type ComplexArray } from '../../numerics/complex';
import { largestModulus } from '../../numerics/vector';
import type { Values } from './parameters';
import { onParts, significantModes, type Space } from './space';

/** A shape smaller than this may have lost digits to underflow. */
const SMALLEST_SHAPE = 1e-150;

/** The coefficients of the source: those of a shape times a factor at each time, or else new ones at each time. */
export type Forcing =
  | { shape: ComplexArray; factors(times: Float64Array): ComplexArray }
  | { shape?: undefined; at(t: number): ComplexArray };

/** Whether the formula is written as a product in which no factor names both time and space. */
function isSeparable(tree: Tree): boolean {
  const names = namesIn(tree).map(({ name }) => name);
  if (!names.includes('t') || !(names.includes('x') || names.includes('y'))) return true;
  return (tree.kind === 'product' || tree.kind === 'negation') && tree.operands.every(isSeparable);
}

/** f(x, y, t) = f(x, y, T) · f(p, t)/f(p, T), from the samples at T and the index of the point p at which they are largest. */
function separated(source: ComplexFormula, space: Space, samples: ComplexArray, p: number): Forcing {
  const pivot = { re: samples.re[p], im: samples.im[p] };
  const factors = (times: Float64Array): ComplexArray => {
    const { re, im } = source.sample(space.x[p % space.x.length], space.y[Math.floor(p / space.x.length)], times);
    for (let n = 0; n < times.length; n++)
      ({ re: re[n], im: im[n] } = complexQuotient({ re: re[n], im: im[n] }, pivot));
    return { re, im };
  };
  return { shape: significantModes(space, samples), factors };
}

/** Nothing for a source that is zero. */
export function forcingOf(values: Values, source: ComplexFormula, space: Space): Forcing | undefined {
  const samples = source.grid(space.x, space.y, values.T);
  const heights = moduli(samples);
  const height = largestModulus(heights);
  if (height === 0 && !source.uses('t')) return undefined;
  if (height > SMALLEST_SHAPE && isSeparable(parseFormula(values.source))) {
    return separated(source, space, samples, heights.indexOf(height));
  }
  return { at: (t) => onParts(space.project, source.grid(space.x, space.y, t)) };
}
