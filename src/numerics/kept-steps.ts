import { gradedGrid } from './grid';

/**
 * The levels to keep for display, ascending: the first, the last, and a spread with at most `intervals` gaps. It is
 * even, or crowds towards the first when grading > 1.
 */
export function keptSteps(steps: number, intervals: number, grading = 1): ReadonlySet<number> {
  return new Set(gradedGrid(0, steps, intervals, grading).map(Math.round));
}
