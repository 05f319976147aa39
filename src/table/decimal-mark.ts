import { quote } from '../formula/formula-error';
import type { Delimiter, Row } from './cells';
import { readNumeral, type DecimalMark } from './numerals';
import { TableError } from './table-error';

interface Witness {
  cell: string;
  line: number;
}

/** The first cell of each kind that bears on the decimal mark. */
interface Evidence {
  /** A number with this decimal mark and not with the other. */
  proves: Partial<Record<DecimalMark, Witness>>;
  /** Such as `1,234`: this mark may be decimal or may group thousands. */
  unclear: Partial<Record<DecimalMark, Witness>>;
  /** Whether some cell, such as `1,234.5`, shows that thousands are grouped. */
  grouped: boolean;
}

const UNCLEAR = /^\D{0,2}[1-9]\d{0,2}[.,]\d{3}\D?$/;

/** The decimal mark that the cells prove. Throws if they disagree, or could be read in two ways. */
export function detectDecimalMark(data: Row[], columns: number[], delimiter: Delimiter): DecimalMark {
  const { proves, unclear, grouped } = gather(data, columns);
  const { '.': point, ',': comma } = proves;
  if (point && comma) {
    const [early, late] = point.line <= comma.line ? [point, comma] : [comma, point];
    const message = `${quote(late.cell)} and ${quote(early.cell)} on line ${early.line} have different decimal marks`;
    throw new TableError(`${message}; use one throughout`, late.line);
  }
  const mark = comma ? ',' : '.';
  // Semicolons come from countries where a point may group thousands.
  const pointIsUnclear = !point && !comma && delimiter === ';';
  const doubt = unclear[comma ? '.' : ','] ?? (pointIsUnclear ? unclear['.'] : undefined);
  if (doubt && !grouped) {
    const readings = `${readNumeral(doubt.cell, '.')} or ${readNumeral(doubt.cell, ',')}`;
    const advice = 'choose the decimal mark, or save the table with commas between columns and decimal points';
    throw new TableError(`${quote(doubt.cell)} could be ${readings}; ${advice}`, doubt.line);
  }
  return mark;
}

function gather(data: Row[], columns: number[]): Evidence {
  const evidence: Evidence = { proves: {}, unclear: {}, grouped: false };
  for (const { cells, number: line } of data) {
    for (const column of columns) {
      const cell = cells[column] ?? '';
      const at = Math.max(cell.lastIndexOf('.'), cell.lastIndexOf(','));
      if (at < 0) continue;
      const last = cell[at] === '.' ? '.' : ',';
      const other = last === '.' ? ',' : '.';
      const hasSeveral = cell.includes(other) || cell.indexOf(last) < at;
      const mark = cell.indexOf(last) < at ? other : last;
      const kind = UNCLEAR.test(cell) ? evidence.unclear : evidence.proves;
      if ((kind[mark] && !hasSeveral) || Number.isNaN(readNumeral(cell, mark))) continue;
      kind[mark] ??= { cell, line };
      evidence.grouped ||= hasSeveral;
    }
  }
  return evidence;
}
