import { formatNumber, formatPercent } from '../../engine/format';
import type { Metric } from '../../engine/study';

export function metricText({ format }: Metric, value: number, digits: number): string {
  if (format === 'verdict') return value === 1 ? 'Yes' : 'No';
  return format === 'percent' ? formatPercent(value, digits - 1) : formatNumber(value, digits);
}
