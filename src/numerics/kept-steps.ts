import { uniformGrid } from './grid';

/** The time levels to keep for display: the first, the last, and an even spread, with at most `intervals` gaps. */
export function keptSteps(steps: number, intervals: number): ReadonlySet<number> {
  return new Set(uniformGrid(0, steps, intervals).map(Math.round));
}
