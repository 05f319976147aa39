import type { Figure } from '../../engine/figure';
import { formatNumber } from '../../engine/format';
import { InputError } from '../../engine/input-error';
import type { FigureView } from '../../engine/view';
import { toCsv } from '../../io/export/csv';
import { figureTable, rowsPerFrame } from '../../io/export/figure-table';
import { shownFrame } from '../figures/parts';
import type { Plottable } from '../figures/plotly/to-picture';
import { results } from '../store/results';
import { fullFigures } from './download';

/** About what a spreadsheet holds, and a page can write without running out of memory. */
const MOST_ROWS = 1_000_000;

/** An analysis is not solved again: its figures are small, and are on the page in full. */
async function inFull(figure: Plottable, signal: AbortSignal): Promise<Figure> {
  const { answer } = results();
  if (!answer?.figures.includes(figure)) return figure;
  return (await fullFigures(answer.job, signal)).find(({ id }) => id === figure.id) ?? figure;
}

/** Every computed point of a figure: in all frames, or in the one that `only` shows. */
export async function figureCsv(figure: Plottable, only: FigureView | undefined, signal: AbortSignal): Promise<string> {
  const full = await inFull(figure, signal);
  const frame = only && shownFrame(figure, only);
  const count = only ? 1 : (figure.frames?.values.length ?? 1);
  const rows = count * rowsPerFrame(full);
  if (rows > MOST_ROWS) {
    const remedy = `${count > 1 ? 'export one frame, or ' : ''}add --out to the command below`;
    throw new InputError(`it has ${formatNumber(rows)} rows, and the limit is ${formatNumber(MOST_ROWS)}; ${remedy}`);
  }
  return toCsv(figureTable(full, frame));
}
