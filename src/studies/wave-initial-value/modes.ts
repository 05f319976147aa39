/** The mode sin nx of the snapshot is g_n = P_n a_n + Q_n b_n + S_n, for value a, velocity b and the source's part S. */
import { finalDuhamelWeights } from '../../numerics/fractional/duhamel';
import { dotAt } from '../../numerics/linear/kernels';
import { matrixFromRows, type Matrix } from '../../numerics/linear/matrix';
import { mittagLeffler } from '../../numerics/special/mittag-leffler';
import { sineColumns } from '../../numerics/transforms/sine-columns';
import type { Values } from './parameters';

export interface Responses {
  /** P_n. */
  initial: Float64Array;
  /** Q_n. */
  initialVelocity: Float64Array;
  /** The weight in S_n of the source at each time, a row for each mode. */
  source: Matrix;
}

/** P(n) = E_(α,1)(−n²T^α) or Q(n) = T E_(α,2)(−n²T^α), for any real n. */
export function multiplierOf(condition: Values['unknown'], { alpha, T }: Values): (mode: number) => number {
  const [beta, factor] = condition === 'value' ? [1, 1] : [2, T];
  const [E, scale] = [mittagLeffler(alpha, beta), T ** alpha];
  return (n) => factor * E(-n * n * scale);
}

export function responses(values: Values): Responses {
  const modes = new Float64Array(values.nx - 1).map((_, n) => n + 1);
  const weightsOf = finalDuhamelWeights(values.alpha, values.T, values.nt);
  return {
    initial: modes.map(multiplierOf('value', values)),
    initialVelocity: modes.map(multiplierOf('velocity', values)),
    source: matrixFromRows(Array.from(modes, (n) => weightsOf(n * n))),
  };
}

/** Gives the sine coefficients S_n of a source at the interior nodes, a row of times for each, which it overwrites. */
export function sourceResponse({ source: { rows, columns, data } }: Responses): (source: Float64Array) => Float64Array {
  const sines = sineColumns(rows + 1, columns);
  return (source) => {
    const coefficients = sines(source, 2 / (rows + 1), source);
    return new Float64Array(rows).map((_, n) => dotAt(data, n * columns, coefficients, n * columns, columns));
  };
}
