const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

/** Making a formatter takes far longer than using it, and every tick of every redraw needs one. */
const formatters = new Map<number, Intl.NumberFormat>();

function grouped(value: number, digits: number): string {
  const formatter = formatters.get(digits) ?? new Intl.NumberFormat('en-GB', { maximumSignificantDigits: digits });
  formatters.set(digits, formatter);
  return formatter.format(value);
}

function superscript(exponent: number): string {
  return String(exponent)
    .replace('-', '⁻')
    .replace(/\d/g, (digit) => SUPERSCRIPTS[Number(digit)]);
}

/** A number for people: 8,328, 0.0312 or 8.2×10⁻⁵. Whole numbers below ten million keep all their digits. */
export function formatNumber(value: number, digits = 3): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? 'no value' : value < 0 ? '−∞' : '∞';
  if (value < 0) return `−${formatNumber(-value, digits)}`;
  if (Number.isInteger(value) && value < 1e7) return grouped(Math.abs(value), 7);
  const rounded = Number(value.toPrecision(digits));
  if (rounded >= 1e-3 && rounded < 1e5) return grouped(rounded, digits);
  const [mantissa, exponent] = value.toExponential(digits - 1).split('e');
  const power = `10${superscript(Number(exponent))}`;
  return Number(mantissa) === 1 ? power : `${Number(mantissa)}×${power}`;
}

/** As `formatNumber`, with the trailing zeros that show how far a computed value is given: 1.000 for 1.00001. */
export function formatComputed(value: number, digits: number): string {
  if (Number.isInteger(value) || !Number.isFinite(value)) return formatNumber(value, digits);
  const [, sign, mantissa = '1', power = ''] =
    /^(−?)(?:([\d.,]+)×)?(10[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+)$/.exec(formatNumber(value, digits)) ?? [];
  if (power) return `${sign}${Number(mantissa).toFixed(digits - 1)}×${power}`;
  return value
    .toLocaleString('en-GB', { minimumSignificantDigits: digits, maximumSignificantDigits: digits })
    .replace('-', '−');
}

export function formatPercent(fraction: number, digits = 2): string {
  return `${formatNumber(100 * fraction, Math.abs(fraction) >= 1 ? Math.max(3, digits) : digits)}%`;
}
