import Papa from 'papaparse';
import type { PlainTable } from './figure-table';

/** Text that a spreadsheet would run as a formula. It is given a leading apostrophe. */
const FORMULA_START = /^(\s*[=+\-@＝＋－＠]|[\t\r])/;

/** A spreadsheet that splits at semicolons or tabs starts a new cell after one, even within quotes. */
const FORMULA_WITHIN = /([;\t\r\n])(?=[\s"]*[=+\-@＝＋－＠])/g;

/** Numbers keep every digit, so that they read back exactly. */
export function toCsv({ columns, rows }: PlainTable): string {
  const guarded = [columns, ...rows].map((row) =>
    row.map((cell) => (typeof cell === 'string' ? cell.replace(FORMULA_WITHIN, "$1'") : cell)),
  );
  return `${Papa.unparse(guarded, { escapeFormulae: FORMULA_START, newline: '\n' })}\n`;
}
