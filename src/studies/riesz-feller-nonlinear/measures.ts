import { errorMetrics, type Profile } from '../../engine/inverse/profiles';
import { formatNumber } from '../../engine/format';
import type { Context } from '../../engine/solver';
import { nearestIndex } from '../../numerics/interpolation';
import { matrixRow, type Matrix } from '../../numerics/linear/matrix';
import { difference, rootMeanSquare } from '../../numerics/vector';
import { LEAST_WEIGHT, type Values } from './parameters';
import type { Problem } from './problem';

/** The profile that is sought. */
export interface Target extends Profile {
  level: number;
  /** Those of the root mean square. */
  weights: Float64Array;
}

export function weightOf({ rule, reg, noise }: Values): number {
  return rule === 'manual' ? reg : Math.max(noise, LEAST_WEIGHT);
}

export function targetOf({ exact, probeT, nx }: Values, { nodes, times }: Problem, context: Context): Target {
  const level = nearestIndex(times, probeT);
  return {
    name: 'profile',
    axes: ['x', `u(x, ${formatNumber(times[level])})`],
    nodes,
    truth: exact === '' ? undefined : context.formula('exact').sample(nodes, times[level]),
    level,
    weights: new Float64Array(nx).fill(1 / nx),
  };
}

export function errorsOf(field: Matrix, { level, truth, weights }: Target): ReturnType<typeof errorMetrics> {
  return errorMetrics(matrixRow(field, level), truth, weights);
}

/** The L² norm over one period of u(·, T) − g. */
export function residualOf(field: Matrix, { nodes, data }: Problem): number {
  return Math.sqrt(-2 * nodes[0]) * rootMeanSquare(difference(matrixRow(field, field.rows - 1), data));
}
