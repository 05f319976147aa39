import type { FieldFigure, Figure, GridAxis, Series } from './figure';

/** More than a screen can show. */
const MOST_CURVE_POINTS = 2400;
const MOST_FIELD_POINTS = 257;
const BUCKETS = 400;

function spread(length: number, most: number): number[] {
  const count = Math.min(length, most);
  return Array.from({ length: count }, (_, k) => (count === 1 ? 0 : Math.round((k * (length - 1)) / (count - 1))));
}

/** Keeps the least and greatest value of each bucket, so that no spike is lost. Buckets are finer near the start, for logarithmic axes. */
function curveIndices({ x, y }: Series): number[] {
  const count = x.length;
  if (count <= MOST_CURVE_POINTS || y.length > count) return spread(count, MOST_CURVE_POINTS);
  const geometric = Array.from({ length: BUCKETS }, (_, k) => Math.floor(count ** (k / BUCKETS)));
  const edges = [...new Set([...spread(count, BUCKETS), ...geometric])].sort((a, b) => a - b);
  const kept = new Set(edges);
  for (let bucket = 1; bucket < edges.length; bucket++) {
    let [low, high] = [edges[bucket], edges[bucket]];
    for (let k = edges[bucket - 1]; k < edges[bucket]; k++) {
      if (y[k] < y[low]) low = k;
      if (y[k] > y[high]) high = k;
    }
    kept.add(low).add(high);
  }
  return [...kept].sort((a, b) => a - b);
}

/** The entries at `indices` of each block of `stride` values. */
function gather(values: Float64Array, indices: readonly number[], stride: number): Float64Array {
  if (indices.length === stride) return values.slice();
  const blocks = values.length / stride;
  const picked = new Float64Array(blocks * indices.length);
  for (let block = 0, at = 0; block < blocks; block++)
    for (const index of indices) picked[at++] = values[block * stride + index];
  return picked;
}

function thinSeries(series: Series): Series {
  const indices = curveIndices(series);
  const thin = (values: Float64Array): Float64Array => gather(values, indices, series.x.length);
  const { x, y, imag, lower, picks } = series;
  return {
    ...series,
    x: thin(x),
    y: thin(y),
    imag: imag && thin(imag),
    lower: lower && thin(lower),
    picks: picks && thin(picks),
  };
}

function thinField(field: FieldFigure): FieldFigure {
  const [width, height] = [field.x.values.length, field.y.values.length];
  const [columns, rows] = [spread(width, MOST_FIELD_POINTS), spread(height, MOST_FIELD_POINTS)];
  const whole = columns.length === width && rows.length === height;
  const cells = whole ? [] : rows.flatMap((row) => columns.map((column) => row * width + column));
  const axis = (grid: GridAxis, indices: number[]): GridAxis => ({
    ...grid,
    values: gather(grid.values, indices, grid.values.length),
  });
  const thin = (values: Float64Array): Float64Array => (whole ? values.slice() : gather(values, cells, width * height));
  return {
    ...field,
    x: axis(field.x, columns),
    y: axis(field.y, rows),
    values: thin(field.values),
    imag: field.imag && thin(field.imag),
  };
}

/** A figure for display, and the buffers of its bulky arrays. They are new, so they can be transferred without harm to a cached stage. */
export function thinFigure(figure: Figure): { figure: Figure; buffers: ArrayBufferLike[] } {
  const buffersOf = (arrays: (Float64Array | undefined)[]): ArrayBufferLike[] =>
    arrays.flatMap((array) => array?.buffer ?? []);
  if (figure.kind === 'table') return { figure, buffers: [] };
  if (figure.kind === 'field') {
    const field = thinField(figure);
    return { figure: field, buffers: buffersOf([field.values, field.imag]) };
  }
  const series = figure.series.map(thinSeries);
  return {
    figure: { ...figure, series },
    buffers: buffersOf(series.flatMap(({ x, y, imag, lower, picks }) => [x, y, imag, lower, picks])),
  };
}
