import { OWN_PROBLEM, type Example } from '../../engine/study';
import type { Values } from './parameters';

/** The problem with K = (x y² + log ξ + log η) u^k whose solution is (log x)^p (log y)^q. */
export interface Powers {
  p: number;
  q: number;
  k: 1 | 2;
}

export const POWERS: Readonly<Record<string, Powers>> = {
  ex1: { p: 4, q: 4, k: 1 },
  ex2: { p: 3, q: 2, k: 2 },
  ex3: { p: 2, q: 3, k: 2 },
};

/** The singular integral of a power of the logarithm, as a formula. */
function integralText(power: number, exponent: string, variable: string): string {
  return `gamma(${power + 1})*gamma(1-${exponent})/gamma(${power + 2}-${exponent})*log(${variable})^(${power + 1}-${exponent})`;
}

function formulas({ p, q, k }: Powers): Partial<Values> {
  const exact = `log(x)^${p}*log(y)^${q}`;
  const term = (inX: number, inY: number): string =>
    `${integralText(k * p + inX, 'alpha', 'x')}*${integralText(k * q + inY, 'beta', 'y')}`;
  return {
    kernel: `(x*y^2 + log(xi) + log(eta))*${k === 1 ? 'u' : 'u^2'}`,
    source: `${exact} - x*y^2*${term(0, 0)} - ${term(1, 0)} - ${term(0, 1)}`,
    exact,
  };
}

export const examples: Example<Values>[] = [
  { id: 'ex1', title: 'Linear kernel', asOwnProblem: () => formulas(POWERS.ex1) },
  { id: 'ex2', title: 'Quadratic kernel', asOwnProblem: () => formulas(POWERS.ex2) },
  { id: 'ex3', title: 'Quadratic kernel, powers swapped', asOwnProblem: () => formulas(POWERS.ex3) },
  { id: OWN_PROBLEM, title: 'Your own problem' },
];
