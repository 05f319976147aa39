import { gaussLegendre } from './gauss';
import { emptyRule, mapRule, requireNodeCount, type QuadratureRule } from './rule';

/** `count` Gauss nodes on each panel between ascending breakpoints. Panel p holds the nodes from p·count on. */
export function compositeGauss(count: number, breakpoints: ArrayLike<number>): QuadratureRule {
  const standard = gaussLegendre(count);
  const rule = emptyRule(count * (breakpoints.length - 1));
  for (let panel = 0; panel < breakpoints.length - 1; panel++) {
    const { nodes, weights } = mapRule(standard, breakpoints[panel], breakpoints[panel + 1]);
    rule.nodes.set(nodes, panel * count);
    rule.weights.set(weights, panel * count);
  }
  return rule;
}

/** Breakpoints of `panels` panels that halve towards `start`, for a singularity or a layer of unknown width there. */
export function dyadicBreakpoints(start: number, end: number, panels: number): Float64Array {
  const breakpoints = Float64Array.from({ length: panels + 1 }, (_, k) => start + (end - start) * 2 ** (k - panels));
  breakpoints[0] = start;
  breakpoints[panels] = end;
  return breakpoints;
}

/** Gauss's rule in z for x = start + (end − start) z^power, which smooths a power singularity at `start`. */
export function gradedGauss(count: number, start: number, end: number, power: number): QuadratureRule {
  const { nodes, weights } = gaussLegendre(count, 0, 1);
  const length = end - start;
  return {
    nodes: nodes.map((z) => start + length * z ** power),
    weights: weights.map((weight, i) => weight * length * power * nodes[i] ** (power - 1)),
  };
}

/** The weights of the trapezoid rule on ascending nodes, which need not be equally spaced. */
export function trapezoidWeights(nodes: ArrayLike<number>): Float64Array {
  requireNodeCount(nodes.length, 1);
  const last = nodes.length - 1;
  return Float64Array.from(nodes, (_, i) => (nodes[Math.min(i + 1, last)] - nodes[Math.max(i - 1, 0)]) / 2);
}
