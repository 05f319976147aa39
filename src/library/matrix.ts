import { InputError } from '../engine/input-error';
import { allFinite, largestModulus } from '../numerics/vector';
import { fromMatrix } from '../regularisation/from-matrix';
import type { Method, Rule } from '../regularisation/names';
import { finiteVector, refusal } from './checks';
import { settleOptions, type RegularisationOptions } from './regularisation-options';

export interface RegularisedSolution {
  solution: Float64Array;
  method: Method;
  rule: Rule;
  /** The parameter used: a weight, or a count. */
  reg: number;
  /** ‖A·solution − data‖. */
  residual: number;
  /** Says why a rule failed, and what was used in its place. */
  warnings: string[];
}

export interface FactoredMatrix {
  /** Largest first. */
  readonly singularValues: Float64Array;
  /** A regularised solution x of A x = data. All norms are Euclidean. */
  solve(data: ArrayLike<number>, options?: RegularisationOptions): RegularisedSolution;
}

/** The rules take high powers of norms, which must neither overflow nor underflow. */
const SMALLEST_SCALE = 1e-30;
const LARGEST_SCALE = 1e30;

function checkScale(name: string, largest: number): void {
  if (largest === 0 || (largest >= SMALLEST_SCALE && largest <= LARGEST_SCALE)) return;
  const range = `${SMALLEST_SCALE} to ${LARGEST_SCALE}`;
  throw new InputError(`the largest value in ${name} has size ${largest}, outside ${range}: take other units`, name);
}

function readRows(matrix: unknown): Float64Array[] {
  if (!Array.isArray(matrix)) throw refusal('matrix', 'an array of rows', matrix);
  const rows = Array.from(matrix, (row, i) => finiteVector(`matrix[${i}]`, row));
  const ragged = rows.findIndex((row) => row.length !== rows[0].length);
  if (ragged >= 0) {
    const lengths = `matrix[0] has length ${rows[0].length} and matrix[${ragged}] has length ${rows[ragged].length}`;
    throw new InputError(`matrix is ragged: ${lengths}`, 'matrix');
  }
  const largest = largestModulus(Float64Array.from(rows, largestModulus));
  if (largest === 0) throw new InputError(`matrix is ${rows[0]?.length ? 'all zeros' : 'empty'}`, 'matrix');
  checkScale('matrix', largest);
  return rows;
}

function readVector(name: string, values: unknown, length: number, each: string): Float64Array {
  const vector = finiteVector(name, values);
  if (vector.length !== length)
    throw new InputError(`${name} must have one value for each ${each}: ${length}, not ${vector.length}`, name);
  checkScale(name, largestModulus(vector));
  return vector;
}

function readWeights(values: unknown, length: number): Float64Array {
  const weights = readVector('weights', values, length, 'singular value');
  const fault = weights.findIndex((weight) => weight < SMALLEST_SCALE);
  if (fault >= 0) throw refusal(`weights[${fault}]`, `positive, and at least ${SMALLEST_SCALE}`, weights[fault]);
  return weights;
}

/** Takes the singular value decomposition of a real matrix, of any shape and rank, once for many solves. */
export function factorMatrix(matrix: readonly ArrayLike<number>[]): FactoredMatrix {
  const rows = readRows(matrix);
  const [height, width] = [rows.length, rows[0].length];
  const problem = fromMatrix(rows);
  const { multipliers } = problem.system;
  return {
    singularValues: multipliers.slice(),
    solve(data, options = {}) {
      const values = readVector('data', data, height, 'row');
      const { truth, weights, ...request } = settleOptions(options);
      const known = truth === undefined ? undefined : readVector('truth', truth, width, 'column');
      // The weights belong to the system, but change none of its factors, so each solve may bring its own.
      problem.system.weights = weights === undefined ? undefined : readWeights(weights, multipliers.length);
      const { solution, reg, residual, warning } = problem.solve(values, { ...request, truth: known });
      if (!allFinite(solution)) throw new InputError(`the solution overflows at reg = ${reg}: regularise more`, 'reg');
      return {
        solution,
        method: request.method,
        rule: request.rule,
        reg,
        residual,
        warnings: warning ? [warning] : [],
      };
    },
  };
}
