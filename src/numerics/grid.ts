/** Grids with `intervals` + 1 nodes whose ends are exact, unless stated otherwise. */

function tabulate(length: number, node: (index: number) => number): Float64Array {
  const nodes = new Float64Array(length);
  for (let i = 0; i < length; i++) nodes[i] = node(i);
  return nodes;
}

/** x_i = start + (end − start)·(i/n). Dividing first puts a node exactly on a half or a quarter of the range. */
export function uniformGrid(start: number, end: number, intervals: number): Float64Array {
  return tabulate(intervals + 1, (i) => (i === intervals ? end : start + (end - start) * (i / intervals)));
}

/** t_i = (end·i)/n. Multiplying first decides, to the last bit, on which side of a jump in the data a node falls. */
export function timeGrid(end: number, steps: number): Float64Array {
  return tabulate(steps + 1, (i) => (i === steps ? end : (end * i) / steps));
}

/** The `count` nodes of one period: the uniform grid without its last node. */
export function periodicGrid(start: number, end: number, count: number): Float64Array {
  return uniformGrid(start, end, count).slice(0, count);
}

/** The uniform grid without its two ends. */
export function interiorGrid(start: number, end: number, intervals: number): Float64Array {
  return uniformGrid(start, end, intervals).slice(1, -1);
}

/** The centres of `cells` equal cells. */
export function midpointGrid(start: number, end: number, cells: number): Float64Array {
  return tabulate(cells, (i) => start + (end - start) * ((i + 0.5) / cells));
}

/** Nodes in constant ratio between two positive ends. */
export function logarithmicGrid(start: number, end: number, intervals: number): Float64Array {
  const nodes = uniformGrid(Math.log(start), Math.log(end), intervals).map(Math.exp);
  nodes[0] = start;
  nodes[intervals] = end;
  return nodes;
}

/** x_i = start + (end − start)·(i/n)^grading, which crowds towards `start` when grading > 1. */
export function gradedGrid(start: number, end: number, intervals: number, grading: number): Float64Array {
  return tabulate(intervals + 1, (i) => (i === intervals ? end : start + (end - start) * (i / intervals) ** grading));
}
