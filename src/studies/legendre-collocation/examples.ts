import { solvedBy } from '../../engine/solved-example';
import { OWN_PROBLEM, type Example } from '../../engine/study';
import { gamma } from '../../numerics/special/gamma';
import type { Values } from './parameters';

/** The distributed derivative of t² under the weight Γ(3 − s). */
const TIME_TERM = '(t==1 ? 2 : 2*t*(t-1)/log(t))';
const SHARED = { weight: 'gamma(3-s)', initial: '0', boundaryLeft: '0', boundaryRight: '0' };

function factorial(n: number): number {
  return n > 1 ? n * factorial(n - 1) : 1;
}

/**
 * L (x² − 1)^p as a formula. Leibniz's rule gives the left derivative as the sum over k = 0..p of
 * binom(β, k) p!²/((p − k)! Γ(p + 1 + k − β)) (x − 1)^(p−k) (1 + x)^(p+k−β), and the right one is its mirror image.
 */
function spaceTerm(p: number): string {
  const terms = Array.from({ length: p + 1 }, (_, k) => {
    const whole = factorial(p) ** 2 / (factorial(p - k) * factorial(k));
    const falling = Array.from({ length: k }, (_, j) => (j === 0 ? '*beta' : `*(beta-${j})`)).join('');
    const side = (near: string, far: string): string => `${k < p ? `(${far})^${p - k}*` : ''}(${near})^(${p + k}-beta)`;
    const sign = (p - k) % 2 ? '-' : k > 0 ? '+' : '';
    return `${sign}${whole}${falling}/gamma(${p + 1 + k}-beta)*(${side('1+x', '1-x')}+${side('1-x', '1+x')})`;
  });
  return `(${terms.join('')})/(2*cos(pi*beta/2))`;
}

const DIFFUSION_SOURCE = `${TIME_TERM}*(x^2-1)^4+epsilon*t^2*${spaceTerm(4)}`;

function realExample(equation: Values['equation'], source: string): Example<Values>['defaults'] {
  return {
    ...solvedBy<Values>('t^2*(x^2-1)^4', { ...SHARED, source }),
    equation,
    epsilon: ({ beta }) => gamma(8 - beta) / gamma(8),
  };
}

export const examples: Example<Values>[] = [
  { id: 'ex1', title: 'Diffusion of a growing bump', defaults: realExample('diffusion', DIFFUSION_SOURCE) },
  { id: 'ex2', title: 'Burgers’ equation', defaults: realExample('burgers', `${DIFFUSION_SOURCE}+8*t^4*x*(x^2-1)^7`) },
  {
    id: 'ex3',
    title: 'Cubic Schrödinger equation',
    defaults: {
      ...solvedBy<Values>('(1+i)*t^2*(x^2-1)^5', {
        ...SHARED,
        source: `(1+i)*(i*${TIME_TERM}*(x^2-1)^5+epsilon*t^2*${spaceTerm(5)}+2*t^6*(x^2-1)^15)`,
      }),
      equation: 'schrodinger',
      epsilon: ({ beta }) => -gamma(10 - beta) / gamma(10),
      degreeX: 10,
    },
  },
  { id: OWN_PROBLEM, title: 'Your own problem', defaults: { degreeX: 16, degreeT: 8 } },
];
