import { gmres } from '../../numerics/linear/gmres';
import type { LinearMap } from '../../numerics/linear/krylov';
import { factorLu } from '../../numerics/linear/lu';
import { createMatrix, identityMatrix, matrixRow, transpose } from '../../numerics/linear/matrix';
import { newton, type Linearisation, type NewtonProblem } from '../../numerics/nonlinear/newton';
import type { IterationOutcome } from '../../numerics/nonlinear/outcome';
import { smallStep } from '../../numerics/nonlinear/step-tests';
import { addScaled, largestModulus } from '../../numerics/vector';
import type { NodalData } from './data';
import type { CollocationSystem } from './system';

const MAX_STEPS = 30;
const STEP_TOLERANCE = 1e-10;
/** Tight enough that Newton's method takes the path that it would with exact solves, and so finds the same root. */
const KRYLOV = { tolerance: 1e-9, maxIterations: 300 };

function factorMap(map: LinearMap, size: number): Linearisation {
  const [units, columns] = [identityMatrix(size), createMatrix(size, size)];
  for (let k = 0; k < size; k++) map(matrixRow(units, k), matrixRow(columns, k));
  return factorLu(transpose(columns));
}

/** GMRES, preconditioned by the linear terms. Where the nonlinear term swamps them it stalls, and dense LU takes over. */
function linearisation(apply: LinearMap, precondition: LinearMap): Linearisation {
  return {
    solve: (b, out) =>
      gmres({ ...KRYLOV, apply, precondition }, b, out).converged || factorMap(apply, b.length).solve(b, out),
  };
}

/** The values at all the nodes, by Newton's method from `start`. A linear equation needs one step. */
export function collocate(
  system: CollocationSystem,
  { start, source }: NodalData,
  isLinear: boolean,
  progress: (fraction: number) => void,
): { nodal: Float64Array; outcome: IterationOutcome } {
  let steps = 0;
  const problem: NewtonProblem = {
    residual(unknowns, out) {
      system.apply(system.full(unknowns, start), out);
      addScaled(out, -1, source);
    },
    linearise(unknowns) {
      if (isLinear) return { solve: system.solveLinear };
      progress(steps++ / MAX_STEPS);
      return linearisation(system.jacobian(system.full(unknowns, start)), system.solveLinear);
    },
  };
  const unknowns = system.inner(start);
  const isSettled = isLinear ? (): boolean => true : smallStep(STEP_TOLERANCE, largestModulus(start));
  const outcome = newton(problem, unknowns, { maxIterations: MAX_STEPS, isSettled });
  return { nodal: system.full(unknowns, start), outcome };
}
