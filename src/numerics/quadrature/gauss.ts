/**
 * Gauss, Lobatto and Radau rules for the weight 1. The nodes are found by Newton's method in θ = arccos x, in which
 * they are almost equally spaced and the small weights near the ends keep their relative accuracy. Each call returns
 * new arrays.
 */
import { emptyRule, mapRule, requireNodeCount, type QuadratureRule } from './rule';

/** Convergence is quadratic, so the error left by an update of this fraction of the spacing is below rounding. */
const LAST_UPDATE = 1e-9;
const MAX_UPDATES = 10;
const CACHED_RULES = 64;

/** Gauss rules on [−1, 1] by their number of nodes, the least recently used first. */
const cache = new Map<number, QuadratureRule>();

/** Exact to degree 2·count − 1. The first call for a count costs O(count²), later ones O(count). */
export function gaussLegendre(count: number, start = -1, end = 1): QuadratureRule {
  requireNodeCount(count, 1);
  const rule = cache.get(count) ?? standardGauss(count);
  cache.delete(count);
  cache.set(count, rule);
  const [oldest] = cache.keys();
  if (cache.size > CACHED_RULES) cache.delete(oldest);
  return mapRule(rule, start, end);
}

/** Both ends and the zeros of P′_n, n = count − 1. Exact to degree 2·count − 3. */
export function gaussLobatto(count: number, start = -1, end = 1): QuadratureRule {
  requireNodeCount(count, 2);
  const n = count - 1;
  const rule = symmetricRule(count, (k) => {
    if (k === 0) return [0, 2 / (n * count)];
    const angle = refine(((k + 0.25) * Math.PI) / (n + 0.5), n, (theta) => {
      const { value, slope } = legendreAtAngle(n, theta);
      return -slope / (n * count * value);
    });
    return [angle, 2 / (n * count * legendreAtAngle(n, angle).value ** 2)];
  });
  return mapRule(rule, start, end);
}

/** The zeros of P_n + P_{n−1}, n = count: `start` is a node and `end` is not. Exact to degree 2·count − 2. */
export function gaussRadau(count: number, start = -1, end = 1): QuadratureRule {
  requireNodeCount(count, 1);
  const rule = emptyRule(count);
  rule.nodes[0] = -1;
  rule.weights[0] = 2 / count ** 2;
  for (let k = 1; k < count; k++) {
    // With x = −cos θ these are the zeros of P_n − P_{n−1}, whose slope in θ is −n tan(θ/2) (P_n + P_{n−1}).
    const angle = refine(((k + 0.25) * Math.PI) / count, count, (theta) => {
      const { value, rise } = legendreAtAngle(count, theta);
      return -rise / (count * Math.tan(theta / 2) * (2 * value - rise));
    });
    const { value, rise } = legendreAtAngle(count, angle);
    rule.nodes[k] = -Math.cos(angle);
    rule.weights[k] = 2 * (Math.cos(angle / 2) / (count * (value - rise / 2))) ** 2;
  }
  return mapRule(rule, start, end);
}

function standardGauss(count: number): QuadratureRule {
  return symmetricRule(count, (k) => {
    const estimate = ((k + 0.75) * Math.PI) / (count + 0.5);
    // Tricomi's correction saves one pass through the recurrence.
    const guess = estimate + 1 / (8 * (count + 0.5) ** 2 * Math.tan(estimate));
    const angle = refine(guess, count, (theta) => {
      const { value, slope } = legendreAtAngle(count, theta);
      return value / slope;
    });
    return [angle, 2 / legendreAtAngle(count, angle).slope ** 2];
  });
}

/** A rule that is symmetric to the last bit, from the angle and weight of the k-th node from either end. */
function symmetricRule(count: number, node: (k: number) => [angle: number, weight: number]): QuadratureRule {
  const rule = emptyRule(count);
  for (let k = 0; 2 * k < count; k++) {
    const [angle, weight] = node(k);
    const mirror = count - 1 - k;
    rule.nodes[k] = -Math.cos(angle);
    rule.nodes[mirror] = k === mirror ? 0 : Math.cos(angle);
    rule.weights[k] = rule.weights[mirror] = weight;
  }
  return rule;
}

function refine(guess: number, degree: number, newtonUpdate: (theta: number) => number): number {
  let theta = guess;
  for (let updates = 0; updates < MAX_UPDATES; updates++) {
    const update = newtonUpdate(theta);
    theta -= update;
    if (Math.abs(update) * degree < LAST_UPDATE) break;
  }
  return theta;
}

/**
 * P_n(cos θ), its rise P_n − P_{n−1} and its slope in θ. This is Reinsch's form of the recurrence, in y = 1 − cos θ:
 * the usual one sees only the rounded cosine, which near the ends has lost log₁₀ n² digits of θ.
 */
function legendreAtAngle(n: number, theta: number): { value: number; rise: number; slope: number } {
  const y = 2 * Math.sin(theta / 2) ** 2;
  let value = 1;
  let rise = 0;
  for (let k = 0; k < n; k++) {
    const ratio = k / (k + 1);
    rise = ratio * rise - (1 + ratio) * y * value;
    value += rise;
  }
  return { value, rise, slope: (n * (rise - y * value)) / Math.sin(theta) };
}
