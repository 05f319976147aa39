const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

function superscript(exponent: number): string {
  return String(exponent)
    .replace('-', '⁻')
    .replace(/\d/g, (digit) => SUPERSCRIPTS[Number(digit)]);
}

/** A number for people: 8,328, 0.0312 or 8.2×10⁻⁵. Whole numbers below ten million keep all their digits. */
export function formatNumber(value: number, digits = 3): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? 'no value' : value < 0 ? '−∞' : '∞';
  if (value < 0) return `−${formatNumber(-value, digits)}`;
  if (Number.isInteger(value) && value < 1e7) return Math.abs(value).toLocaleString('en-GB');
  const rounded = Number(value.toPrecision(digits));
  if (rounded >= 1e-3 && rounded < 1e5) return rounded.toLocaleString('en-GB', { maximumSignificantDigits: digits });
  const [mantissa, exponent] = value.toExponential(digits - 1).split('e');
  const power = `10${superscript(Number(exponent))}`;
  return Number(mantissa) === 1 ? power : `${Number(mantissa)}×${power}`;
}

export function formatPercent(fraction: number, digits = 2): string {
  return `${formatNumber(100 * fraction, Math.abs(fraction) >= 1 ? Math.max(3, digits) : digits)}%`;
}
