import { SingularMatrixError } from '../linear/solver';
import { allFinite, norm } from '../vector';
import { iterationOutcome, type IterationOutcome, type IterationStatus } from './outcome';
import type { StepTest } from './step-tests';

/** Solves J d = b into `out`, exactly (any `LinearSolver`) or roughly (a few steps of GMRES). */
export interface Linearisation {
  solve(b: Float64Array, out: Float64Array): unknown;
}

/** The equations r(x) = 0. Complex unknowns go in as [re…, im…]: see `complexHalves`. */
export interface NewtonProblem {
  residual(x: Float64Array, out: Float64Array): void;
  /** The Jacobian at x, where the residual was last evaluated. It may throw `SingularMatrixError`. */
  linearise(x: Float64Array): Linearisation;
}

interface NewtonOptions {
  maxIterations: number;
  /** Converged when this accepts an undamped step. It sees each step once, so it may compare with earlier ones. */
  isSettled?: StepTest;
  /** Converged when ‖r‖ is at most this, in the Euclidean norm. The default is 0. */
  residualTolerance?: number;
  /** Take the first of c = 1, 1/2, …, 2^−halvings times the step that shrinks ‖r‖ by the factor 1 − decrease · c. */
  backtracking?: { halvings: number; decrease: number };
  /** Keep a linearisation while each step shrinks ‖r‖ by the factor `contraction`, starting from an `earlier` one. */
  reuse?: { contraction: number; earlier?: Linearisation };
}

export interface NewtonOutcome extends IterationOutcome {
  /** ‖r‖ at the x that was left. */
  readonly residualNorm: number;
  /** The linearisation still in use, to pass as `reuse.earlier` in the next time step. */
  readonly linearisation?: Linearisation;
}

/** Newton's method. Improves `x` in place; after a failure it holds the last point that was accepted. */
export function newton(problem: NewtonProblem, x: Float64Array, options: NewtonOptions): NewtonOutcome {
  const run = new NewtonRun(problem, x, options);
  let status: IterationStatus | undefined;
  try {
    while (!status) status = run.verdict() ?? run.advance();
  } catch (error) {
    if (!(error instanceof SingularMatrixError)) throw error;
    status = 'singular';
  }
  const { iterations, residualNorm, linearisation } = run;
  return { ...iterationOutcome(status, iterations), residualNorm, linearisation };
}

class NewtonRun {
  iterations = 0;
  residualNorm: number;
  linearisation: Linearisation | undefined;
  private readonly residual: Float64Array;
  private readonly step: Float64Array;
  private readonly trial: Float64Array;

  constructor(
    private readonly problem: NewtonProblem,
    private readonly x: Float64Array,
    private readonly options: NewtonOptions,
  ) {
    this.residual = new Float64Array(x.length);
    this.step = new Float64Array(x.length);
    this.trial = new Float64Array(x.length);
    this.linearisation = options.reuse?.earlier;
    this.residualNorm = this.measure(x);
  }

  verdict(): IterationStatus | undefined {
    if (!Number.isFinite(this.residualNorm)) return 'notFinite';
    if (this.residualNorm <= (this.options.residualTolerance ?? 0)) return 'converged';
    return this.iterations < this.options.maxIterations ? undefined : 'exhausted';
  }

  advance(): IterationStatus | undefined {
    const isReused = this.linearisation !== undefined;
    this.linearisation ??= this.problem.linearise(this.x);
    this.linearisation.solve(this.residual, this.step);
    for (let i = 0; i < this.step.length; i++) this.step[i] = -this.step[i];
    const trialNorm = this.tryStep(1);
    // Tested before any damping: at rounding level the last step need not lower the residual.
    if (Number.isFinite(trialNorm) && this.options.isSettled?.(this.step, this.trial)) {
      this.accept(trialNorm);
      return 'converged';
    }
    const contraction = Math.min(this.options.reuse?.contraction ?? 0, 1);
    if (!(trialNorm < contraction * this.residualNorm)) this.linearisation = undefined;
    if (!isReused) return this.backtrack(trialNorm);
    // A bad step from an old Jacobian says nothing about the problem: go back and take a new Jacobian.
    if (trialNorm < this.residualNorm) this.accept(trialNorm);
    else this.measure(this.x);
    return undefined;
  }

  private backtrack(fullStepNorm: number): IterationStatus | undefined {
    const { backtracking } = this.options;
    let trialNorm = fullStepNorm;
    if (!allFinite(this.step) || (!backtracking && !Number.isFinite(trialNorm))) return 'notFinite';
    let fraction = 1;
    while (backtracking && !(trialNorm < (1 - backtracking.decrease * fraction) * this.residualNorm)) {
      fraction /= 2;
      if (fraction < 2 ** -backtracking.halvings) return 'stalled';
      trialNorm = this.tryStep(fraction);
    }
    this.accept(trialNorm);
    return undefined;
  }

  private tryStep(fraction: number): number {
    const { x, step, trial } = this;
    for (let i = 0; i < x.length; i++) trial[i] = x[i] + fraction * step[i];
    return allFinite(trial) ? this.measure(trial) : NaN;
  }

  private measure(point: Float64Array): number {
    this.problem.residual(point, this.residual);
    return norm(this.residual);
  }

  private accept(trialNorm: number): void {
    this.x.set(this.trial);
    this.residualNorm = trialNorm;
    this.iterations++;
  }
}
