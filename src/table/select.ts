import Papa from 'papaparse';
import { quote } from '../formula/formula-error';
import { namesIndex, namesQuantity, namesValue, unnamed } from './column-names';
import { isMissing } from './numerals';
import { throwFirst, type Table } from './read';
import { TableError } from './table-error';

/**
 * The columns for `wanted`, which names the coordinates and then the value. `chosen` gives their positions in
 * `table.columns`; without it, the names or the number of columns must leave no doubt.
 */
export function selectColumns(table: Table, wanted: readonly string[], chosen?: readonly number[]): Float64Array[] {
  const needs = `${wanted.length} columns are needed (${wanted.join(', ')})`;
  const has = `${table.names.length} columns of numbers: ${table.names.map(quote).join(', ')}`;
  if (table.names.length < wanted.length) throw new TableError(`${needs}, but the table has ${has}`);
  const positions = chosen ?? obviousColumns(table, wanted);
  if (!positions) throw new TableError(`${needs}, but the table has ${has}; choose among them, or name them so`);
  if (positions.length !== wanted.length || positions.some((position) => !table.columns[position])) {
    throw new TableError(`${needs}; choose them from the ${has}`);
  }
  if (new Set(positions).size < positions.length) throw new TableError(`${needs}, but one is chosen twice`);
  throwFirst(positions.map((position) => table.faults[position]));
  return positions.map((position) => table.columns[position]);
}

/** The positions that `selectColumns` takes by itself, or undefined if the user must choose. */
export function obviousColumns({ names }: Table, wanted: readonly string[]): number[] | undefined {
  const all = names.map((_, position) => position);
  const matches = wanted.map((quantity) => all.filter((position) => namesQuantity(names[position], quantity)));
  const value = wanted.length - 1;
  if (matches[value].length === 0) {
    matches[value] = all.filter((position) => namesValue(names[position]) && !matches.flat().includes(position));
  }
  const named = matches.map((found) => (found.length === 1 ? found[0] : undefined));
  const rest = all.filter((position) => !named.includes(position));
  const open = named.filter((position) => position === undefined).length;
  if (open > 0 && rest.length !== open) return undefined;
  let next = 0;
  return named.map((position) => position ?? rest[next++]);
}

/** Comma-separated text with a header, from which `readTable` gets the same bits back. */
export function writeMeasurements(names: readonly string[], columns: readonly Float64Array[]): string {
  const headings = names.map(heading);
  const lines = [Papa.unparse([headings], { quotes: headings.map((name) => /\W/.test(name)) })];
  for (let row = 0; row < columns[0].length; row++) {
    lines.push(columns.map((values) => (Object.is(values[row], -0) ? '-0' : String(values[row]))).join(','));
  }
  return `${lines.join('\n')}\n`;
}

/** A name that could pass for a number, a comment, row numbers or a spreadsheet formula is replaced. */
function heading(name: string, position: number): string {
  const plain = name.replace(/[\s\u0085";|]+/g, ' ').trim();
  return /^\p{L}/u.test(plain) && !namesIndex(plain) && !isMissing(plain) ? plain : unnamed(position);
}
