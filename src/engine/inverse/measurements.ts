import { resample, type Outside } from '../../numerics/interpolation';
import { readCurve } from '../../table/samples';
import { formatNumber } from '../format';
import { InputError } from '../input-error';
import type { Context } from '../solver';
import { requireSquarable } from './magnitude';

interface Measured {
  /** The rows as read, by ascending x. */
  table: { x: Float64Array; y: Float64Array };
  /** Interpolated linearly to the nodes. */
  values: Float64Array;
}

export interface TableLayout {
  nodes: Float64Array;
  /** The names of the coordinate and of the measured value. */
  columns: readonly [string, string];
  /** What the data are beyond the table. When absent, a table that falls short of the nodes is refused. */
  beyond?: Outside;
}

/** A table may stop short of each end by this fraction of the domain, with a warning. */
const END_SLACK = 0.2;
const ROUNDING = 1e-6;
const SHOWN_DIGITS = 6;

const span = (low: number, high: number): string =>
  [low, high].map((end) => formatNumber(end, SHOWN_DIGITS)).join(' to ');

/** Refuses, or warns of, a table whose coordinate `name` runs over x and falls short of the nodes. */
export function checkCover(
  name: string,
  x: Float64Array,
  { nodes, beyond }: Omit<TableLayout, 'columns'>,
  context: Context,
): void {
  const [first, last, start, end] = [x[0], x[x.length - 1], nodes[0], nodes[nodes.length - 1]];
  const shortfall = Math.max(first - start, end - last) * (1 - ROUNDING);
  if (shortfall <= (end - start) / (nodes.length - 1)) return;
  const ranges = `covers ${name} from ${span(first, last)}, but the data are needed from ${span(start, end)}`;
  if (beyond ? first >= end || last <= start : shortfall > END_SLACK * (end - start)) {
    throw new InputError(`measurements: the table ${ranges}`, 'measurements');
  }
  context.warn(
    `The table ${ranges}. Beyond it ${beyond === 'zero' ? 'they are taken as zero' : 'its end values are held'}.`,
  );
}

/** A table that was written with few digits may end just inside an end node, which must not then count as beyond it. */
function snapped(nodes: Float64Array, x: Float64Array): Float64Array {
  const [first, last] = [x[0], x[x.length - 1]];
  return nodes.map((node) => {
    const inside = Math.min(last, Math.max(first, node));
    return Math.abs(node - inside) <= 10 * ROUNDING * (last - first) ? inside : node;
  });
}

/** Reads a table of one coordinate and brings it to the nodes, after checking that it covers them. */
export function readMeasurements(text: string, layout: TableLayout, context: Context): Measured {
  const table = context.stage('measurements', [text], () => readCurve(text, layout.columns));
  requireSquarable('the values', table.y, 'measurements');
  checkCover(layout.columns[0], table.x, layout, context);
  return { table, values: resample(table.x, table.y, snapped(layout.nodes, table.x), layout.beyond) };
}
