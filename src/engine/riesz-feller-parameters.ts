import { largestSkewness } from '../numerics/fractional/riesz-feller';
import { spaceOrderParameter } from './model-parameters';
import type { Limits, NumberParameter } from './parameter';

/** The values that define a Riesz-Feller derivative. */
export interface RieszFellerValues {
  beta: number;
  theta: number;
}

/** Rounds the edge of the admissible range: in doubles 2 − 1.8 < 0.2, yet that skewness is allowed. */
const EDGE_DECIMALS = 14;

function skewnessEdge(beta: number): number {
  const edge = largestSkewness(beta);
  return Math.max(edge, Number(edge.toFixed(EDGE_DECIMALS)));
}

/** A skewness computed elsewhere may overshoot the edge by this much. */
const EDGE_SLACK = 1e-12;

/** |θ| = 1, possible only at β = 1, is pure transport with no diffusion, and is left out. */
function skewnessLimits({ beta }: RieszFellerValues): Limits {
  const edge = skewnessEdge(beta);
  return edge < 1 ? { min: 0 - edge, max: edge, slack: EDGE_SLACK } : { above: -1, below: 1 };
}

/** `beta` and `theta`, both open. `order` gives the default of `beta`, and replaces whatever else differs. */
export function rieszFellerParameters<V extends RieszFellerValues>(
  order: Partial<NumberParameter<V>> & { default: number },
): Record<keyof RieszFellerValues, NumberParameter<V>> {
  return {
    beta: spaceOrderParameter({
      help: '2 is ordinary diffusion; less has long jumps.',
      slider: { min: 0.1, max: 2, step: 0.01 },
      limits: { above: 0, max: 2 },
      ...order,
    }),
    theta: {
      kind: 'number',
      group: 'model',
      label: 'Skewness',
      symbol: String.raw`\theta`,
      help: 'At most min(β, 2 − β); positive drifts left.',
      default: 0,
      slider: ({ beta }) => {
        const edge = Math.min(skewnessEdge(beta), 0.99);
        return { min: 0 - edge, max: edge, step: 0.01 };
      },
      limits: skewnessLimits,
      open: true,
    },
  };
}
