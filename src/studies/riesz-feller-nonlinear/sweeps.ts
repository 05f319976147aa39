import { complexArray, complexExp, multiplyElements, type ComplexArray } from '../../numerics/complex';
import { createMatrix, type Matrix } from '../../numerics/linear/matrix';
import { fixedPoint } from '../../numerics/nonlinear/fixed-point';
import type { IterationOutcome } from '../../numerics/nonlinear/outcome';
import { smallStep } from '../../numerics/nonlinear/step-tests';
import { rowSignals, rowSpectra } from '../../numerics/transforms/real-rows';
import type { Method } from './parameters';
import type { Problem } from './problem';
import { addGains, type Propagator } from './propagator';

export const MOST_SWEEPS = 200;
const TOLERANCE = 1e-10;
/** Rounding errors are amplified by up to 1/μ, and the stopping test allows for them. */
const ROUNDING = 1e-14;

export interface Recovery {
  /** u, a row for each time. */
  field: Matrix;
  outcome: IterationOutcome;
}

/** B_nt = ĝ, B_j = B_(j+1) − e^(−ψ(T − t_(j+1))) Q_j: the data less what the right side adds after t_j. */
function peelBack({ decay }: Propagator, data: ComplexArray, Q: ComplexArray, B: ComplexArray): void {
  const modes = data.re.length;
  B.re.set(data.re, Q.re.length);
  B.im.set(data.im, Q.re.length);
  for (let row = Q.re.length - modes, lag = 0; row >= 0; row -= modes) {
    for (let k = row; k < row + modes; k++, lag++) {
      B.re[k] = B.re[k + modes] - (decay.re[lag] * Q.re[k] - decay.im[lag] * Q.im[k]);
      B.im[k] = B.im[k + modes] - (decay.re[lag] * Q.im[k] + decay.im[lag] * Q.re[k]);
    }
  }
}

/** e^(−ψt_j) G, with G = e^(iT Im ψ)/(e^(−Tr) + μ), for the first `rows` times. Nothing here can overflow. */
function amplification({ symbol, decay }: Propagator, T: number, mu: number, rows: number): ComplexArray {
  const modes = symbol.re.length;
  const factors = complexArray(rows * modes);
  for (let m = 0; m < modes; m++) {
    const G = complexExp(-Math.log(Math.exp(-T * symbol.re[m]) + mu), T * symbol.im[m]);
    for (let k = m; k < rows * modes; k += modes) {
      factors.re[k] = decay.re[k] * G.re - decay.im[k] * G.im;
      factors.im[k] = decay.re[k] * G.im + decay.im[k] * G.re;
    }
  }
  return factors;
}

/** û_(j+1) = e^(−ψ dt) û_j + Q_j, from û_0. */
function march({ decay, symbol }: Propagator, Q: ComplexArray, { re, im }: ComplexArray): void {
  const modes = symbol.re.length;
  for (let row = 0; row < Q.re.length; row += modes) {
    for (let k = row, step = modes; k < row + modes; k++, step++) {
      re[k + modes] = decay.re[step] * re[k] - decay.im[step] * im[k] + Q.re[k];
      im[k + modes] = decay.re[step] * im[k] + decay.im[step] * re[k] + Q.im[k];
    }
  }
}

/** Freezes the reaction at u, and writes the regularised solution of the linear problem that is left. */
function sweepOf(problem: Problem, method: Method, mu: number): (u: Float64Array, out: Float64Array) => void {
  const { nodes, times, propagator, reaction, gains } = problem;
  const [nx, modes] = [nodes.length, nodes.length / 2 + 1];
  const [x, t] = [new Float64Array(times.length * nx), new Float64Array(times.length * nx)];
  times.forEach((time, j) => {
    x.set(nodes, j * nx);
    t.fill(time, j * nx, (j + 1) * nx);
  });
  const data = rowSpectra(problem.data, nx);
  const factors = amplification(propagator, times[times.length - 1], mu, method === 'filtered' ? times.length : 1);
  const [spectra, Q] = [complexArray(times.length * modes), complexArray(gains.re.length)];
  const oneStepOn = { re: spectra.re.subarray(modes), im: spectra.im.subarray(modes) };
  return (u, out) => {
    rowSpectra(reaction.over(x, t, u), nx, spectra);
    Q.re.set(gains.re);
    Q.im.set(gains.im);
    addGains(Q, propagator, spectra, oneStepOn);
    peelBack(propagator, data, Q, spectra);
    multiplyElements(spectra, factors);
    if (method === 'nonlocal') march(propagator, Q, spectra);
    rowSignals(spectra, nx, out);
  };
}

/** Sweeps from u = 0. `onSweep` sees each new u, and the step that led to it. */
export function recover(
  problem: Problem,
  method: Method,
  mu: number,
  onSweep?: (field: Matrix, step: Float64Array) => void,
): Recovery {
  const field = createMatrix(problem.times.length, problem.nodes.length);
  const isSmall = smallStep(TOLERANCE + ROUNDING / mu, 1);
  const outcome = fixedPoint(sweepOf(problem, method, mu), field.data, {
    maxIterations: MOST_SWEEPS,
    isSettled(step, image) {
      onSweep?.(field, step);
      return isSmall(step, image);
    },
  });
  // A reaction that fails on u = 0 is a fault of the formula, not a divergence, and sampling it says where.
  if (outcome.status === 'notFinite' && outcome.iterations === 1)
    problem.reaction.grid(problem.nodes, problem.times, 0);
  return { field, outcome };
}
