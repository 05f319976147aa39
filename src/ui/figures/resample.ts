import { uniformGrid } from '../../numerics/grid';

/** A field on evenly spaced axes, row by row. */
export interface EvenField {
  x: Float64Array;
  y: Float64Array;
  rows: Float64Array[];
}

function isEven(axis: Float64Array): boolean {
  const step = (axis[axis.length - 1] - axis[0]) / (axis.length - 1);
  return axis.length < 3 || axis.every((value, k) => Math.abs(value - axis[0] - k * step) < 0.01 * step);
}

/** An even axis of at most `points`, and where each of its points falls in the given one, as a fractional index. */
function evenAxis(axis: Float64Array, points: number): { values: Float64Array; places: Float64Array } {
  if (axis.length <= points && isEven(axis)) return { values: axis, places: axis.map((_, k) => k) };
  const values = uniformGrid(axis[0], axis[axis.length - 1], points - 1);
  let cell = 0;
  const places = values.map((value) => {
    while (cell < axis.length - 2 && axis[cell + 1] < value) cell++;
    return cell + Math.min(1, (value - axis[cell]) / (axis[cell + 1] - axis[cell]));
  });
  return { values, places };
}

const between = (low: number, high: number, share: number): number => (share === 0 ? low : low + share * (high - low));

function interpolateAt(row: Float64Array, places: Float64Array): Float64Array {
  const result = new Float64Array(places.length);
  for (let k = 0; k < places.length; k++) {
    const cell = Math.floor(places[k]);
    result[k] = between(row[cell], row[Math.ceil(places[k])], places[k] - cell);
  }
  return result;
}

function blend(low: Float64Array, high: Float64Array, share: number): Float64Array {
  const result = low.slice();
  if (share > 0) for (let k = 0; k < low.length; k++) result[k] = between(low[k], high[k], share);
  return result;
}

/**
 * Plotly draws a field on uneven axes several times more slowly: it smooths a heat map pixel by pixel, and refines a
 * surface to as many as 720 points a side. So such a field is first interpolated bilinearly.
 */
export function resampleEvenly(x: Float64Array, y: Float64Array, values: Float64Array, points: number): EvenField {
  const [across, along] = [evenAxis(x, points), evenAxis(y, points)];
  const given = Array.from(y, (_, row) => values.subarray(row * x.length, (row + 1) * x.length));
  const widened = across.values === x ? given : given.map((row) => interpolateAt(row, across.places));
  const rows = Array.from(along.places, (place) =>
    blend(widened[Math.floor(place)], widened[Math.ceil(place)], place % 1),
  );
  return { x: across.values, y: along.values, rows };
}
