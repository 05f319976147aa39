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

/**
 * Plotly draws a field on uneven axes several times more slowly: it smooths a heat map pixel by pixel, and refines a
 * surface to as many as 720 points a side. So such a field is first interpolated bilinearly.
 */
export function resampleEvenly(x: Float64Array, y: Float64Array, values: Float64Array, points: number): EvenField {
  const [across, along] = [evenAxis(x, points), evenAxis(y, points)];
  const inRow = (row: number, place: number): number => {
    const at = row * x.length + Math.floor(place);
    return between(values[at], values[at + 1], place % 1);
  };
  const rows = Array.from(along.places, (row) =>
    across.places.map((place) => between(inRow(Math.floor(row), place), inRow(Math.ceil(row), place), row % 1)),
  );
  return { x: across.values, y: along.values, rows };
}
