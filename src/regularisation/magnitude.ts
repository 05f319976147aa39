import { largestModulus } from '../numerics/vector';

/** Its square leaves room to sum a hundred million such terms. */
const LARGEST_SQUARABLE = 1e150;

/** Why values cannot be regularised, if their squares would overflow: every norm and rule sums those. `what` is plural. */
export function sizeFault(what: string, values: ArrayLike<number>): string | undefined {
  if (largestModulus(values) <= LARGEST_SQUARABLE) return undefined;
  return `${what} exceed 10¹⁵⁰, and are too large to square in double precision: rescale the problem`;
}
