import { stoppedAt } from '../../engine/failure-wording';
import { formatNumber } from '../../engine/format';
import { InputError } from '../../engine/input-error';
import type { Current } from '../../engine/parameter';
import type { Context, Solver } from '../../engine/solver';
import { OWN_PROBLEM } from '../../engine/study';
import { interpolateBilinear } from '../../numerics/interpolation';
import { allFinite, largestModulus } from '../../numerics/vector';
import { ownEquation, powerEquation, type Equation } from './equation';
import { POWERS } from './examples';
import { figures } from './figures';
import type { Values } from './parameters';
import { march, type Failure, type Surface } from './scheme';
import { direction, type Direction, type Mesh } from './weights';

const FEWEST_FOR_ORDER = 4;

const ADVICE: Record<Failure['cause'], string> = {
  ahead:
    'the kernel has no value there. The first parabola reaches one node ahead, so K must also be defined at ξ > x and η > y, which sqrt(x-xi), for one, is not.',
  notFinite: 'the kernel is not finite there. Check that it is defined for these values of u, or shrink the domain.',
  newton:
    'Newton’s method gave up. Refine the grid or weaken the singularities; if it always stops here, the solution itself may blow up.',
};

interface Solved extends Surface {
  equation: Equation;
  /** Computed less exact, at n, m ≥ 1. */
  error?: Float64Array;
}

function checkedDirection(axis: 'x' | 'y', values: Values, intervals: number, exponent: number): Direction {
  const result = direction(values[`${axis}Min`], values[`${axis}Max`], intervals, exponent);
  if (allFinite(result.weights.data)) return result;
  throw new InputError(`${axis}Max is too near ${axis}Min, or too far from it, for a grid in doubles`, `${axis}Max`);
}

function solveOnGrid(values: Current<Values>, nx: number, ny: number, context: Context): Solved {
  const mesh: Mesh = {
    x: checkedDirection('x', values, nx, values.alpha),
    y: checkedDirection('y', values, ny, values.beta),
  };
  const isOwn = values.example === OWN_PROBLEM;
  const equation = isOwn ? ownEquation(values, mesh, context) : powerEquation(POWERS[values.example], values, mesh);
  const formulas = isOwn ? ['kernel', 'source', ...(equation.exact ? ['exact'] : [])] : [];
  const { example, alpha, beta, start, xMin, xMax, yMin, yMax } = values;
  const inputs = [example, alpha, beta, start, xMin, xMax, yMin, yMax, nx, ny, ...formulas.map(context.formula)];
  // The coarse run that follows is short, and must not send the progress back.
  const progress = nx === values.nx ? context.progress : (): void => undefined;
  const { u, failure } = context.stage('surface', inputs, () =>
    march(equation, start === 'exact' ? equation.exact : undefined, progress),
  );
  const error = equation.exact?.map((exact, k) => u[nx + 2 + k + Math.floor(k / nx)] - exact);
  return { equation, u, failure, error };
}

function largestError({ error, failure }: Solved): number | undefined {
  return error && !failure ? largestModulus(error) : undefined;
}

function observedOrder(values: Current<Values>, errorMax: number | undefined, context: Context): number | undefined {
  const { nx, ny } = values;
  if (!errorMax || Math.min(nx, ny) < FEWEST_FOR_ORDER) return undefined;
  const coarse = largestError(solveOnGrid(values, Math.floor(nx / 2), Math.floor(ny / 2), context));
  return coarse ? Math.log2(coarse / errorMax) : undefined;
}

function describeFailure({ n, m, cause }: Failure, { x, y }: Mesh): string {
  return stoppedAt({ x: x.nodes[n], y: y.nodes[m] }, ADVICE[cause]);
}

export const solve: Solver<Values> = (values, context) => {
  const solved = solveOnGrid(values, values.nx, values.ny, context);
  const { equation, u, failure, error } = solved;
  const { mesh, exact } = equation;
  if (failure) context.warn(describeFailure(failure, mesh));
  const errorMax = largestError(solved);
  const size = largestModulus(exact ?? []);
  const errorRel = errorMax !== undefined && size > 0 ? errorMax / size : undefined;
  if (errorRel !== undefined && errorRel > 1) {
    context.warn(
      `The error is ${formatNumber(errorRel)} times the size of the solution: an equation like this can amplify every small defect. Refine the grid or weaken the singularities.`,
    );
  }
  const probe = interpolateBilinear(mesh.x.nodes, mesh.y.nodes, u, values.probeX, values.probeY);
  return {
    metrics: {
      errorMax,
      errorRel,
      order: observedOrder(values, errorMax, context),
      probe: Number.isNaN(probe) ? undefined : probe,
    },
    figures: () => figures(values, { mesh, u, exact, error }),
  };
};
