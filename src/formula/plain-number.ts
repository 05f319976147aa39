const DECIMAL = /^[+-]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:e[+-]?\d+)?$/i;
const MINUS_SIGNS = /[−–‐‑]/g;

/** True of `1,000`, which is 1 to some readers and 1000 to others. */
export function hasAmbiguousComma(text: string): boolean {
  return /^[+-]?[1-9]\d{0,2},\d{3}$/.test(text.trim().replace(MINUS_SIGNS, '-'));
}

/** A finite decimal, with a point or a comma; undefined for anything else. It needs no parser. */
export function readPlainNumber(text: string): number | undefined {
  const plain = text.trim().replace(MINUS_SIGNS, '-');
  if (!DECIMAL.test(plain) || hasAmbiguousComma(plain)) return undefined;
  const value = Number(plain.replace(',', '.'));
  return Number.isFinite(value) ? value : undefined;
}
