import { createMatrix, type Matrix } from '../numerics/linear/matrix';
import { singularTriplets, type SingularTriplets } from '../numerics/linear/spectral';
import { Random } from '../numerics/random';
import { largestModulus, scaled } from '../numerics/vector';

/**
 * The singular value decomposition of any finite matrix. With exactly dependent columns, as of a constant kernel,
 * what is left after each reflection shrinks until it underflows, and the plain routine never ends. A fixed
 * perturbation at the level of rounding prevents that, and is no larger than the routine's own error.
 */
export function decompose({ rows, columns, data }: Matrix): SingularTriplets {
  const size = largestModulus(data);
  const random = new Random(1);
  const entries = data.map((entry) => entry / (size || 1) + Number.EPSILON * (2 * random.uniform() - 1));
  const triplets = singularTriplets(createMatrix(rows, columns, entries));
  return { ...triplets, values: scaled(triplets.values, size) };
}
