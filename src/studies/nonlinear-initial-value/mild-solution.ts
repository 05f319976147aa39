import type { RealFormula } from '../../formula/formula';
import { duhamelWeights } from '../../numerics/fractional/duhamel';
import { timeGrid, uniformGrid } from '../../numerics/grid';
import { createMatrix, matrixRow, type Matrix } from '../../numerics/linear/matrix';
import { fixedPoint } from '../../numerics/nonlinear/fixed-point';
import type { IterationOutcome } from '../../numerics/nonlinear/outcome';
import { convolver } from '../../numerics/transforms/convolution';
import { sineCoefficients, sineSynthesis } from '../../numerics/transforms/sine-cosine';
import { norm } from '../../numerics/vector';
import { decayRates } from './modes';
import type { Values } from './parameters';

const MOST_SWEEPS = 400;
const TOLERANCE = 1e-10;
const MIXING_DEPTH = 10;

/** One mode's u_j = decay_j f + start_j R_0 + lagged(R_1, R_2, …)_(j−1). */
interface ModeKernel {
  decay: Float64Array;
  start: Float64Array;
  lagged: (source: Float64Array) => Float64Array;
}

export interface Kernels {
  times: Float64Array;
  modes: readonly ModeKernel[];
}

export interface MildSolution {
  /** The sine coefficients of u, a row for each time. */
  coefficients: Matrix;
  outcome: IterationOutcome;
  /** The relative change of u in each sweep. */
  changes: number[];
}

/** On a grid `refine` times finer than that of the values. */
export function kernelsOf(values: Values, refine: number): Kernels {
  const steps = refine * values.nt;
  const weightsAt = duhamelWeights(values.alpha, values.T, steps);
  const modes = Array.from(decayRates(values, refine * values.nx), (rate): ModeKernel => {
    const { lag, start } = weightsAt(rate);
    // E_(α,1)(−at^α) = 1 − a·(the response to R = 1), which saves a third table of Mittag-Leffler values.
    const decay = new Float64Array(steps + 1).fill(1);
    for (let j = 1, lags = 0; j <= steps; j++) {
      lags += lag[j - 1];
      decay[j] -= rate * (lags + start[j]);
    }
    return { decay, start, lagged: convolver(lag, steps) };
  });
  return { times: timeGrid(values.T, steps), modes };
}

/** Writes the sine coefficients of the source on u to `out`, a row for each mode. */
function projectSource(source: RealFormula, times: Float64Array, u: Matrix, out: Matrix): void {
  const inner = uniformGrid(0, Math.PI, u.columns + 1).slice(1, -1);
  const row = new Float64Array(u.columns + 2);
  times.forEach((t, j) => {
    row.set(source.over(sineSynthesis(matrixRow(u, j)).subarray(1, -1), inner, t), 1);
    const coefficients = sineCoefficients(row);
    for (let n = 0; n < u.columns; n++) out.data[n * u.rows + j] = coefficients[n];
  });
}

/** Writes V, the response from rest, to `out`, a row for each time. */
function respond(modes: readonly ModeKernel[], forcing: Matrix, out: Float64Array): void {
  modes.forEach(({ start, lagged }, n) => {
    const R = matrixRow(forcing, n);
    const sums = lagged(R.subarray(1));
    out[n] = 0;
    for (let j = 1; j < R.length; j++) out[j * modes.length + n] = sums[j - 1] + start[j] * R[0];
  });
}

/**
 * Sweeps u → R → V → f → u from u = 0. `initialFor` gives the sine coefficients of f, given those of V(T): a fixed f
 * makes this the forward problem.
 */
export function solveMild(
  { times, modes }: Kernels,
  source: RealFormula,
  initialFor: (driven: Float64Array) => Float64Array,
  progress?: (fraction: number) => void,
): MildSolution {
  const coefficients = createMatrix(times.length, modes.length);
  const forcing = createMatrix(modes.length, times.length);
  const changes: number[] = [];
  const sweep = (_: Float64Array, out: Float64Array): void => {
    projectSource(source, times, coefficients, forcing);
    respond(modes, forcing, out);
    const initial = initialFor(out.slice(-modes.length));
    modes.forEach(({ decay }, n) => {
      for (let j = 0; j < decay.length; j++) out[j * modes.length + n] += decay[j] * initial[n];
    });
  };
  const isSettled = (step: Float64Array, image: Float64Array): boolean => {
    const length = norm(step);
    const change = length && length / norm(image);
    changes.push(change);
    progress?.(Math.min(1, Math.max(changes.length / MOST_SWEEPS, Math.log(change) / Math.log(TOLERANCE))));
    return change < TOLERANCE;
  };
  const outcome = fixedPoint(sweep, coefficients.data, { maxIterations: MOST_SWEEPS, isSettled, depth: MIXING_DEPTH });
  // A source that fails on u = 0 is a fault of the formula, not a divergence, and sampling it says where.
  if (changes.length === 0) source.grid(0, uniformGrid(0, Math.PI, modes.length + 1).slice(1, -1), times);
  return { coefficients, outcome, changes };
}
