/** Solves K W + (G + λ|W|²) W = f for the unknowns W, where K = i Dᵅ + κ(S_x + S_y) is a Kronecker sum. */
import { complexArray, complexCopy, type ComplexArray } from '../../numerics/complex';
import { complexHalves } from '../../numerics/linear/complex-matrix';
import { gmres } from '../../numerics/linear/gmres';
import { kroneckerSumSolver } from '../../numerics/linear/kronecker-sum';
import type { LinearMap } from '../../numerics/linear/krylov';
import { createMatrix, type Matrix } from '../../numerics/linear/matrix';
import { scaleSchur } from '../../numerics/linear/schur';
import { applyAlongAxisComplex } from '../../numerics/linear/tensor';
import { addCubic, addCubicDerivative } from '../../numerics/nonlinear/cubic';
import { newton, type NewtonProblem } from '../../numerics/nonlinear/newton';
import type { IterationOutcome } from '../../numerics/nonlinear/outcome';
import { addScaled, norm, sum } from '../../numerics/vector';
import { scatter, type NodalData } from './data';
import type { Axes } from './operators';

const NEWTON = { maxIterations: 40, backtracking: { halvings: 8, decrease: 0.1 } };
const RESIDUAL_TOLERANCE = 1e-13;
const KRYLOV = { tolerance: 1e-4, maxIterations: 150 };
/** Once GMRES has been left above this residual so many times, Newton's method only creeps on, for seconds, to fail. */
const HOPELESS = { residual: 1e-2, solves: 4 };

interface Collocated {
  /** At all the nodes. */
  nodal: ComplexArray;
  /** ‖r‖/‖f‖, or ‖r‖ if f = 0. */
  residual: number;
  outcome: IterationOutcome;
}

/** out += sign · term, times i if the term is that of the time axis. */
function addAxisTerm(out: ComplexArray, sign: number, term: ComplexArray, axis: number): void {
  addScaled(out.re, axis === 0 ? -sign : sign, axis === 0 ? term.im : term.re);
  addScaled(out.im, sign, axis === 0 ? term.re : term.im);
}

/** f: the source, less K applied to the known values. */
function forcing(axes: Axes, { known, source }: NodalData): Float64Array {
  const stacked = new Float64Array(2 * source.re.length);
  const result = complexHalves(stacked);
  result.re.set(source.re);
  result.im.set(source.im);
  axes.forEach((_, differentiated) => {
    const shape = axes.map(({ nodes }) => nodes.length);
    const term = axes.reduce((field, { matrix }, axis) => {
      const next = applyAlongAxisComplex(axis === differentiated ? matrix : selection(matrix), field, shape, axis);
      shape[axis] = matrix.rows;
      return next;
    }, known);
    addAxisTerm(result, -1, term, differentiated);
  });
  return stacked;
}

/** Picks out the values at the nodes for which the matrix has rows. */
function selection({ rows, columns }: Matrix): Matrix {
  const matrix = createMatrix(rows, columns);
  for (let j = 0; j < rows; j++) matrix.data[j * columns + j + 1] = 1;
  return matrix;
}

/** K + G. */
function linearPart(axes: Axes, { re, im }: ComplexArray): LinearMap {
  const shape = axes.map(({ block }) => block.rows);
  const term = complexArray(re.length);
  return (input, out) => {
    const [w, result] = [complexHalves(input), complexHalves(out)];
    for (let k = 0; k < re.length; k++) {
      result.re[k] = re[k] * w.re[k] - im[k] * w.im[k];
      result.im[k] = re[k] * w.im[k] + im[k] * w.re[k];
    }
    axes.forEach(({ block }, axis) => addAxisTerm(result, 1, applyAlongAxisComplex(block, w, shape, axis, term), axis));
  };
}

/** (K + mean G)⁻¹, by Schur forms: the eigenvectors in time are too ill-conditioned to use. */
function preconditioner([t, y, x]: Axes, { re, im }: ComplexArray): LinearMap {
  const mean = { re: sum(re) / re.length, im: sum(im) / im.length };
  const solver = kroneckerSumSolver([scaleSchur(t.schur, { re: 0, im: 1 }), y.schur, x.schur], mean);
  return (input, out) => void solver.solve(complexHalves(input), complexHalves(out));
}

/** The initial values, repeated at every time. */
function firstGuess({ known, unknowns }: NodalData, nodesPerLevel: number): Float64Array {
  const stacked = new Float64Array(2 * unknowns.length);
  unknowns.forEach((place, k) => {
    stacked[k] = known.re[place % nodesPerLevel];
    stacked[k + unknowns.length] = known.im[place % nodesPerLevel];
  });
  return stacked;
}

export function collocate(axes: Axes, data: NodalData, lambda: number, progress: (part: number) => void): Collocated {
  const f = forcing(axes, data);
  const linear = linearPart(axes, data.potential);
  const precondition = preconditioner(axes, data.potential);
  let steps = 0;
  let poorSolves = 0;
  const problem: NewtonProblem = {
    residual(w, out) {
      linear(w, out);
      addCubic(complexHalves(out), lambda, complexHalves(w));
      addScaled(out, -1, f);
    },
    linearise(w) {
      progress(steps++ / NEWTON.maxIterations);
      const apply: LinearMap = (d, out) => {
        linear(d, out);
        addCubicDerivative(complexHalves(out), lambda, complexHalves(w), complexHalves(d));
      };
      return {
        solve(b, out) {
          // A zero step ends the iteration as stalled.
          if (poorSolves === HOPELESS.solves) out.fill(0);
          else if (gmres({ ...KRYLOV, apply, precondition }, b, out).residual > HOPELESS.residual) poorSolves++;
        },
      };
    },
  };

  const w = firstGuess(data, axes[1].nodes.length * axes[2].nodes.length);
  const outcome = newton(problem, w, { ...NEWTON, residualTolerance: RESIDUAL_TOLERANCE * norm(f) });
  const nodal = complexCopy(data.known);
  scatter(nodal, data.unknowns, complexHalves(w));
  return { nodal, outcome, residual: outcome.residualNorm / (norm(f) || 1) };
}
