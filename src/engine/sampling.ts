import { largestModulus } from '../numerics/vector';
import { formatNumber } from './format';
import { InputError } from './input-error';
import type { Context } from './solver';

export interface Range {
  /** Completes "must …". */
  demand: string;
  /** `rounding` is what the formula's own arithmetic may be off by. */
  admits(value: number, rounding: number): boolean;
}

/** Enough to tell an order of 1.000001 from 1. */
const SHOWN_DIGITS = 7;
/** As a share of the largest sample: 0.3 − 0.1·3 is below zero in doubles. */
const ROUNDING = 1e-12;

export const POSITIVE: Range = { demand: 'be positive', admits: (value) => value > 0 };
export const NOT_NEGATIVE: Range = { demand: 'not be negative', admits: (value, rounding) => value >= -rounding };
export const NOT_POSITIVE: Range = { demand: 'not be positive', admits: (value, rounding) => value <= rounding };

/** The formula `name` on a tensor grid, its first variable running fastest. A value out of range is refused. */
export function sampleWithin(
  context: Context,
  name: string,
  range: Range,
  axes: Record<string, Float64Array>,
): Float64Array {
  const formula = context.formula(name);
  const samples = formula.grid(...Object.values(axes));
  const rounding = ROUNDING * largestModulus(samples);
  const fault = samples.findIndex((value) => !range.admits(value, rounding));
  if (fault < 0) return samples;
  let stride = 1;
  const coordinates = Object.entries(axes).flatMap(([variable, axis]) => {
    const coordinate = axis[Math.floor(fault / stride) % axis.length];
    stride *= axis.length;
    return formula.uses(variable) ? `${variable} = ${formatNumber(coordinate)}` : [];
  });
  const where = coordinates.length > 0 ? `at ${coordinates.join(', ')}` : 'everywhere';
  throw new InputError(
    `${name} must ${range.demand}, but is ${formatNumber(samples[fault], SHOWN_DIGITS)} ${where}`,
    name,
  );
}

/** The formula `weight` at the orders s of a distributed-order derivative, which vanishes unless some order has weight. */
export function sampleOrderWeight(context: Context, s: Float64Array): Float64Array {
  const weight = sampleWithin(context, 'weight', NOT_NEGATIVE, { s });
  if (weight.some((value) => value > 0)) return weight;
  throw new InputError(
    `weight must be positive somewhere, but is 0 at every order that nq = ${s.length} samples`,
    'weight',
  );
}
