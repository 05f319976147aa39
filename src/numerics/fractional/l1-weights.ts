/** Weights of the L1 formula D^α u(t_n) ≈ Σ_(j=0..n−1) B_j (u_(n−j) − u_(n−j−1)), for orders in [0, 1]. */
import { reciprocalGamma } from '../special/gamma';
import { addScaled, scaled, sum } from '../vector';

/** Chebyshev points in the order that interpolate j^(−α) to rounding for j up to a million. */
const ORDER_NODES = 28;

/** (j + 1)^p − j^p for j < count, without cancellation. The first is 1, also when p = 0. */
export function powerDifferences(power: number, count: number): Float64Array {
  const differences = new Float64Array(count).fill(1);
  for (let j = 1; j < count; j++) differences[j] = j ** power * Math.expm1(power * Math.log1p(1 / j));
  return differences;
}

function l1Scale(alpha: number, step: number): number {
  return step ** -alpha * reciprocalGamma(2 - alpha);
}

/** B_j = step^(−α) ((j + 1)^(1−α) − j^(1−α))/Γ(2 − α), j < count. */
export function l1Weights(alpha: number, step: number, count: number): Float64Array {
  return scaled(powerDifferences(1 - alpha, count), l1Scale(alpha, step));
}

/** Σ_q masses_q B_j(orders_q): a distributed-order derivative. A mass is a quadrature weight times the density. */
export function distributedL1Weights(
  orders: ArrayLike<number>,
  masses: ArrayLike<number>,
  step: number,
  count: number,
): Float64Array {
  if (orders.length > ORDER_NODES) return l1WeightMixer(step, count)(orders, masses);
  const weights = new Float64Array(count);
  for (let q = 0; q < orders.length; q++) addScaled(weights, masses[q], l1Weights(orders[q], step, count));
  return weights;
}

/**
 * `distributedL1Weights` for many sets of orders on one time grid. The differences of powers are tabulated at a few
 * orders and interpolated between them, so that a set costs no more powers however many steps there are.
 */
export function l1WeightMixer(
  step: number,
  count: number,
): (orders: ArrayLike<number>, masses: ArrayLike<number>) => Float64Array {
  const nodes = new Float64Array(ORDER_NODES).map((_, v) => (1 - Math.cos((Math.PI * v) / (ORDER_NODES - 1))) / 2);
  const tables = Array.from(nodes, (order) => powerDifferences(1 - order, count));
  const basis = new Float64Array(ORDER_NODES);
  return (orders, masses) => {
    const shares = new Float64Array(ORDER_NODES);
    for (let q = 0; q < orders.length; q++) {
      barycentricTerms(nodes, orders[q], basis);
      addScaled(shares, (masses[q] * l1Scale(orders[q], step)) / sum(basis), basis);
    }
    const weights = new Float64Array(count);
    tables.forEach((table, v) => addScaled(weights, shares[v], table));
    return weights;
  };
}

/** The Lagrange basis of the Chebyshev extreme points at x, up to a common factor. */
function barycentricTerms(nodes: Float64Array, x: number, terms: Float64Array): void {
  for (let v = 0; v < nodes.length; v++) {
    if (Math.abs(x - nodes[v]) < Number.EPSILON ** 2) {
      terms.fill(0)[v] = 1;
      return;
    }
    terms[v] = ((v % 2 === 0 ? 1 : -1) * (v === 0 || v === nodes.length - 1 ? 0.5 : 1)) / (x - nodes[v]);
  }
}

/** d_0 = B_0, d_j = B_j − B_(j−1): the same formula as Σ d_j (u_(n−j) − u_0), on values in place of increments. */
export function weightsOnValues(weights: Float64Array): Float64Array {
  const onValues = weights.slice();
  for (let j = 1; j < weights.length; j++) onValues[j] -= weights[j - 1];
  return onValues;
}
