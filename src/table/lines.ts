import { MAX_BYTES, MAX_LINE_LENGTH, MAX_LINES, MAX_MEGABYTES, MAX_ROWS, pastLimit } from './limits';
import { TableError } from './table-error';

/** A line that is not blank, or several if a quoted cell spans them. */
export interface Line {
  number: number;
  /** Without the mark of a comment. */
  text: string;
  isComment: boolean;
}

const LINE_END = /\r{0,2}\n|[\r\u0085\u2028\u2029]/;
const INVISIBLE = /[\ufeff\u200b\u200e\u200f]/g;
const DOS_END_OF_FILE = '\x1a';
/** A spreadsheet's `#N/A` is a cell, and `#,x,g` a header. */
const COMMENT = /^\s*"?(?:#(?!N\/A|DIV\/0|VALUE!|REF!|NUM!|NAME\?|#*[,;\t])#*|%+|\/\/|!)/;
const TRAILING_COMMENT = /(?<=\d)[ \t]{1,80}#(?!N\/A|DIV\/0|VALUE!|REF!|NUM!|NAME\?|#)[^\t]*$/;
const OPEN_QUOTE = /(?:^|[,;\t])"(?:[^"]|"")*$/;
const CLOSING_QUOTE = /^(?:[^"]|"")*"(?:$|[,;\t])/;
const MAX_LINES_IN_CELL = 10;
/** Room for titles and a header, so that a table far too long is refused before its cells are read. */
const SPARE_LINES = 1000;

export function splitLines(text: string): Line[] {
  if (text.length > MAX_BYTES) throw new TableError(`the table ${pastLimit(MAX_MEGABYTES, 'MB')}`);
  const texts = text
    .replace(INVISIBLE, '')
    .replaceAll(DOS_END_OF_FILE, '')
    .split(LINE_END, MAX_LINES + 1);
  if (texts.length > MAX_LINES) throw tooManyRows();
  const tooLong = texts.findIndex(({ length }) => length > MAX_LINE_LENGTH);
  if (tooLong >= 0) throw new TableError(`it ${pastLimit(MAX_LINE_LENGTH, 'characters')}`, tooLong + 1);

  const lines: Line[] = [];
  for (let index = 0, rows = 0; index < texts.length; index++) {
    if (texts[index].trim() === '') continue;
    const number = index + 1;
    const mark = COMMENT.exec(texts[index]);
    if (mark) {
      lines.push({ number, text: texts[index].slice(mark[0].length), isComment: true });
      continue;
    }
    if (++rows > MAX_ROWS + SPARE_LINES) throw tooManyRows();
    const last = lastLineOfRow(texts, index);
    const row = last === index ? texts[index] : texts.slice(index, last + 1).join(' ');
    lines.push({
      number,
      text: row.includes('#') && !row.includes('"') ? row.replace(TRAILING_COMMENT, '') : row,
      isComment: false,
    });
    index = last;
  }
  return lines;
}

export function tooManyRows(): TableError {
  return new TableError(`the table ${pastLimit(MAX_ROWS, 'rows')}`);
}

/** A quote that is not closed soon is a stray one, and must not swallow the rows below it. */
function lastLineOfRow(texts: string[], first: number): number {
  const isOpen = (text: string): boolean => text.includes('"') && text.split('"').length % 2 === 0;
  if (!isOpen(texts[first]) || !OPEN_QUOTE.test(texts[first])) return first;
  for (let index = first + 1; index < Math.min(texts.length, first + MAX_LINES_IN_CELL); index++) {
    if (texts[index].includes('"') && !CLOSING_QUOTE.test(texts[index])) break;
    if (isOpen(texts[index])) return index;
  }
  return first;
}
