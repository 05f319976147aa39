import { FormulaError } from '../../formula/formula-error';
import { createCollocation } from './collocation';
import { cubicGrid } from './parameters';
import type { LiftedProblem } from './problem';

/** The norm of the solution on a grid with the same intervals in x, y and t, or NaN if it has none there. */
export function normOnCubicGrid(alpha: number, problem: LiftedProblem, intervals: number): number {
  const collocation = createCollocation(alpha, cubicGrid(intervals));
  try {
    return collocation?.solve(problem.rightSide(collocation.nodes)).norm ?? NaN;
  } catch (error) {
    // Data that are singular at a node of this grid are no fault of the grid that the reader chose.
    if (error instanceof FormulaError) return NaN;
    throw error;
  }
}
