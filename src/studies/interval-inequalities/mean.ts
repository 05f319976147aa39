/**
 * The mean M of the two exponential-kernel integrals. Its rule is itself a positive symmetric mean, so the
 * inequalities hold for it exactly, and an error of quadrature cannot make a false violation.
 */
import { uniformGrid } from '../../numerics/grid';
import { compositeGauss, dyadicBreakpoints } from '../../numerics/quadrature/panels';
import { scaled, sum } from '../../numerics/vector';

const PANEL_POINTS = 8;
const EVEN_PANELS = 64;
/** The first even panel is halved down to 2⁻³⁰, for end layers and square-root ends. */
const GRADED_PANELS = 24;

/** In s = (x − a)/(b − a), over the left half of the domain. */
export const HALF_RULE = compositeGauss(PANEL_POINTS, [
  ...dyadicBreakpoints(0, 0.5 / EVEN_PANELS, GRADED_PANELS),
  ...uniformGrid(0, 0.5, EVEN_PANELS).subarray(2),
]);

/** The nodes of the left half, then their mirror images in the same order. */
export function meanPoints(a: number, b: number): Float64Array {
  const { nodes } = HALF_RULE;
  return Float64Array.of(...nodes.map((s) => a + (b - a) * s), ...nodes.map((s) => b - (b - a) * s));
}

/** Averages values at `meanPoints` with those at their mirror images. M is the dot product of this with `meanWeights`. */
export function fold(values: Float64Array): Float64Array {
  const half = values.length / 2;
  return values.subarray(0, half).map((value, i) => value / 2 + values[half + i] / 2);
}

/** k_i ∝ q_i (e^(−ρs_i) + e^(−ρ(1 − s_i))) with ρ = length·(1 − α)/α, summing to 1. */
export function meanWeights(alpha: number, length: number): Float64Array {
  const { nodes, weights } = HALF_RULE;
  const rho = (length * (1 - alpha)) / alpha;
  const k = new Float64Array(nodes.length);
  for (let i = 0; i < k.length; i++) k[i] = weights[i] * (Math.exp(-rho * nodes[i]) + Math.exp(-rho * (1 - nodes[i])));
  return scaled(k, 1 / sum(k));
}
