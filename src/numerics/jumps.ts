import { largestModulus } from './vector';

/** A change between samples is a jump if it is this many times its two neighbours together, and above rounding. */
const CONTRAST = 8;
const ROUNDING = 1e-12;
const BISECTIONS = 44;

/** Where f jumps, ascending, given its values at close ascending nodes. Jumps a node or two apart are not seen. */
export function findJumps(f: (x: number) => number, nodes: Float64Array, values: Float64Array): number[] {
  const floor = ROUNDING * largestModulus(values);
  const change = (i: number): number => Math.abs(values[i + 1] - values[i]);
  const jumps: number[] = [];
  for (let i = 1; i + 2 < nodes.length; i++) {
    if (change(i) <= floor + CONTRAST * (change(i - 1) + change(i + 1))) continue;
    let [left, right] = [nodes[i], nodes[i + 1]];
    for (let step = 0; step < BISECTIONS; step++) {
      const middle = (left + right) / 2;
      const value = f(middle);
      if (Math.abs(value - values[i]) < Math.abs(value - values[i + 1])) left = middle;
      else right = middle;
    }
    jumps.push(right);
  }
  return jumps;
}
