import type { Values } from './parameters';

/** Within this of order 1, where the Grünwald coefficients blow up, the scheme for order 1 takes over. */
const ORDER_ONE_BAND = 0.005;

type Grid = Pick<Values, 'beta' | 'theta' | 'halfWidth' | 'nx'>;

export function isOrderOne(beta: number): boolean {
  return Math.abs(beta - 1) < ORDER_ONE_BAND;
}

/** c₊ and c₋, the shares of the left- and right-sided derivatives. */
function sideCoefficients(beta: number, theta: number): [number, number] {
  if (beta === 2) return [-0.5, -0.5];
  const share = (skew: number): number => Math.sin(((beta + skew) * Math.PI) / 2) / Math.sin(beta * Math.PI);
  return [share(-theta), share(theta)];
}

/** The Cauchy part C/(|m|(|m| + 1)), and an upwind drift S. The paper prints the opposite sign, which blows up. */
function orderOneStencil(theta: number): (m: number) => number {
  const C = Math.cos((theta * Math.PI) / 2) / Math.PI;
  const S = Math.abs(Math.sin((theta * Math.PI) / 2));
  const upwind = theta > 0 ? -1 : 1;
  return (m) => (m === 0 ? -(2 * C + S) : C / (Math.abs(m) * (Math.abs(m) + 1)) + (m === upwind ? S : 0));
}

/**
 * d(m), the rate at which the difference scheme moves mass m nodes to the right. It reads the Grünwald weights of
 * order β up to index |m| + 1.
 */
export function jumpRates({ beta, theta, halfWidth, nx }: Grid, weights: ArrayLike<number>): (m: number) => number {
  const dx = (2 * halfWidth) / nx;
  if (isOrderOne(beta)) {
    const stencil = orderOneStencil(theta);
    return (m) => stencil(m) / dx;
  }
  const [left, right] = sideCoefficients(beta, theta);
  const shift = beta > 1 ? 1 : 0;
  const w = (k: number): number => (k < 0 ? 0 : weights[k]);
  return (m) => -(left * w(shift + m) + right * w(shift - m)) / dx ** beta;
}

/** q = −d(0), the rate at which mass leaves a node. */
export function leavingRate(grid: Grid): number {
  return -jumpRates(grid, [1, -grid.beta])(0);
}
