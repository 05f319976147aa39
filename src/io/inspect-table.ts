import { decodeBytes } from '../table/decode';
import { readTable, type Table, type TableOptions } from '../table/read';
import { readCurve, readSurface } from '../table/samples';
import { obviousColumns, selectColumns, writeMeasurements } from '../table/select';
import { TableError } from '../table/table-error';

/** What the reader has settled by hand. The rest is detected. */
export interface TableChoices extends TableOptions {
  /** The position in the table of each wanted column; −1 for one that is still to be chosen. */
  columns?: readonly number[];
}

/** As much of a table as a preview needs. */
export interface TableSummary extends Pick<Table, 'names' | 'notes' | 'delimiter' | 'decimalMark'> {
  rowCount: number;
  firstRows: number[][];
  /** The least and the greatest value of each column. */
  ranges: [number, number][];
  columns: readonly number[];
}

export interface Inspection {
  /** Absent if the text is no table at all. */
  summary?: TableSummary;
  /** Stand in for the summary: the start of the text, and the line at fault. */
  lines?: { number: number; text: string; faulty: boolean }[];
  /** The chosen columns in canonical form. Either this or `fault` is present. */
  measurements?: string;
  fault?: string;
}

const PREVIEW_ROWS = 4;
const PREVIEW_CHARACTERS = 120;
/** In canonical text, the first row of data follows the header. */
const FIRST_DATA_LINE = 2;

function rangeOf(values: Float64Array): [number, number] {
  let [low, high] = [Infinity, -Infinity];
  for (const value of values) {
    if (value < low) low = value;
    if (value > high) high = value;
  }
  return [low, high];
}

function summarise(table: Table, columns: readonly number[]): TableSummary {
  const { names, notes, delimiter, decimalMark, lines } = table;
  const firstRows = lines.slice(0, PREVIEW_ROWS).map((_, row) => table.columns.map((values) => values[row]));
  const ranges = table.columns.map(rangeOf);
  return { names, notes, delimiter, decimalMark, rowCount: lines.length, firstRows, ranges, columns };
}

function excerpt(text: string, faultyLine = 0): Inspection['lines'] {
  const lines = text.trimEnd().split(/\r{0,2}\n|[\r\u0085\u2028\u2029]/, Math.max(PREVIEW_ROWS, faultyLine));
  const numbers = lines.slice(0, PREVIEW_ROWS).map((_, index) => index + 1);
  return [...numbers, ...(faultyLine > PREVIEW_ROWS ? [faultyLine] : [])].map((number) => ({
    number,
    text: (lines[number - 1] ?? '').slice(0, PREVIEW_CHARACTERS),
    faulty: number === faultyLine,
  }));
}

/** Refuses repeated points and incomplete grids now, while the lines of the user's own file are still known. */
function checkPoints(measurements: string, wanted: readonly string[], { lines }: Table): void {
  try {
    (wanted.length > 2 ? readSurface : readCurve)(measurements, wanted);
  } catch (error) {
    if (!(error instanceof TableError)) throw error;
    const original = (_: string, line: string): string => `line ${lines[Number(line) - FIRST_DATA_LINE]}`;
    throw new TableError(error.message.replace(/\bline (\d+)/g, original));
  }
}

/** Reads a file or pasted text as far as it can. `wanted` names the coordinates, then the value. */
export function inspectTable(
  content: string | Uint8Array,
  wanted: readonly string[],
  { columns: chosen, ...options }: TableChoices = {},
): Inspection {
  let text = '';
  let summary: TableSummary | undefined;
  try {
    text = typeof content === 'string' ? content : decodeBytes(content);
    const table = readTable(text, options);
    summary = summarise(table, chosen ?? obviousColumns(table, wanted) ?? wanted.map(() => -1));
    const measurements = writeMeasurements(wanted, selectColumns(table, wanted, chosen));
    checkPoints(measurements, wanted, table);
    return { summary, measurements };
  } catch (error) {
    if (!(error instanceof TableError)) throw error;
    return {
      summary,
      lines: summary || text.trim() === '' ? undefined : excerpt(text, error.line),
      fault: error.message,
    };
  }
}
