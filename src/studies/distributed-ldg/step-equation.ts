import { factorLu } from '../../numerics/linear/lu';
import { createMatrix, type Matrix } from '../../numerics/linear/matrix';
import { multiplyVector } from '../../numerics/linear/products';
import { fixedPoint } from '../../numerics/nonlinear/fixed-point';
import { newton, type Linearisation, type NewtonProblem } from '../../numerics/nonlinear/newton';
import { iterationOutcome, type IterationOutcome } from '../../numerics/nonlinear/outcome';
import { smallStepInNorm } from '../../numerics/nonlinear/step-tests';
import { largestModulus, norm } from '../../numerics/vector';
import type { Mesh } from './mesh';

/** The equations M u + N(u) = H + S(g) of one step, in real form. H is the history, and g the source. */
export interface StepEquation {
  /** M, which only Newton's method needs whole. */
  matrix(): Matrix;
  /** Replaces b by M⁻¹ b. */
  solveLinear(b: Float64Array): void;
  /** Writes N(u), whose value in a cell depends on that cell and `reach` more to each side. */
  nonlinear(u: Float64Array, out: Float64Array): void;
  reach: number;
  /** Adds S(g) to `known`. */
  addSource(known: Float64Array, source: Float64Array): void;
}

/** Improves the guess u in place. `previous` is the state of the step before. */
type Stepper = (known: Float64Array, u: Float64Array, previous: Float64Array) => IterationOutcome;

const isSettled = smallStepInNorm(1e-11);
/** Lagged iteration that gains less than this factor hands over to Newton's method. At this rate it needs 71 rounds. */
const LAGGED = { contraction: 0.7, maxIterations: 100, isSettled };
/** A new Jacobian costs some tens of rounds, so it is taken once the old one gains less than this factor. */
const CHORD = { ...LAGGED, contraction: 0.1 };
const NEWTON = {
  maxIterations: 40,
  isSettled,
  backtracking: { halvings: 20, decrease: 0 },
  reuse: { contraction: 0.01 },
};
/** Wave speeds are differenced to ten digits, so a residual this small beside the right side may be unable to fall. */
const RESIDUAL_NOISE = 1e-9;
const DIFFERENCE_STEP = 1e-6;

/** Adds ∂N/∂u by central differences. Cells too far apart to share a neighbour are perturbed at once. */
function addJacobian(
  { data }: Matrix,
  { nonlinear, reach }: StepEquation,
  { cells, degree, size }: Mesh,
  u: Float64Array,
): void {
  const modes = degree + 1;
  const stride = 2 * reach + 1;
  const step = DIFFERENCE_STEP * (largestModulus(u) || 1);
  const [shifted, above, below] = [u.slice(), u.slice(), u.slice()];
  const addColumn = (column: number): void => {
    const cell = Math.floor((column % size) / modes);
    const [first, last] = [Math.max(0, cell - reach) * modes, Math.min(cells, cell + reach + 1) * modes];
    for (let part = 0; part < u.length; part += size) {
      for (let row = part + first; row < part + last; row++)
        data[row * u.length + column] += (above[row] - below[row]) / (2 * step);
    }
  };
  for (let part = 0; part < u.length; part += size) {
    for (let first = 0; first < Math.min(size, stride * modes); first++) {
      const columns = Array.from(
        { length: Math.ceil((size - first) / (stride * modes)) },
        (_, k) => part + first + k * stride * modes,
      );
      for (const column of columns) shifted[column] = u[column] + step;
      nonlinear(shifted, above);
      for (const column of columns) shifted[column] = u[column] - step;
      nonlinear(shifted, below);
      shifted.set(u);
      columns.forEach(addColumn);
    }
  }
}

function newtonProblem(equation: StepEquation, mesh: Mesh, matrix: Matrix, known: Float64Array): NewtonProblem {
  const nonlinear = new Float64Array(known.length);
  return {
    residual(u, out) {
      equation.nonlinear(u, nonlinear);
      multiplyVector(matrix, u, out);
      for (let k = 0; k < out.length; k++) out[k] += nonlinear[k] - known[k];
    },
    linearise(u) {
      const jacobian = createMatrix(matrix.rows, matrix.columns, matrix.data.slice());
      addJacobian(jacobian, equation, mesh, u);
      return factorLu(jacobian);
    },
  };
}

/** u ← M⁻¹ (known − N(u)). */
function iterateLagged(
  { nonlinear, solveLinear }: StepEquation,
  known: Float64Array,
  u: Float64Array,
): IterationOutcome {
  const map = (x: Float64Array, out: Float64Array): void => {
    nonlinear(x, out);
    for (let k = 0; k < out.length; k++) out[k] = known[k] - out[k];
    solveLinear(out);
  };
  return fixedPoint(map, u, LAGGED);
}

/** u ← u − J⁻¹ r(u), with the Jacobian of an earlier step. */
function iterateChord({ residual }: NewtonProblem, jacobian: Linearisation, u: Float64Array): IterationOutcome {
  const map = (x: Float64Array, out: Float64Array): void => {
    residual(x, out);
    jacobian.solve(out, out);
    for (let k = 0; k < out.length; k++) out[k] = x[k] - out[k];
  };
  return fixedPoint(map, u, CHORD);
}

/**
 * Iterates with the nonlinear term lagged, on one factorisation for all steps, and falls back on Newton's method. Its
 * last Jacobian then serves the following steps, for as long as it converges fast.
 */
export function createStepper(equation: StepEquation, mesh: Mesh): Stepper {
  let matrix: Matrix | undefined;
  let jacobian: Linearisation | undefined;
  return (known, u, previous) => {
    if (matrix && jacobian) {
      const guess = u.slice();
      const chord = iterateChord(newtonProblem(equation, mesh, matrix, known), jacobian, u);
      if (chord.converged) return chord;
      jacobian = undefined;
      u.set(guess);
    }
    const lagged = iterateLagged(equation, known, u);
    if (lagged.converged) return lagged;
    u.set(previous);
    matrix ??= equation.matrix();
    const { residual, linearise } = newtonProblem(equation, mesh, matrix, known);
    const outcome = newton({ residual, linearise: (x) => (jacobian = linearise(x)) }, u, NEWTON);
    const isAtNoise = Number.isFinite(outcome.residualNorm) && outcome.residualNorm <= RESIDUAL_NOISE * norm(known);
    return isAtNoise ? iterationOutcome('converged', outcome.iterations) : outcome;
  };
}
