import type { Block } from './block';
import type { Delimiter, Row } from './cells';
import { namesCoordinate } from './column-names';

export interface Header {
  row: Row;
  /** One for each cell of a row of data; empty where there is none. */
  names: string[];
}

/** Names, units and a line of remarks or dashes may all stand over the data. */
const HEADER_DEPTH = 4;
const UNIT =
  /^(?:|[-1%]|[([].*[)\]]|(?:[kcmµμn]?(?:m|s|g|V|A|W|J|N|K|Pa|Hz|mol|l|L)|°?[CF]|min|h|sec|a\.u\.)(?:[/^²³·*].*)?)$/;

/** The row over the data that names its columns, if there is one. It may be a comment, as NumPy writes it. */
export function findHeader(block: Block, delimiter: Delimiter): Header | undefined {
  const fitting = block.above
    .slice(-HEADER_DEPTH)
    .flatMap((row) =>
      readings(row, block, delimiter)
        .filter((names) => fits(names, row, block))
        .slice(0, 1)
        .map((names) => ({ row, names })),
    )
    .reverse();
  const plain = fitting.filter(({ row }) => !row.isComment);
  return (
    [...plain, ...fitting].find(({ names }) => names.some(namesCoordinate)) ??
    plain.find(({ names }) => !names.every((name) => UNIT.test(name))) ??
    plain.at(-1)
  );
}

/** The ways in which a row may be cut into names. */
function readings({ cells, text, isComment }: Row, { data }: Block, delimiter: Delimiter): string[][] {
  // R leaves out the name of its column of row names, which it quotes.
  const hasRowNames = /^\s*"/.test(data[0].text) || (delimiter !== ',' && data[0].cells[0] === '1');
  const ways = [cells];
  if (delimiter === ' ' || isComment) {
    const trimmed = text.trim();
    ways.push(
      trimmed.split(/(?<!\s)\s+(?![\s([])/),
      trimmed.split(/\s{2,}|\t/),
      trimmed.split(',').map((name) => name.trim()),
    );
  }
  return hasRowNames ? [...ways, ['', ...cells]] : ways;
}

function fits(names: string[], { isComment }: Row, { width, numeric }: Block): boolean {
  const used = names.findLastIndex((name) => name !== '') + 1;
  const named = numeric.filter((column) => /[^-=_\s:]/.test(names[column] ?? ''));
  const reaches = names.length > numeric[numeric.length - 1];
  const isWider = used > width && (isComment || names.slice(0, width).every((name) => !namesCoordinate(name)));
  return reaches && !isWider && named.length >= 2;
}
