export type DecimalMark = '.' | ',';

const MAX_NUMERAL_LENGTH = 400;
const PLAIN = /^[-+]?(?:\d+(?:\.\d+)?|\.\d+)(?:[eE][-+]?\d+)?$/;
const NUMERALS: Record<DecimalMark, RegExp> = {
  '.': /^[-+]?(?:(?:\d+|[1-9]\d{0,2}(?:[,'’\s]\d{3})+)(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/,
  ',': /^[-+]?(?:(?:\d+|[1-9]\d{0,2}(?:[.'’\s]\d{3})+)(?:,\d+)?|,\d+)(?:e[-+]?\d+)?$/,
};
const MISSING = /^(?:|[-–—?.]+|[-+]?(?:nan|inf|infinity|∞)|n\/?a|n\.a\.|null|none|missing|#.*)$/i;
const DECORATED = /^[-+−$€£<>~(]{0,2}\d[\d.,]{0,30} ?[-)%°µ$€£a-z/]{0,5}$/i;

/** One spelling for full-width digits, typeset minus signs, Fortran's exponents, and Excel's `="1.5"` and `'1.5`. */
function standardise(cell: string): string {
  return cell
    .replace(/[＋-９]/g, (wide) => wide.normalize('NFKC'))
    .replace(/^="(.*)"$|^'(.*?)'?$/, '$1$2')
    .replace(/[−–‐‑]/g, '-')
    .replace(/(?<=[\d.])[ED](?=[-+]?\d)/i, 'e')
    .replace(/^([-+]?\d?\.\d+)([-+]\d{3})$/, '$1e$2');
}

/** The value of a cell if `mark` is the decimal mark; NaN if it is then no number. */
export function readNumeral(cell: string, mark: DecimalMark): number {
  if (cell.length > MAX_NUMERAL_LENGTH) return NaN;
  const pointed = mark === ',' ? (cell.includes('.') ? '' : cell.replace(',', '.')) : cell;
  if (PLAIN.test(pointed)) return Number(pointed);
  const standard = standardise(cell);
  if (!NUMERALS[mark].test(standard)) return NaN;
  return Number(mark === '.' ? standard.replace(/[,'’\s]/g, '') : standard.replace(/[.'’\s]/g, '').replace(',', '.'));
}

/** Whether a cell is a number with either decimal mark. */
export function isNumeral(cell: string): boolean {
  if (cell.length <= MAX_NUMERAL_LENGTH && PLAIN.test(cell)) return true;
  const [likely, other] = cell.includes(',') ? ([',', '.'] as const) : (['.', ','] as const);
  return !Number.isNaN(readNumeral(cell, likely)) || !Number.isNaN(readNumeral(cell, other));
}

/** An empty cell, or what programs write for a value that they lack. */
export function isMissing(cell: string): boolean {
  return MISSING.test(cell);
}

/** True of `5%`, `(1.5)` and `0.3 mm`: a column of these holds faulty numbers, not text. */
export function isDecorated(cell: string): boolean {
  return DECORATED.test(cell);
}
