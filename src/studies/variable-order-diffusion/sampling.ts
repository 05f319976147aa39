import { formatNumber } from '../../engine/format';
import { InputError } from '../../engine/input-error';
import type { Context } from '../../engine/solver';
import { ORDER_ROUNDING } from './parameters';

interface Range {
  /** Completes "must …". */
  demand: string;
  admits(value: number): boolean;
}

/** Enough to tell an order of 1.000001 from 1. */
const SHOWN_DIGITS = 7;

export const POSITIVE: Range = { demand: 'be positive', admits: (value) => value > 0 };
export const NOT_NEGATIVE: Range = { demand: 'not be negative', admits: (value) => value >= 0 };
export const AN_ORDER: Range = {
  demand: 'lie between 0 and 1',
  admits: (value) => value >= -ORDER_ROUNDING && value <= 1 + ORDER_ROUNDING,
};

/** The formula `name` on a tensor grid, its first variable running fastest. A value out of range is refused. */
export function sampleWithin(
  context: Context,
  name: string,
  range: Range,
  axes: Record<string, Float64Array>,
): Float64Array {
  const formula = context.formula(name);
  const samples = formula.grid(...Object.values(axes));
  const fault = samples.findIndex((value) => !range.admits(value));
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
