import { formatNumber } from '../../engine/format';
import type { Range } from './ranges';

export interface Tick {
  value: number;
  label: string;
}

/** Round values within a range, at most about `count` of them. */
export function roundValues([low, high]: Range, count: number): number[] {
  const decade = 10 ** Math.floor(Math.log10((high - low) / count));
  const step = [1, 2, 5, 10].map((factor) => factor * decade).find((size) => (high - low) / size < count + 1) ?? decade;
  const first = Math.ceil(low / step - 1e-9);
  const values = Array.from({ length: count + 1 }, (_, k) => Number(((first + k) * step).toPrecision(14)));
  return values.filter((value) => value <= high + 1e-9 * step);
}

/** Enough digits to tell neighbours apart. */
export function labelled(values: readonly number[]): Tick[] {
  const step = values.length > 1 ? values[1] - values[0] : Infinity;
  const digits = Math.min(15, Math.max(3, Math.ceil(Math.log10(Math.max(...values.map(Math.abs)) / step)) + 1));
  return values.map((value) => ({ value, label: formatNumber(value, digits) }));
}

/** For a range in decades: whole decades where there is room for two, else 1, 2 and 5 times them, else round values. */
export function logTicks([low, high]: Range, count: number): Tick[] {
  const stride = Math.max(1, Math.ceil((high - low) / count));
  const first = Math.floor(low / stride) * stride;
  const decades = Array.from({ length: count + 2 }, (_, k) => first + k * stride);
  const inside = (value: number): boolean => Math.log10(value) >= low - 1e-9 && Math.log10(value) <= high + 1e-9;
  const power = (decade: number): number => Number(`1e${decade}`);
  const whole = decades.filter((decade) => inside(power(decade)));
  if (whole.length >= 3 || (whole.length === 2 && (count < 5 || high - low > 2))) {
    const plain = whole.every((decade) => Math.abs(decade) <= 3);
    const label = (decade: number): string =>
      plain || decade === 0 ? formatNumber(power(decade)) : `10^{${formatNumber(decade)}}`;
    return whole.map((decade) => ({ value: power(decade), label: label(decade) }));
  }
  const thirds = decades.flatMap((decade) => [1, 2, 5].map((factor) => Number(`${factor}e${decade}`))).filter(inside);
  return labelled(
    thirds.length >= 3 ? thirds : roundValues([10 ** low, 10 ** high], Math.min(count, 5)).filter((value) => value > 0),
  );
}
