import { chebyshevNodes } from '../polynomials/chebyshev';
import { mapRule, requireNodeCount, type QuadratureRule } from './rule';

/** The rule on the nodes `chebyshevNodes(count − 1)`. Exact to degree count − 1. */
export function clenshawCurtis(count: number, start = -1, end = 1): QuadratureRule {
  requireNodeCount(count, 2);
  const degree = count - 1;
  const nodes = chebyshevNodes(degree);
  return mapRule({ nodes, weights: nodes.map((_, j) => weight(degree, j)) }, start, end);
}

/** w_j = (2/n) (1 − Σ_{k=1..n/2} 2 cos(2πjk/n)/(4k² − 1)), with the term k = n/2 and the end weights halved. */
function weight(n: number, j: number): number {
  let total = 1;
  for (let k = 1; 2 * k <= n; k++) {
    total -= ((2 * k === n ? 1 : 2) * Math.cos((2 * Math.PI * ((j * k) % n)) / n)) / (4 * k * k - 1);
  }
  return ((j === 0 || j === n ? 1 : 2) * total) / n;
}
