import { OWN_PROBLEM, type Example } from '../../engine/study';
import { gaussLegendre } from '../../numerics/quadrature/gauss';
import { gamma } from '../../numerics/special/gamma';
import { TILTED_WEIGHT, type Values } from './parameters';

/** An example whose solution is t² X, or (1 + i) t² X in each complex field, with X = (x² − 1)^power. */
export interface Manufactured {
  power: number;
  /** For each field, the c in the nonlinear term: c t⁴ X X′ for convection, and (1 + i) c t⁶ X³ otherwise. */
  strengths: readonly number[];
}

export const MANUFACTURED: Readonly<Record<string, Manufactured>> = {
  ex1: { power: 4, strengths: [0] },
  ex2: { power: 4, strengths: [1] },
  ex3: { power: 5, strengths: [2] },
  ex4: { power: 6, strengths: [8, 16] },
};

/** Gauss nodes for the exact time derivative of t², as an integral over the orders. */
export const EXACT_ORDER_NODES = 32;

/** The time derivative of t² as a formula: closed for the tilted weight, and Gauss's sum for any other. */
function memoryFormula(weight: string): string {
  if (weight === TILTED_WEIGHT) return '2*t^2*exp(-tilt/2)*(tilt==log(t) ? 1 : expm1(tilt-log(t))/(tilt-log(t)))';
  const { nodes, weights } = gaussLegendre(EXACT_ORDER_NODES, 0, 1);
  const terms = Array.from(nodes, (s, q) => {
    const density = weight.replace(/(?<![A-Za-z_])s(?!\w)/g, `(${s})`);
    return `${(2 * weights[q]) / gamma(3 - s)}*(${density})*t^${2 - s}`;
  });
  return `(${terms.join('+')})`;
}

/** (−Δ)^(β/2) X as a formula, by the power rule on X = y^p (y − 2)^p, where y is the distance from either end. */
function laplacianFormula(p: number): string {
  const terms = Array.from({ length: p + 1 }, (_, k) => {
    const factor = Math.round((gamma(p + 1) / gamma(k + 1) / gamma(p - k + 1)) * (-2) ** (p - k));
    const exponent = `(${p + k}-beta)`;
    return `${factor}*gamma(${p + k + 1})/gamma(${p + k + 1}-beta)*((1+x)^${exponent}+(1-x)^${exponent})`;
  });
  return `(${terms.join('+').replaceAll('+-', '-')})/(2*cos(pi*beta/2))`;
}

function sourceFormulas({ power, strengths }: Manufactured, { equation, weight }: Values): Partial<Values> {
  const memory = `${memoryFormula(weight)}*(x^2-1)^${power}`;
  const laplacian = `t^2*${laplacianFormula(power)}`;
  if (equation === 'convection') {
    const convection = strengths[0] === 0 ? '' : `+${2 * power * strengths[0]}*t^4*x*(x^2-1)^${2 * power - 1}`;
    return { source: `${memory}+epsilon*${laplacian}${convection}` };
  }
  const source = (epsilon: string, strength: number): string =>
    `(1+i)*(i*${memory}-${epsilon}*${laplacian}+${strength}*t^6*(x^2-1)^${3 * power})`;
  return {
    source: source('epsilon', strengths[0]),
    ...(equation === 'coupled' && { sourceV: source('epsilonV', strengths[1]) }),
  };
}

function manufactured(id: string, title: string, defaults: Example<Values>['defaults']): Example<Values> {
  return {
    id,
    title,
    defaults: { initial: '0', ...defaults },
    asOwnProblem: (values) => sourceFormulas(MANUFACTURED[id], values),
  };
}

const epsilonOf =
  (n: number, share = 1) =>
  ({ beta }: Values): number =>
    (share * gamma(n - beta)) / gamma(n);

export const examples: Example<Values>[] = [
  manufactured('ex1', 'Diffusion', { epsilon: epsilonOf(8), flux: '0', exact: 't^2*(x^2-1)^4' }),
  manufactured('ex2', 'Burgers’ equation', { epsilon: epsilonOf(8), exact: 't^2*(x^2-1)^4' }),
  manufactured('ex3', 'Cubic Schrödinger equation', {
    equation: 'schrodinger',
    epsilon: epsilonOf(10),
    exact: '(1+i)*t^2*(x^2-1)^5',
  }),
  manufactured('ex4', 'Two coupled fields', {
    equation: 'coupled',
    beta: 1.3,
    epsilon: epsilonOf(13, 1 / 2),
    epsilonV: epsilonOf(13, 1 / 2),
    potential: '2*(m1+m2)',
    potentialV: '4*(m1+m2)',
    exact: '(1+i)*t^2*(x^2-1)^6',
    exactV: '(1+i)*t^2*(x^2-1)^6',
  }),
  { id: OWN_PROBLEM, title: 'Your own problem' },
];
