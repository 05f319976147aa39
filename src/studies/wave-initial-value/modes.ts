/** The mode sin nx of the snapshot is g_n = P_n a_n + Q_n b_n + S_n, for value a, velocity b and the source's part S. */
import { finalDuhamelWeights } from '../../numerics/fractional/duhamel';
import { mittagLeffler } from '../../numerics/special/mittag-leffler';
import type { Basis } from '../../regularisation/basis';
import type { Values } from './parameters';

export interface Responses {
  /** P_n. */
  initial: Float64Array;
  /** Q_n. */
  initialVelocity: Float64Array;
  /** For each mode, the weight in S_n of the source at each time. */
  source: Float64Array[];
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
    source: Array.from(modes, (n) => weightsOf(n * n)),
  };
}

/** The coefficients S_n, for a source whose values at the nodes are given one time level after another. */
export function sourceResponse(
  { source }: Responses,
  basis: Basis,
  sourceAt: (level: number) => Float64Array,
): Float64Array {
  const response = new Float64Array(source.length);
  for (let level = 0; level < source[0].length; level++) {
    const coefficients = basis.analyse(sourceAt(level));
    for (let n = 0; n < response.length; n++) response[n] += source[n][level] * coefficients[n];
  }
  return response;
}
