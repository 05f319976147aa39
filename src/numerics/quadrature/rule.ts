/** ∫ f ≈ Σ weights[i] f(nodes[i]), with ascending nodes. */
export interface QuadratureRule {
  readonly nodes: Float64Array;
  readonly weights: Float64Array;
}

export function emptyRule(count: number): QuadratureRule {
  return { nodes: new Float64Array(count), weights: new Float64Array(count) };
}

export function requireNodeCount(count: number, least: number): void {
  if (!Number.isInteger(count) || count < least) {
    throw new RangeError(`This quadrature rule needs a whole number of nodes, at least ${least}, but got ${count}.`);
  }
}

/** A rule on [−1, 1] moved to [start, end], in new arrays. Nodes at ±1 land exactly on the ends. */
export function mapRule({ nodes, weights }: QuadratureRule, start: number, end: number): QuadratureRule {
  const middle = (start + end) / 2;
  const half = (end - start) / 2;
  const place = (z: number): number => {
    // Measured from the nearest of the ends and the middle, where 1 ± z is exact and no digit of z is lost.
    if (z < -0.5) return start + half * (1 + z);
    return z > 0.5 ? end - half * (1 - z) : middle + half * z;
  };
  return { nodes: nodes.map(place), weights: weights.map((weight) => half * weight) };
}

export function integrate({ nodes, weights }: QuadratureRule, f: (x: number) => number): number {
  let total = 0;
  for (let i = 0; i < nodes.length; i++) total += weights[i] * f(nodes[i]);
  return total;
}
