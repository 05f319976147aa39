import type { RealFormula } from '../../formula/formula';
import { duhamelWeights, type DuhamelWeights } from '../../numerics/fractional/duhamel';
import { interiorGrid, timeGrid } from '../../numerics/grid';
import { addScaledAt } from '../../numerics/linear/kernels';
import { createMatrix, matrixRow, transpose, type Matrix } from '../../numerics/linear/matrix';
import { fixedPoint } from '../../numerics/nonlinear/fixed-point';
import type { IterationOutcome } from '../../numerics/nonlinear/outcome';
import { convolver } from '../../numerics/transforms/convolution';
import { sineColumns } from '../../numerics/transforms/sine-columns';
import { largestModulus, norm } from '../../numerics/vector';
import { decayRates } from './modes';
import type { Values } from './parameters';

const MOST_SWEEPS = 400;
const TOLERANCE = 1e-10;
const MIXING_DEPTH = 10;
/** A mode below this fraction of the largest holds only the rounding of the transform, and is not evolved. */
const NEGLIGIBLE = 1e-14;

/** One mode's u_j = decay_j f + start_j R_0 + lagged(R_1, R_2, …)_(j−1). */
interface ModeKernel {
  decay: Float64Array;
  start: Float64Array;
  lagged: (source: Float64Array) => Float64Array;
}

export interface Kernels {
  times: Float64Array;
  modes: number;
  /** Made when first asked for: smooth data leave most modes at rest. */
  kernel(mode: number): ModeKernel;
}

export interface MildSolution {
  /** The sine coefficients of u, a row for each time. */
  coefficients: Matrix;
  outcome: IterationOutcome;
  /** The relative change of u in each sweep. */
  changes: number[];
}

function modeKernel({ lag, start }: DuhamelWeights, rate: number): ModeKernel {
  // E_(α,1)(−at^α) = 1 − a·(the response to R = 1), which saves a third table of Mittag-Leffler values.
  const decay = new Float64Array(start.length).fill(1);
  for (let j = 1, lags = 0; j < decay.length; j++) {
    lags += lag[j - 1];
    decay[j] -= rate * (lags + start[j]);
  }
  return { decay, start, lagged: convolver(lag, lag.length) };
}

/** On a grid `refine` times finer than that of the values. */
export function kernelsOf(values: Values, refine: number): Kernels {
  const steps = refine * values.nt;
  const weightsAt = duhamelWeights(values.alpha, values.T, steps);
  const rates = decayRates(values, refine * values.nx);
  const made = new Array<ModeKernel | undefined>(rates.length);
  return {
    times: timeGrid(values.T, steps),
    modes: rates.length,
    kernel: (n) => (made[n] ??= modeKernel(weightsAt(rates[n]), rates[n])),
  };
}

/** Takes the sine coefficients of u to those of the source on it, a row for each mode. Each result serves until the next. */
function sourceProjection(source: RealFormula, { times, modes }: Kernels): (u: Float64Array) => Matrix {
  const nodes = interiorGrid(0, Math.PI, modes + 1);
  const [x, t, table] = [0, 1, 2].map(() => createMatrix(modes, times.length));
  nodes.forEach((node, i) => {
    matrixRow(x, i).fill(node);
    matrixRow(t, i).set(times);
  });
  const sines = sineColumns(modes + 1, times.length);
  return (u) => {
    sines(source.over(sines(u, 1, table.data), x.data, t.data), 2 / (modes + 1), table.data);
    return table;
  };
}

/** Writes V, the response from rest, to `out`, a row for each mode. Returns V(T). */
function respond({ modes, kernel }: Kernels, forcing: Matrix, out: Float64Array): Float64Array {
  const floor = NEGLIGIBLE * largestModulus(forcing.data);
  const final = new Float64Array(modes);
  out.fill(0);
  for (let n = 0; n < modes; n++) {
    const R = matrixRow(forcing, n);
    if (largestModulus(R) < floor) continue;
    const { start, lagged } = kernel(n);
    const sums = lagged(R.subarray(1));
    for (let j = 1; j < R.length; j++) out[n * R.length + j] = sums[j - 1] + start[j] * R[0];
    final[n] = out[(n + 1) * R.length - 1];
  }
  return final;
}

/** Adds to `out` what is left of the initial state at each time. */
function addRelaxation({ times, kernel }: Kernels, initial: Float64Array, out: Float64Array): void {
  const floor = NEGLIGIBLE * largestModulus(initial);
  initial.forEach((size, n) => {
    if (!(Math.abs(size) < floor)) addScaledAt(out, n * times.length, size, kernel(n).decay, 0, times.length);
  });
}

/**
 * Sweeps u → R → V → f → u from u = 0. `initialFor` gives the sine coefficients of f, given those of V(T): a fixed f
 * makes this the forward problem.
 */
export function solveMild(
  kernels: Kernels,
  source: RealFormula,
  initialFor: (driven: Float64Array) => Float64Array,
  progress?: (fraction: number) => void,
): MildSolution {
  const { times, modes } = kernels;
  const byMode = createMatrix(modes, times.length);
  const project = sourceProjection(source, kernels);
  const changes: number[] = [];
  const sweep = (u: Float64Array, out: Float64Array): void =>
    addRelaxation(kernels, initialFor(respond(kernels, project(u), out)), out);
  const isSettled = (step: Float64Array, image: Float64Array): boolean => {
    const length = norm(step);
    const change = length && length / norm(image);
    changes.push(change);
    progress?.(Math.min(1, Math.max(changes.length / MOST_SWEEPS, Math.log(change) / Math.log(TOLERANCE))));
    return change < TOLERANCE;
  };
  const outcome = fixedPoint(sweep, byMode.data, { maxIterations: MOST_SWEEPS, isSettled, depth: MIXING_DEPTH });
  // A source that fails on u = 0 is a fault of the formula, not a divergence, and sampling it says where.
  if (changes.length === 0) source.grid(0, interiorGrid(0, Math.PI, modes + 1), times);
  return { coefficients: transpose(byMode), outcome, changes };
}
