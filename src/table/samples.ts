import { readTable } from './read';
import { selectColumns } from './select';
import { TableError } from './table-error';

export interface Curve {
  /** Strictly increasing. */
  x: Float64Array;
  y: Float64Array;
}

export interface Surface {
  /** Both axes are strictly increasing. */
  x: Float64Array;
  t: Float64Array;
  /** x runs fastest: the value at (x[i], t[j]) is `values[j * x.length + i]`. */
  values: Float64Array;
}

/** The distinct values of a coordinate, and the place of each row among them. */
interface Axis {
  name: string;
  points: Float64Array;
  places: Int32Array;
}

/** Coordinates that differ by less than this, relative to their size, differ by rounding: 0.3 and 0.1 + 0.2. */
const SAME_POINT = 4 * Number.EPSILON;
const LISTED_GAPS = 3;

/** Rows of (x, value) in any order. `wanted` names the two columns. */
export function readCurve(text: string, wanted: readonly string[]): Curve {
  const { axes, values } = readGrid(text, wanted);
  return { x: axes[0].points, y: values };
}

/** Rows of (x, t, value) in any order, with every x at every t. `wanted` names the three columns. */
export function readSurface(text: string, wanted: readonly string[]): Surface {
  const { axes, values } = readGrid(text, wanted);
  return { x: axes[0].points, t: axes[1].points, values };
}

function readGrid(text: string, wanted: readonly string[]): { axes: Axis[]; values: Float64Array } {
  const table = readTable(text);
  const columns = selectColumns(table, wanted);
  const measured = columns[columns.length - 1];
  const axes = columns.slice(0, -1).map((coordinates, k) => axisOf(wanted[k], coordinates));
  // A map rather than an array: scattered points would span a grid too large to hold.
  const rowAt = new Map<number, number>();
  measured.forEach((value, row) => {
    const node = axes.reduceRight((index, { points, places }) => index * points.length + places[row], 0);
    const earlier = rowAt.get(node);
    if (earlier === undefined) rowAt.set(node, row);
    else if (measured[earlier] !== value) {
      const clash = `has the value ${value} here, but ${measured[earlier]} on line ${table.lines[earlier]}`;
      throw new TableError(`${describe(node, axes)} ${clash}; keep one, or their mean`, table.lines[row]);
    }
  });
  checkComplete(rowAt, axes);
  const values = new Float64Array(rowAt.size);
  rowAt.forEach((row, node) => (values[node] = measured[row]));
  return { axes, values };
}

function axisOf(name: string, coordinates: Float64Array): Axis {
  const order = Int32Array.from(coordinates.keys()).sort((a, b) => coordinates[a] - coordinates[b]);
  const points: number[] = [];
  const places = new Int32Array(coordinates.length);
  for (const row of order) {
    const value = coordinates[row];
    if (value - (points.at(-1) ?? -Infinity) > SAME_POINT * Math.abs(value)) points.push(value);
    places[row] = points.length - 1;
  }
  if (points.length < 2) throw new TableError(`at least two different values of ${name} are needed`);
  return { name, points: Float64Array.from(points), places };
}

function checkComplete(rowAt: Map<number, number>, axes: Axis[]): void {
  const size = axes.reduce((product, { points }) => product * points.length, 1);
  if (rowAt.size === size) return;
  const gaps: string[] = [];
  for (let node = 0; node < size && gaps.length < LISTED_GAPS; node++) {
    if (!rowAt.has(node)) gaps.push(`(${describe(node, axes)})`);
  }
  const unlisted = size - rowAt.size - gaps.length;
  const more = unlisted > 0 ? ` and ${unlisted.toLocaleString('en')} more` : '';
  const rule = `every ${axes.map(({ name }) => name).join(' needs a row for every ')}`;
  throw new TableError(`${rule}, but there is none for ${gaps.join(', ')}${more}`);
}

function describe(node: number, axes: Axis[]): string {
  let rest = node;
  const coordinates = axes.map(({ name, points }) => {
    const point = points[rest % points.length];
    rest = Math.floor(rest / points.length);
    return `${name} = ${point}`;
  });
  return coordinates.join(', ');
}
