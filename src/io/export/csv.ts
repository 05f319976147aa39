import Papa from 'papaparse';
import type { PlainTable } from './figure-table';

/** Text that a spreadsheet would run as a formula. It is given a leading apostrophe. */
const FORMULA_START = /^(\s*[=+\-@＝＋－＠]|[\t\r])/;

/** Numbers keep every digit, so that they read back exactly. */
export function toCsv({ columns, rows }: PlainTable): string {
  return `${Papa.unparse([columns, ...rows], { escapeFormulae: FORMULA_START, newline: '\n' })}\n`;
}
