import Papa from 'papaparse';
import { MAX_COLUMNS, pastLimit } from './limits';
import type { Line } from './lines';
import { isNumeral } from './numerals';
import { TableError } from './table-error';

/** A space stands for any run of spaces and tabs. */
export type Delimiter = '\t' | ';' | '|' | ' ' | ',';

export const DELIMITER_NAMES: Record<Delimiter, string> = {
  '\t': 'tabs',
  ';': 'semicolons',
  '|': 'vertical bars',
  ' ': 'spaces',
  ',': 'commas',
};

export interface Row extends Line {
  /** Trimmed and unquoted. */
  cells: string[];
}

/** The comma comes last, since it also cuts `0,5;1,5` into numbers. */
const PREFERENCE: Delimiter[] = ['\t', ';', '|', ' ', ','];
const SAMPLED_LINES = 200;

/** The preferred delimiter among those that turn most of the text into numbers. */
export function detectDelimiter(lines: Line[]): Delimiter {
  const rows = lines.filter(({ isComment }) => !isComment);
  const stride = Math.ceil(rows.length / SAMPLED_LINES);
  const sample = rows.filter((_, index) => index % stride === 0);
  const scores = PREFERENCE.map((delimiter) => {
    const split = splitter(delimiter);
    return sample.reduce((score, { text }) => score + numericShare(split(text)), 0);
  });
  const best = Math.max(...scores);
  return PREFERENCE[scores.findIndex((score) => score > best / 2)] ?? ',';
}

/** The part of a row's characters that lies in numbers, if it has two or more. */
function numericShare(cells: string[]): number {
  const numerals = cells.filter(isNumeral);
  return numerals.length < 2 ? 0 : numerals.join(' ').length / cells.join(' ').length;
}

export function splitRows(lines: Line[], delimiter: Delimiter): Row[] {
  const split = splitter(delimiter);
  return lines
    .map(({ number, text, isComment }) => {
      const cells = split(text);
      if (cells.length > MAX_COLUMNS && cells.slice(MAX_COLUMNS).some(isNumeral) && !isComment) {
        throw new TableError(`it ${pastLimit(MAX_COLUMNS, 'columns')}; give one row for each point`, number);
      }
      return { number, text, isComment, cells: cells.length > MAX_COLUMNS ? cells.slice(0, MAX_COLUMNS) : cells };
    })
    .filter(({ cells }) => cells.some((cell) => cell !== ''));
}

/** Lines are parsed one by one, so that a stray quote in a title spoils only that title. */
function splitter(delimiter: Delimiter): (text: string) => string[] {
  if (delimiter === ' ')
    return (text) => (text.match(/"[^"]*"|(?:\S|(?<=\d)[\u00a0\u202f](?=\d{3}))+/g) ?? []).map(unquote);
  const parser = new Papa.Parser({ delimiter, newline: '\n' });
  return (text) => {
    // Papa Parse honours a quote only at the very start of a cell.
    const tight = text.includes(' "') ? text.replace(/(^|[,;\t|]) +"/g, '$1"') : text;
    const [cells = []] = parser.parse(tight, 0, false).data as string[][];
    return cells.map((cell) => cell.trim());
  };
}

function unquote(cell: string): string {
  return cell.length > 1 && cell.startsWith('"') && cell.endsWith('"') ? cell.slice(1, -1).trim() : cell;
}
