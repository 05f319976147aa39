import type { Argument } from './formula';
import { run, schedule, type Term } from './program';

/** Where the points lie: a tensor grid, along one axis of which each variable runs, unless it is a single number. */
export interface Layout {
  /** The length of each axis. The first runs fastest. */
  lengths: number[];
  /** For each variable, the bit of its axis, or 0. */
  axisBits: number[];
}

/** Gives the values of some terms, each on the same grid. */
export type Tabulator = (variables: Argument[], lengths: number[]) => Float64Array[];

/** Values on the grid of some of the axes, and where a program wants them. */
interface Feed {
  values: Float64Array;
  axes: number;
  offset: number;
}

const MAX_WIDTH = 256;

/** Points given one by one: all arrays run along the same axis. */
export function pointLayout(variables: Argument[]): Layout {
  const lengths = variables.flatMap((values) => (typeof values === 'number' ? [] : [values.length]));
  if (lengths.some((length) => length !== lengths[0])) throw new RangeError(`Unequal lengths: ${lengths.join(', ')}`);
  return { lengths: lengths.slice(0, 1), axisBits: variables.map((values) => (typeof values === 'number' ? 0 : 1)) };
}

export function gridLayout(axes: Argument[]): Layout {
  const lengths: number[] = [];
  const axisBits = axes.map((axis) =>
    typeof axis === 'number' || axis.length === 1 ? 0 : 1 << (lengths.push(axis.length) - 1),
  );
  return { lengths, axisBits };
}

/** The value of each variable at a point. */
export function pointAt(index: number, variables: Argument[], { lengths, axisBits }: Layout): number[] {
  const all = (1 << lengths.length) - 1;
  return variables.map((values, k) =>
    typeof values === 'number' ? values : values[project(index, all, axisBits[k], lengths)],
  );
}

/** Evaluates `roots` on the grid of `axes`. A part that varies along fewer axes is evaluated on their smaller grid. */
export function tabulator(roots: Term[], axisBits: number[], axes: number): Tabulator {
  const axesOf = ({ variables }: Term): number =>
    axisBits.reduce((all, bit, k) => (variables & (1 << k) ? all | bit : all), 0);
  const { steps, memory, width, inputs, outputs } = schedule(
    roots,
    (term) => axesOf(term) !== axes,
    axes ? MAX_WIDTH : 1,
  );
  const direct = inputs.filter(({ term }) => !term.operation);
  const hoisted = inputs.filter(({ term }) => term.operation);
  const parts = [...new Set(hoisted.map(({ term }) => axesOf(term)))].map((partAxes) => {
    const members = hoisted.filter(({ term }) => axesOf(term) === partAxes);
    return {
      members,
      partAxes,
      tabulate: tabulator(
        members.map(({ term }) => term),
        axisBits,
        partAxes,
      ),
    };
  });

  function feedsOf(variables: Argument[], lengths: number[]): Feed[] {
    const feeds = direct.map(({ term, offset }): Feed => {
      const values = variables[variableIndex(term)];
      return { values: typeof values === 'number' ? Float64Array.of(values) : values, axes: axesOf(term), offset };
    });
    for (const { members, partAxes, tabulate } of parts) {
      tabulate(variables, lengths).forEach((values, k) =>
        feeds.push({ values, axes: partAxes, offset: members[k].offset }),
      );
    }
    return feeds;
  }

  return (variables, lengths) => {
    const own = lengths.filter((_, axis) => axes & (1 << axis));
    const [rowLength = 1] = own;
    const total = own.reduce((product, length) => product * length, 1);
    const rowAxis = axes & -axes;
    const feeds = feedsOf(variables, lengths);
    const results = roots.map(() => new Float64Array(total));
    for (let start = 0, count = 0; start < total; start += count) {
      count = Math.min(width, rowLength - (start % rowLength));
      for (const { values, axes: feedAxes, offset } of feeds) {
        const from = project(start, axes, feedAxes, lengths);
        if (feedAxes & rowAxis) memory.set(values.subarray(from, from + count), offset);
        else memory.fill(values[from], offset, offset + count);
      }
      run(steps, memory, count);
      outputs.forEach((offset, k) => results[k].set(memory.subarray(offset, offset + count), start));
    }
    return results;
  };
}

export function variableIndex(variable: Term): number {
  return 31 - Math.clz32(variable.variables);
}

/** Takes the index of a point in the grid of the axes `from` to its index in the grid of their subset `onto`. */
function project(index: number, from: number, onto: number, lengths: number[]): number {
  let projected = 0;
  for (let axis = 0, rest = index, stride = 1; axis < lengths.length; axis++) {
    if (onto & (1 << axis)) {
      projected += (rest % lengths[axis]) * stride;
      stride *= lengths[axis];
    }
    if (from & (1 << axis)) rest = Math.floor(rest / lengths[axis]);
  }
  return projected;
}
