import { matrixFromRows, type Matrix } from '../numerics/linear/matrix';
import { allFinite } from '../numerics/vector';
import { expand, matrixBasis, observationOf, type Basis } from './basis';
import { singularTriplets } from '../numerics/linear/spectral';
import { sizeFault } from './magnitude';
import { METHODS, RULES, isCount, type Method, type Rule } from './names';
import { regularise, type Regularised } from './regularise';
import type { RuleSettings } from './rules';
import type { SingularSystem } from './singular-system';

interface MatrixRequest extends RuleSettings {
  /** `tikhonov` when absent. */
  method?: Method;
  /** When absent: `manual` if `reg` is given, else `discrepancy` if `delta` is, else `gcv`. */
  rule?: Rule;
  /** The Euclidean norm of the noise in the data. */
  delta?: number;
  /** The true solution, for `best`. */
  truth?: ArrayLike<number>;
}

/** A factored matrix: factor once, solve often. All norms are Euclidean. */
interface MatrixProblem {
  system: SingularSystem;
  left: Basis;
  right: Basis;
  /** A regularised solution x of A x = data. */
  solve(data: ArrayLike<number>, request?: MatrixRequest): Regularised & { solution: Float64Array };
}

function requireSquarable(what: string, values: Float64Array): Float64Array {
  const fault = sizeFault(what, values);
  if (fault) throw new RangeError(`${fault}.`);
  return values;
}

function checkedVector(name: string, values: ArrayLike<number>, length: number): Float64Array {
  const vector = Float64Array.from(values);
  if (vector.length !== length) throw new RangeError(`${name} must have ${length} values, not ${vector.length}.`);
  if (!allFinite(vector)) throw new RangeError(`${name} must be finite.`);
  return requireSquarable(`The values of ${name.toLowerCase()}`, vector);
}

function checkRequest(method: Method, rule: Rule, { reg, delta, tau }: MatrixRequest): void {
  if (!Object.hasOwn(METHODS, method))
    throw new RangeError(`method must be one of ${Object.keys(METHODS).join(', ')}.`);
  if (!Object.hasOwn(RULES, rule)) throw new RangeError(`rule must be one of ${Object.keys(RULES).join(', ')}.`);
  for (const [name, value = 0] of Object.entries({ reg, delta, tau })) {
    if (!(value >= 0 && value < Infinity)) throw new RangeError(`${name} must be finite and not negative.`);
  }
  if (isCount(method) && !Number.isInteger(reg ?? 0)) throw new RangeError(`reg must be a whole number for ${method}.`);
}

/** The singular system of a real matrix of any shape and rank, given as a `Matrix` or by its rows. */
export function fromMatrix(entries: Matrix | readonly ArrayLike<number>[]): MatrixProblem {
  const matrix = 'data' in entries ? entries : matrixFromRows(entries);
  const { rows, columns } = matrix;
  if (rows === 0 || columns === 0) throw new RangeError('The matrix is empty.');
  const triplets = singularTriplets(matrix);
  const system = { multipliers: requireSquarable('The singular values', triplets.values), dataCount: rows };
  const left = matrixBasis(triplets.left, new Float64Array(rows).fill(1));
  const right = matrixBasis(triplets.right, new Float64Array(columns).fill(1));
  return {
    system,
    left,
    right,
    solve(data, request = {}) {
      const usual = request.reg !== undefined ? 'manual' : request.delta !== undefined ? 'discrepancy' : 'gcv';
      const { method = 'tikhonov', rule = usual, delta = 0 } = request;
      checkRequest(method, rule, request);
      const observation = observationOf(left, checkedVector('The data', data, rows), delta, rows > columns);
      const truth = request.truth && expand(right, checkedVector('The truth', request.truth, columns));
      const result = regularise(system, observation, { ...request, method, rule, truth });
      return { ...result, solution: right.synthesise(result.coefficients) };
    },
  };
}
