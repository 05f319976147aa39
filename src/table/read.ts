import { quote } from '../formula/formula-error';
import { findBlock, type Block } from './block';
import { DELIMITER_NAMES, detectDelimiter, splitRows, type Delimiter, type Row } from './cells';
import { namesIndex, namesValue, unnamed } from './column-names';
import { detectDecimalMark } from './decimal-mark';
import { findHeader, type Header } from './header';
import { MAX_ROWS } from './limits';
import { splitLines, tooManyRows } from './lines';
import { isMissing, isNumeral, readNumeral, type DecimalMark } from './numerals';
import { TableError } from './table-error';

export type { DecimalMark, Delimiter };

/** Each is detected if it is not given. */
export interface TableOptions {
  delimiter?: Delimiter;
  decimalMark?: DecimalMark;
}

/** The columns of numbers in a text. */
export interface Table extends Required<TableOptions> {
  /** From the header, or `column 1`, `column 2`, … */
  names: string[];
  columns: Float64Array[];
  /** For each column, its first cell that is no number and stands as NaN. It is thrown if the column is selected. */
  faults: (TableError | undefined)[];
  /** The line of the text on which each row starts, from 1. */
  lines: number[];
  /** What was detected and skipped, in words. */
  notes: string[];
}

const LISTED_LINES = 8;

export function readTable(text: string, options: TableOptions = {}): Table {
  const lines = splitLines(text);
  if (lines.length === 0) throw new TableError('the table is empty');
  const delimiter = options.delimiter ?? detectDelimiter(lines);
  const rows = splitRows(lines, delimiter);
  const block = findBlock(rows);
  const header = findHeader(block, delimiter);
  const data = block.data.filter(({ text: row }) => row !== header?.row.text);
  if (data.length > MAX_ROWS) throw tooManyRows();
  for (const row of data) checkShape(row, block, delimiter);

  const kept = keptColumns(block, data, header);
  const decimalMark = options.decimalMark ?? detectDecimalMark(data, kept, delimiter);
  const names = kept.map((column) => header?.names[column] || unnamed(column));
  const columns = kept.map(
    (column) => new Float64Array(data.map(({ cells }) => readNumeral(cells[column] ?? '', decimalMark))),
  );
  const faults = columns.map((values, k) => faultOf(values, data, kept[k], names[k]));
  // With two columns there is no choice to wait for.
  if (columns.length === 2) throwFirst(faults);

  const notes = [
    `Columns are separated by ${DELIMITER_NAMES[delimiter]}, with a decimal ${decimalMark === '.' ? 'point' : 'comma'}.`,
    header ? `The names are from line ${header.row.number}.` : 'No header was found.',
    ...skippedLines(rows, data, header),
    ...skippedColumns(block, kept, header),
    ...faults.flatMap((fault) => (fault ? [`A column cannot be used: ${fault.message}.`] : [])),
  ];
  return { names, columns, faults, lines: data.map(({ number }) => number), notes, delimiter, decimalMark };
}

/** Throws the fault that comes first in the text, if there is one. */
export function throwFirst(faults: Table['faults']): void {
  const [first] = faults.filter((fault) => fault !== undefined).sort((a, b) => (a.line ?? 0) - (b.line ?? 0));
  if (first) throw first;
}

/** A row of another length may have its numbers under the wrong names. */
function checkShape({ cells, number }: Row, { width, numeric }: Block, delimiter: Delimiter): void {
  const isLong = cells.length > width && cells.slice(width).some(isNumeral);
  const isShort = cells.length <= numeric[numeric.length - 1] && (delimiter === ' ' || delimiter === ',');
  if (!isLong && !isShort) return;
  const count = `it has ${cells.length} ${cells.length === 1 ? 'cell' : 'cells'}, but most rows have ${width}`;
  const hint = cells.some(isNumeral) ? '' : '; start a comment with #';
  const commas = isLong && delimiter === ',' ? '; decimal commas need semicolons or tabs between the columns' : '';
  throw new TableError(count + hint + commas, number);
}

/** A column headed as the value stays even without numbers, or its neighbour would be taken in its place. */
function keptColumns(block: Block, data: Row[], header: Header | undefined): number[] {
  const numeric = hasIndexColumn(block, data, header) ? block.numeric.slice(1) : block.numeric;
  const values = header?.names.flatMap((name, column) => (namesValue(name) ? [column] : [])) ?? [];
  return [...new Set([...numeric, ...values])].sort((a, b) => a - b);
}

/** The row numbers that pandas and R write in a first column without a name. */
function hasIndexColumn({ numeric }: Block, data: Row[], header: Header | undefined): boolean {
  if (!header || numeric.length <= 2 || !namesIndex(header.names[numeric[0]])) return false;
  return data.every(({ cells }) => /^\d+$/.test(cells[numeric[0]]));
}

function faultOf(values: Float64Array, data: Row[], column: number, name: string): TableError | undefined {
  const index = values.findIndex((value) => !Number.isFinite(value));
  if (index < 0) return undefined;
  const { cells, number } = data[index];
  const cell = cells[column] ?? '';
  if (cell === '') return new TableError(`${quote(name)} has no value; fill it in or delete the row`, number);
  const fault = isMissing(cell) || !Number.isNaN(values[index]) ? 'is not a finite number' : 'is not a number';
  return new TableError(`${quote(cell)} under ${quote(name)} ${fault}`, number);
}

function skippedLines(rows: Row[], data: Row[], header: Header | undefined): string[] {
  if (rows.length === data.length + (header ? 1 : 0)) return [];
  const used = new Set([...data, header?.row]);
  const skipped = rows.filter((row) => !used.has(row)).map(({ number }) => number);
  const listed =
    skipped.length > LISTED_LINES
      ? [...skipped.slice(0, LISTED_LINES), `and ${skipped.length - LISTED_LINES} more`]
      : skipped;
  return [
    `Skipped as titles, units, comments or totals: ${skipped.length === 1 ? 'line' : 'lines'} ${listed.join(', ')}.`,
  ];
}

function skippedColumns({ data, numeric }: Block, kept: number[], header: Header | undefined): string[] {
  return data[0].cells.flatMap((cell, column) => {
    if (cell === '' || kept.includes(column)) return [];
    const name = header?.names[column] ? quote(header.names[column]) : unnamed(column);
    return [`Skipped ${name}, which holds ${numeric.includes(column) ? 'row numbers' : 'text'}.`];
  });
}
