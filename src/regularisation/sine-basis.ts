import { sineCoefficients, sineSynthesis } from '../numerics/transforms/sine-cosine';
import { scaled } from '../numerics/vector';
import type { Basis } from './basis';

/** The first `modes` sines on the nodes 0..intervals of an even grid, orthonormal when every node has this weight. */
export function sineBasis(intervals: number, weight: number, modes = intervals - 1): Basis {
  const size = Math.sqrt((weight * intervals) / 2);
  return {
    weights: new Float64Array(intervals + 1).fill(weight),
    analyse: (values) => scaled(sineCoefficients(values).subarray(0, modes), size),
    synthesise: (coefficients) => sineSynthesis(scaled(coefficients, 1 / size), intervals),
    waves: true,
  };
}
