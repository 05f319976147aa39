import { addScaled, dot, norm } from '../vector';
import type { KrylovOutcome, KrylovSystem } from './krylov';
import { requireLength } from './matrix';

/** The Hessenberg matrix of Arnoldi's process, kept upper triangular by Givens rotations. */
interface LeastSquares {
  columns: number[][];
  rotations: { cosine: number; sine: number }[];
  /** The rotated right side, whose last entry is ± the norm of the residual. */
  rightSide: number[];
}

/**
 * GMRES from x = 0, without restarts, preconditioned on the right so that the residual it minimises is the true one.
 * Writes the best iterate to `out`, which may be `b`, whether or not it converges. Inner products are real: a complex
 * system goes in as [re…, im…] (see `complexHalves`), and may then be only real-linear, as with a term in conj(x).
 */
export function gmres(system: KrylovSystem<Float64Array>, b: Float64Array, out: Float64Array): KrylovOutcome {
  const size = b.length;
  requireLength(out, size);
  const scale = norm(b);
  const basis = [b.map((value) => value / scale)];
  const problem: LeastSquares = { columns: [], rotations: [], rightSide: [scale] };
  const scratch = new Float64Array(size);
  const precondition = (vector: Float64Array): Float64Array => {
    if (!system.precondition) return vector;
    system.precondition(vector, scratch);
    return scratch;
  };

  let residual = scale === 0 ? 0 : 1;
  let iterations = 0;
  while (residual > system.tolerance && iterations < system.maxIterations) {
    const next = new Float64Array(size);
    system.apply(precondition(basis[iterations]), next);
    if (!appendColumn(problem, orthonormalise(next, basis))) break;
    basis.push(next);
    iterations++;
    residual = Math.abs(problem.rightSide[iterations]) / scale;
  }

  const combination = new Float64Array(size);
  backSubstitute(problem).forEach((weight, k) => addScaled(combination, weight, basis[k]));
  out.set(precondition(combination));
  return { converged: residual <= system.tolerance, iterations, residual };
}

/** Modified Gram-Schmidt, in place. Returns the components along the basis, then the length of what was left. */
function orthonormalise(vector: Float64Array, basis: readonly Float64Array[]): number[] {
  const column = basis.map((direction) => {
    const component = dot(vector, direction);
    addScaled(vector, -component, direction);
    return component;
  });
  const rest = norm(vector);
  if (rest > 0) for (let k = 0; k < vector.length; k++) vector[k] /= rest;
  column.push(rest);
  return column;
}

/** Returns false, and adds nothing, if the column is not finite or depends on the earlier ones. */
function appendColumn({ columns, rotations, rightSide }: LeastSquares, column: number[]): boolean {
  rotations.forEach(({ cosine, sine }, k) => {
    const upper = column[k];
    column[k] = cosine * upper + sine * column[k + 1];
    column[k + 1] = cosine * column[k + 1] - sine * upper;
  });
  const last = columns.length;
  const pivot = Math.hypot(column[last], column[last + 1]);
  if (!(pivot > Number.EPSILON * Math.hypot(...column))) return false;
  const cosine = column[last] / pivot;
  const sine = column[last + 1] / pivot;
  column[last] = pivot;
  columns.push(column);
  rotations.push({ cosine, sine });
  rightSide.push(-sine * rightSide[last]);
  rightSide[last] *= cosine;
  return true;
}

function backSubstitute({ columns, rightSide }: LeastSquares): number[] {
  const weights = rightSide.slice(0, columns.length);
  for (let j = columns.length - 1; j >= 0; j--) {
    weights[j] /= columns[j][j];
    for (let i = 0; i < j; i++) weights[i] -= columns[j][i] * weights[j];
  }
  return weights;
}
