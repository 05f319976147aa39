import type { Context } from '../../engine/solver';
import { complexArray, type ComplexArray } from '../../numerics/complex';
import type { Axes } from './operators';

/** Fields are indexed [t][y][x]. */
export interface NodalData {
  /** At all the nodes: the initial and boundary values, and zero at the unknowns. */
  known: ComplexArray;
  /** Where each unknown lies among all the nodes. */
  unknowns: Int32Array;
  /** These two are given at the unknowns. */
  potential: ComplexArray;
  source: ComplexArray;
}

function indices(start: number, end: number): number[] {
  return Array.from({ length: end - start }, (_, k) => start + k);
}

export function scatter(target: ComplexArray, places: Int32Array, { re, im }: ComplexArray): void {
  for (let k = 0; k < places.length; k++) {
    target.re[places[k]] = re[k];
    target.im[places[k]] = im[k];
  }
}

/** Reads each formula only at the nodes where it applies, since it may be singular at the others. */
export function nodalData([{ nodes: t }, { nodes: y }, { nodes: x }]: Axes, context: Context): NodalData {
  const size = x.length;
  const [all, inner, ends, later] = [indices(0, size), indices(1, size - 1), [0, size - 1], indices(1, t.length)];
  const pick = (nodes: Float64Array, chosen: number[]): Float64Array => Float64Array.from(chosen, (k) => nodes[k]);
  const sample = (name: string, columns: number[], rows: number[], levels: number[]): ComplexArray =>
    context.complexFormula(name).grid(pick(x, columns), pick(y, rows), pick(t, levels));
  const places = (columns: number[], rows: number[], levels: number[]): Int32Array => {
    const result = new Int32Array(levels.length * rows.length * columns.length);
    let k = 0;
    for (const n of levels) for (const j of rows) for (const i of columns) result[k++] = (n * size + j) * size + i;
    return result;
  };

  const known = complexArray(t.length * size * size);
  scatter(known, places(all, all, [0]), sample('initial', all, all, [0]));
  scatter(known, places(all, ends, later), sample('boundaryValue', all, ends, later));
  scatter(known, places(ends, inner, later), sample('boundaryValue', ends, inner, later));
  return {
    known,
    unknowns: places(inner, inner, later),
    potential: sample('potential', inner, inner, later),
    source: sample('source', inner, inner, later),
  };
}
