import { formatNumber } from '../../engine/format';
import { InputError } from '../../engine/input-error';
import { NOT_NEGATIVE, sampleWithin, type Range } from '../../engine/sampling';
import type { Context } from '../../engine/solver';
import { l1WeightMixer } from '../../numerics/fractional/l1-weights';
import { uniformGrid } from '../../numerics/grid';
import { gaussLegendre } from '../../numerics/quadrature/gauss';
import { dot, sum } from '../../numerics/vector';
import { ORDER_ROUNDING, type Values } from './parameters';

const AN_ORDER: Range = {
  demand: 'lie between 0 and 1',
  admits: (value) => value >= -ORDER_ROUNDING && value <= 1 + ORDER_ROUNDING,
};

/** The time operator at each node. */
export interface Memory {
  /** The L1 weights B_i(j). */
  kernels: Float64Array[];
  lowestOrder: Float64Array;
  highestOrder: Float64Array;
  /** Each order counts by its weight. */
  meanOrder: Float64Array;
}

/** The orders θ_r(x, s_p) at one node, and their masses W_p w_r(x, s_p). The limits of s are there too, without mass. */
interface Mixture {
  orders: Float64Array;
  masses: Float64Array;
}

function sampleMixtures(
  { terms, sMin, sMax, nq }: Values,
  x: Float64Array,
  context: Context,
): (node: number) => Mixture {
  const rule = gaussLegendre(nq, sMin, sMax);
  const r = Float64Array.from({ length: terms }, (_, k) => k + 1);
  const inner = sampleWithin(context, 'order', AN_ORDER, { x, s: rule.nodes, r });
  const outer = sampleWithin(context, 'order', AN_ORDER, { x, s: Float64Array.of(sMin, sMax), r });
  const weights = sampleWithin(context, 'weight', NOT_NEGATIVE, { x, s: rule.nodes, r });
  const count = nq * terms;
  return (node) => {
    const orders = new Float64Array(count + 2 * terms);
    const masses = new Float64Array(count);
    for (let k = 0; k < orders.length; k++) {
      const order = k < count ? inner[k * x.length + node] : outer[(k - count) * x.length + node];
      orders[k] = Math.min(1, Math.max(0, order));
    }
    for (let k = 0; k < count; k++) masses[k] = rule.weights[k % nq] * weights[k * x.length + node];
    return { orders, masses };
  };
}

export function buildMemory(values: Values, context: Context): Memory {
  const nodes = uniformGrid(0, values.length, values.nx);
  const mixtureAt = sampleMixtures(values, nodes, context);
  const mix = l1WeightMixer(values.T / values.nt, values.nt);
  const [lowestOrder, highestOrder, meanOrder] = [nodes.slice(), nodes.slice(), nodes.slice()];
  const kernels = Array.from(nodes, (x, i) => {
    const { orders, masses } = mixtureAt(i);
    const total = sum(masses);
    if (total === 0) {
      throw new InputError(
        `weight must have a positive total at each x, but vanishes at x = ${formatNumber(x)}`,
        'weight',
      );
    }
    lowestOrder[i] = orders.reduce((a, b) => Math.min(a, b));
    highestOrder[i] = orders.reduce((a, b) => Math.max(a, b));
    meanOrder[i] = dot(masses, orders) / total;
    return mix(orders.subarray(0, masses.length), masses);
  });
  return { kernels, lowestOrder, highestOrder, meanOrder };
}
