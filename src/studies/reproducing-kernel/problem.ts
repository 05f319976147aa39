import { formatNumber } from '../../engine/format';
import type { Context } from '../../engine/solver';
import { compileReal } from '../../formula/compile';
import type { RealFormula } from '../../formula/formula';
import { uniformGrid } from '../../numerics/grid';
import { addScaled, largestModulus } from '../../numerics/vector';
import type { Grid } from './collocation';
import { knownLaplacian } from './examples';
import type { Values } from './parameters';

const STENCIL = [-1 / 12, 16 / 12, -30 / 12, 16 / 12, -1 / 12];
const STENCIL_STEP = 1e-3;
/** Relative to the data, well above the error of the stencil. */
const NEGLIGIBLE = 1e-6;
const CHECKED = uniformGrid(0, 1, 20);

type Plane = (x: Float64Array, y: Float64Array) => Float64Array;

/** The problem for w = u − r, which starts from zero. */
export interface LiftedProblem {
  initial: RealFormula;
  source: RealFormula;
  laplacian: Plane;
  /** g = f + Δr, or f alone when the lift is left out. */
  rightSide(grid: Grid): Float64Array;
  /** Turns values of w into those of u, in place. */
  addInitial(values: Float64Array, grid: Grid): Float64Array;
}

function differencedLaplacian(initial: RealFormula): Plane {
  return (x, y) => {
    const laplacian = new Float64Array(x.length * y.length);
    STENCIL.forEach((weight, k) => {
      const shifted = (axis: Float64Array): Float64Array => axis.map((value) => value + (k - 2) * STENCIL_STEP);
      addScaled(laplacian, weight / STENCIL_STEP ** 2, initial.grid(shifted(x), y));
      addScaled(laplacian, weight / STENCIL_STEP ** 2, initial.grid(x, shifted(y)));
    });
    return laplacian;
  };
}

function addAtAllTimes(values: Float64Array, plane: Float64Array): Float64Array {
  for (let k = 0; k < values.length; k++) values[k] += plane[k % plane.length];
  return values;
}

export function liftProblem(values: Values, context: Context): LiftedProblem {
  const [initial, source] = [context.formula('initial'), context.formula('source')];
  const known = knownLaplacian(values.initial);
  const laplacian = known
    ? compileReal(known, { name: 'initial', variables: ['x', 'y'], constants: {} }).grid
    : differencedLaplacian(initial);
  return {
    initial,
    source,
    laplacian,
    rightSide([x, y, t]) {
      const forcing = source.grid(x, y, t);
      return values.lift === 'full' ? addAtAllTimes(forcing, laplacian(x, y)) : forcing;
    },
    addInitial: (lifted, [x, y]) => addAtAllTimes(lifted, initial.grid(x, y)),
  };
}

export function warnOfBoundaryValues({ initial }: LiftedProblem, context: Context): void {
  const ends = Float64Array.of(0, 1);
  const onBoundary = Math.max(largestModulus(initial.grid(ends, CHECKED)), largestModulus(initial.grid(CHECKED, ends)));
  if (onBoundary <= NEGLIGIBLE * largestModulus(initial.grid(CHECKED, CHECKED))) return;
  context.warn(
    `The initial value is not zero on the boundary, where its size reaches ${formatNumber(onBoundary)}. The result keeps those boundary values at all times.`,
  );
}

/** The source may be singular at t = 0, which is a rough start too, or have no value there, which proves nothing. */
export function warnOfRoughStart({ source, laplacian }: LiftedProblem, nodes: Grid, context: Context): void {
  const inner = CHECKED.subarray(1, -1);
  const curvature = laplacian(inner, inner);
  const tolerance = NEGLIGIBLE * Math.max(largestModulus(curvature), largestModulus(source.grid(...nodes)));
  const isRough = inner.some((y, row) =>
    source
      .over(inner, y, 0)
      .some((value, column) => Math.abs(value + curvature[row * inner.length + column]) > tolerance),
  );
  if (!isRough) return;
  context.warn(
    'The source at t = 0 does not cancel the Laplacian of the initial value, so the solution starts like a fractional power of t. The method needs one that is smooth in time: do not trust this result.',
  );
}
