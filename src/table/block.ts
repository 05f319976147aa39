import type { Row } from './cells';
import { namesCoordinate } from './column-names';
import { isDecorated, isMissing, isNumeral } from './numerals';
import { TableError } from './table-error';

/** The rows of a table, told apart from what surrounds them. */
export interface Block {
  above: Row[];
  data: Row[];
  /** The usual number of cells in a row of data. */
  width: number;
  /** The positions of the columns of numbers. */
  numeric: number[];
}

const SUMMARY = /^(?:grand |sub)?(?:totals?|sum|mean|average)\b/i;

export function findBlock(rows: Row[]): Block {
  const body = rows.filter(({ isComment }) => !isComment);
  const { width, numeric, solid } = columnsOf(body);
  const hasNumber = ({ cells }: Row): boolean => numeric.some((column) => isNumeral(cells[column] ?? ''));
  const isComplete = ({ cells }: Row): boolean => solid.every((column) => isNumeral(cells[column] ?? ''));

  // Incomplete rows at either end stay in the block, to be reported rather than dropped.
  let first = Math.max(
    0,
    body.findIndex((row) => hasNumber(row) && isComplete(row)),
  );
  while (first > 0 && hasNumber(body[first - 1]) && !isHeading(body, first - 1, numeric)) first--;
  if (first < body.length - 1 && isPandasHeader(body[first])) first++;
  let last = Math.max(first, body.findLastIndex(hasNumber));
  while (last > first && body[last].cells.some((cell) => SUMMARY.test(cell))) {
    if (isComplete(body[last]) && body[first].cells.some((cell) => SUMMARY.test(cell))) break;
    last--;
  }

  const above = rows.filter(({ number }) => number < body[first].number);
  return { above, data: body.slice(first, last + 1), width, numeric };
}

/** `solid` columns hold a number in most rows; the other `numeric` ones are mostly gaps. */
function columnsOf(body: Row[]): { width: number; numeric: number[]; solid: number[] } {
  const candidates = body.filter(({ cells }) => hasTwoNumbers(cells));
  if (candidates.length === 0) throw noNumbers(body);
  const width = commonest(candidates.map(({ cells }) => cells.length));
  const typical = candidates.filter(({ cells }) => cells.length === width);
  const [numeric, solid]: number[][] = [[], []];
  for (let column = 0; column < width; column++) {
    const others = typical.map(({ cells }) => cells[column]).filter((cell) => !isNumeral(cell));
    const present = others.filter((cell) => !isMissing(cell));
    const words = present.filter((cell) => !isDecorated(cell)).length;
    const numbers = typical.length - others.length + present.length - words;
    if (numbers > 0 && numbers >= words) numeric.push(column);
    if (others.length < typical.length / 2) solid.push(column);
  }
  if (numeric.length < 2) throw noNumbers(body);
  return { width, numeric, solid };
}

function hasTwoNumbers(cells: string[]): boolean {
  return cells.findIndex(isNumeral) < cells.findLastIndex(isNumeral);
}

function noNumbers(body: Row[]): TableError {
  const needed = 'two columns of numbers are needed, separated by commas, semicolons, tabs or spaces';
  const example = body.find(({ text }) => /^\W*\d/.test(text)) ?? body.at(-1);
  return new TableError(needed, example?.number);
}

/** On a tie, the value met last: titles come first. */
function commonest(values: number[]): number {
  const counts = new Map<number, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].reduce((best, entry) => (entry[1] >= best[1] ? entry : best))[0];
}

/** A row such as `x,1,2` or `Run 3`. Under a header, or with no word at its start, it is a faulty row instead. */
function isHeading(body: Row[], index: number, numeric: number[]): boolean {
  const { cells, number } = body[index];
  const lead = cells[numeric[0]] ?? '';
  if (isMissing(lead) || !/^\p{L}\D*$/u.test(lead)) return false;
  const before: Row | undefined = body[index - 1];
  if (before?.cells.some(namesCoordinate)) return false;
  const isUnderHeader = before && numeric.every((column) => /\p{L}/u.test(before.cells[column] ?? ''));
  return !isUnderHeader || number + 1 < body[index + 1].number;
}

/** Unnamed columns are written by pandas as `,0,1`. */
function isPandasHeader({ cells }: Row): boolean {
  return cells.length > 2 && cells.every((cell, column) => cell === (column === 0 ? '' : String(column - 1)));
}
