import type { Solution, Solver } from '../../engine/solver';
import type { RealFormula } from '../../formula/formula';
import { difference, largestModulus, rootMeanSquare } from '../../numerics/vector';
import { createCollocation, type Grid } from './collocation';
import { drawFigures, PLOT_GRID, type Result } from './figures';
import { normOnCubicGrid } from './norms';
import type { Values } from './parameters';
import { liftProblem, warnOfBoundaryValues, warnOfRoughStart } from './problem';

function errors({ nodes, solution }: Result, exact: RealFormula, probe: Grid): Solution['metrics'] {
  const errorOn = (grid: Grid): Float64Array => difference(solution(grid), exact.grid(...grid));
  const errorMax = largestModulus(errorOn(PLOT_GRID));
  const size = largestModulus(exact.grid(...PLOT_GRID));
  return {
    errorRms: rootMeanSquare(errorOn(nodes)),
    errorMax,
    errorRel: size > 0 ? errorMax / size : undefined,
    errorProbe: largestModulus(errorOn(probe)),
  };
}

export const solve: Solver<Values> = (values, context) => {
  const { alpha, nx, ny, nt, lift } = values;
  const problem = liftProblem(values, context);
  warnOfBoundaryValues(problem, context);
  const collocation = context.stage('collocation', [alpha, nx, ny, nt], () => createCollocation(alpha, values));
  if (!collocation) {
    context.warn('Rounding has made the system of this grid indefinite. Lower the number of intervals.');
    return { metrics: {}, figures: () => [] };
  }
  const { nodes } = collocation;
  warnOfRoughStart(problem, nodes, context);
  if (lift === 'omitted') {
    context.warn(
      'The Laplacian of the initial value is left out. That gives the published tables, but solves another equation.',
    );
  }

  const lifted = collocation.solve(problem.rightSide(nodes));
  const exact = values.exact === '' ? undefined : context.formula('exact');
  const result: Result = {
    nodes,
    exact,
    norm: lifted.norm,
    solution: (grid) => problem.addInitial(lifted.on(grid), grid),
    cubicNorms: (sizes) =>
      context.stage('norms', [alpha, lift, problem.source, problem.initial, sizes.join()], () =>
        sizes.map((intervals) => normOnCubicGrid(alpha, problem, intervals)),
      ),
  };
  const probe: Grid = [Float64Array.of(values.probeX), Float64Array.of(values.probeY), Float64Array.of(values.probeT)];
  return {
    metrics: { ...(exact && errors(result, exact, probe)), probe: result.solution(probe)[0], normW: lifted.norm },
    figures: () => drawFigures(values, result),
  };
};
