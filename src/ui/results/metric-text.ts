import { formatComputed } from '../../engine/format';
import type { Metric } from '../../engine/study';

export function metricText({ format }: Metric, value: number, digits: number): string {
  if (format === 'verdict') return value === 1 ? 'Yes' : 'No';
  return format === 'percent' ? `${formatComputed(100 * value, digits - 1)}%` : formatComputed(value, digits);
}
