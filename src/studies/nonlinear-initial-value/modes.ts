import type { RealFormula } from '../../formula/formula';
import { interiorGrid } from '../../numerics/grid';
import { mittagLeffler } from '../../numerics/special/mittag-leffler';
import { withZeroEnds } from '../../numerics/vector';
import type { Values } from './parameters';

/** a_n = n^(2β) − c, for the sines that this many intervals resolve. */
export function decayRates({ beta, reactionRate }: Values, intervals: number): Float64Array {
  return new Float64Array(intervals - 1).map((_, k) => (k + 1) ** (2 * beta) - reactionRate);
}

/** E_(α,1)(−a_n t^α): what is left of each mode at time t, without a source. */
export function relaxation(alpha: number, rates: Float64Array): (t: number) => Float64Array {
  const decay = mittagLeffler(alpha, 1);
  return (t) => {
    const power = t ** alpha;
    return rates.map((rate) => decay(-rate * power));
  };
}

/** A formula at the nodes of (0, π), but zero at both ends, as every mode is. */
export function sampleInside(formula: RealFormula, intervals: number): Float64Array {
  return withZeroEnds(formula.sample(interiorGrid(0, Math.PI, intervals)));
}
