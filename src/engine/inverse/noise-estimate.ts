import { interpolate } from '../../numerics/interpolation';
import { sum } from '../../numerics/vector';

/** High enough that a resolved signal leaves less in the differences than the noise does. */
export const DIFFERENCE_ORDER = 6;

/**
 * The divided difference of the points from `start`, scaled so that its weights have unit length. It vanishes for a
 * polynomial of lower degree, and has the variance of the values if their errors are independent.
 */
function pseudoResidual(x: Float64Array, y: Float64Array, start: number): number {
  const end = start + DIFFERENCE_ORDER;
  const width = x[end] - x[start];
  let [combination, squares] = [0, 0];
  for (let i = start; i <= end; i++) {
    let weight = 1;
    for (let j = start; j <= end; j++) if (j !== i) weight *= width / (x[i] - x[j]);
    combination += weight * y[i];
    squares += weight * weight;
  }
  return combination / Math.sqrt(squares);
}

/**
 * The norm √(Σ w_i e_i²), over the nodes, of the noise in a table with ascending x. It is judged from the table
 * itself, since interpolation hides noise. Undefined if there are too few rows.
 */
export function estimateNoiseNorm(
  { x, y }: { x: Float64Array; y: Float64Array },
  nodes: Float64Array,
  weights: Float64Array,
): number | undefined {
  let [squares, total] = [0, 0];
  for (let start = 0; start + DIFFERENCE_ORDER < x.length; start++) {
    const weight = interpolate(nodes, weights, x[start + DIFFERENCE_ORDER / 2], 'zero');
    const residual = pseudoResidual(x, y, start);
    if (!Number.isFinite(residual)) continue;
    squares += weight * residual * residual;
    total += weight;
  }
  return total > 0 ? Math.sqrt((sum(weights) * squares) / total) : undefined;
}
