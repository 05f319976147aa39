import type { Cell, CurvesFigure, FieldFigure, Figure, Series } from '../../engine/figure';

/** A figure's numbers, in rows and columns. */
export interface PlainTable {
  columns: readonly string[];
  rows: readonly (readonly Cell[])[];
}

/** Drops the marks for subscripts and superscripts, where only plain text can go. */
export const plainText = (label: string): string =>
  label.replace(/([_^])\{(\w)\}/g, '$1$2').replace(/([_^])\{([^{}]*)\}/g, '$1($2)');

const cell = (value: number): Cell => (Number.isFinite(value) ? value : null);

function arraysOf({ label, y, imag, lower }: Series): [string, Float64Array][] {
  if (imag)
    return [
      [`${label} (real)`, y],
      [`${label} (imaginary)`, imag],
    ];
  return lower
    ? [
        [`${label} (lower)`, lower],
        [`${label} (upper)`, y],
      ]
    : [[label, y]];
}

/** Series on the same points share one x column. Any other set of points brings its own. */
function curvesTable(figure: CurvesFigure, frame: number): PlainTable {
  const groups: Series[][] = [];
  for (const series of figure.series) {
    const same = groups.find(
      ([{ x }]) => x.length === series.x.length && x.every((value, k) => Object.is(value, series.x[k])),
    );
    if (same) same.push(series);
    else groups.push([series]);
  }
  const columns = groups.flatMap((group, index): [string, Float64Array][] => {
    const { x, label } = group[0];
    const inFrame = (values: Float64Array): Float64Array =>
      values.length > x.length ? values.subarray(frame * x.length, (frame + 1) * x.length) : values;
    const arrays = group.flatMap(arraysOf).map(([name, values]): [string, Float64Array] => [name, inFrame(values)]);
    return [[index === 0 ? figure.x.label : `${figure.x.label} of ${label}`, x], ...arrays];
  });
  const length = Math.max(0, ...columns.map(([, values]) => values.length));
  return {
    columns: columns.map(([name]) => name),
    rows: Array.from({ length }, (_, k) => columns.map(([, values]) => cell(values[k]))),
  };
}

function fieldTable({ x, y, z, values, imag }: FieldFigure, frame: number): PlainTable {
  const size = x.values.length * y.values.length;
  const rows = Array.from({ length: size }, (_, k) => {
    const place = [x.values[k % x.values.length], y.values[Math.floor(k / x.values.length)]];
    return [...place, ...(imag ? [values, imag] : [values]).map((part) => cell(part[frame * size + k]))];
  });
  return { columns: [x.label, y.label, ...(imag ? [`${z.label} (real)`, `${z.label} (imaginary)`] : [z.label])], rows };
}

/** The numbers of one frame, or of all frames with a first column for the frame. */
export function figureTable(figure: Figure, frame?: number): PlainTable {
  const named = ({ columns, rows }: PlainTable): PlainTable => ({ columns: columns.map(plainText), rows });
  if (figure.kind === 'table') return named({ columns: figure.columns, rows: figure.rows.map(({ cells }) => cells) });
  const at = (index: number): PlainTable =>
    figure.kind === 'curves' ? curvesTable(figure, index) : fieldTable(figure, index);
  if (!figure.frames || frame !== undefined) return named(at(frame ?? 0));
  const rows = Array.from(figure.frames.values).flatMap((value, index) => at(index).rows.map((row) => [value, ...row]));
  return named({ columns: [figure.frames.label, ...at(0).columns], rows });
}

/** How many rows `figureTable` gives for one frame. */
export function rowsPerFrame(figure: Figure): number {
  if (figure.kind === 'table') return figure.rows.length;
  if (figure.kind === 'field') return figure.x.values.length * figure.y.values.length;
  return Math.max(0, ...figure.series.map(({ x }) => x.length));
}
