import { NOT_NEGATIVE, sampleOrderWeight, sampleWithin } from '../../engine/sampling';
import type { Context } from '../../engine/solver';
import { distributedL1Weights } from '../../numerics/fractional/l1-weights';
import { midpointGrid, timeGrid } from '../../numerics/grid';
import { gaussLegendre } from '../../numerics/quadrature/gauss';
import { reciprocalGamma } from '../../numerics/special/gamma';
import { convolve } from '../../numerics/transforms/convolution';
import { scaled } from '../../numerics/vector';
import { EXACT_ORDER_NODES } from './examples';
import type { Values } from './parameters';

/** B_l: the midpoint rule over the orders, and the L1 formula for each. */
export function memoryKernel({ nq, nt, T }: Values, context: Context): Float64Array {
  const orders = midpointGrid(0, 1, nq);
  return distributedL1Weights(orders, scaled(sampleOrderWeight(context, orders), 1 / nq), T / nt, nt);
}

/** The time derivative of t² at the end of each step: ∫ 2 W(s) t^(2−s)/Γ(3 − s) ds, or what the scheme makes of it. */
export function derivativeOfSquare({ forcing, nt, T }: Values, context: Context, kernel: Float64Array): Float64Array {
  const ends = timeGrid(T, nt).subarray(1);
  if (forcing === 'discrete')
    return convolve(
      kernel,
      ends.map((_, n) => (2 * n + 1) * (T / nt) ** 2),
      nt,
    );
  const { nodes, weights } = gaussLegendre(EXACT_ORDER_NODES, 0, 1);
  const masses = sampleWithin(context, 'weight', NOT_NEGATIVE, { s: nodes }).map(
    (density, q) => 2 * weights[q] * density * reciprocalGamma(3 - nodes[q]),
  );
  return ends.map((t) => masses.reduce((total, mass, q) => total + mass * t ** (2 - nodes[q]), 0));
}
