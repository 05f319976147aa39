import { solvedBy } from '../../engine/solved-example';
import { OWN_PROBLEM, type Example } from '../../engine/study';
import type { Values } from './parameters';

const UNFORCED = { velocity: '0', diffusivity: '1', reaction: '0', boundaryLeft: '0', boundaryRight: '0' };

/** The Riesz derivative of x²(l − x)², by the power rule in x and in l − x. */
function rieszOfBump(order: string, length: string): string {
  const [square, linear] = length === '1' ? ['2', '12'] : [`2*${length}^2`, `12*${length}`];
  const side = (x: string): string =>
    `${square}*${x}^(2-${order})/gamma(3-${order})-${linear}*${x}^(3-${order})/gamma(4-${order})+24*${x}^(4-${order})/gamma(5-${order})`;
  return `(${side('x')}+${side(`(${length}-x)`)})/(-2*cos(pi*${order}/2))`;
}

/** The Riesz derivative of 1 + x² = 2 − 2y + y², y = 1 − x. Every term is put over Γ(3 − q), which has no pole at q = 2. */
function rieszOfParabola(q: string): string {
  const constants = `(1-${q})*(2-${q})*(x^(-${q})+2*(1-x)^(-${q}))`;
  return `(${constants}-2*(2-${q})*(1-x)^(1-${q})+2*x^(2-${q})+2*(1-x)^(2-${q}))/(-2*cos(pi*${q}/2)*gamma(3-${q}))`;
}

const CUBIC = '5*exp(-t)*(x^2-x^3)';

export const examples: Example<Values>[] = [
  {
    id: 'ex1',
    title: 'Nonlinear reaction',
    defaults: {
      method: 'collocation',
      degree: 6,
      ...solvedBy<Values>(CUBIC, {
        ...UNFORCED,
        diffusivity: 'gamma(3-beta)*x^beta',
        reaction: 'u^2-u^3',
        initial: '5*(x^2-x^3)',
        source: `5*exp(-t)*((1+6/(3-beta))*x^3-3*x^2)+(${CUBIC})^3-(${CUBIC})^2`,
      }),
    },
  },
  {
    id: 'ex2',
    title: 'Ordinary drift',
    defaults: {
      method: 'collocation',
      degree: 6,
      betaAdv: 1,
      ...solvedBy<Values>('exp(-t)*x^4', {
        ...UNFORCED,
        velocity: '0.2',
        diffusivity: 'gamma(5-beta)/24',
        initial: 'x^4',
        boundaryRight: 'exp(-t)',
        source: 'exp(-t)*(0.8*x^3-x^4-x^(4-beta))',
      }),
    },
  },
  {
    id: 'ex3',
    title: 'Two Riesz terms, rough start',
    defaults: {
      operator: 'riesz',
      method: 'collocation',
      degree: 7,
      beta: 1.7,
      betaAdv: 0.4,
      ...solvedBy<Values>('t^beta*exp(betaAdv*t)*x^2*(1-x)^2', {
        ...UNFORCED,
        velocity: '-2',
        diffusivity: '2',
        initial: '0',
        source: `exp(betaAdv*t)*((beta*t^(beta-1)+betaAdv*t^beta)*x^2*(1-x)^2-2*t^beta*(${rieszOfBump('betaAdv', '1')}+${rieszOfBump('beta', '1')}))`,
      }),
    },
  },
  {
    id: 'ex4',
    title: 'Riesz dispersion with decay',
    defaults: {
      operator: 'riesz',
      degree: 9,
      beta: 1.5,
      ...solvedBy<Values>('exp(-t)*x^2*(length-x)^2', {
        ...UNFORCED,
        reaction: '-u',
        initial: 'x^2*(length-x)^2',
        source: `-exp(-t)*${rieszOfBump('beta', 'length')}`,
      }),
    },
  },
  {
    id: 'ex5',
    title: 'Nonzero boundary values',
    defaults: {
      operator: 'riesz',
      degree: 14,
      beta: 1.5,
      betaAdv: 0.5,
      probeT: ({ T }) => 0.3 * T,
      ...solvedBy<Values>('exp(-t)*(1+x^2)', {
        ...UNFORCED,
        velocity: '1',
        initial: '1+x^2',
        boundaryLeft: 'exp(-t)',
        boundaryRight: '2*exp(-t)',
        source: `exp(-t)*(-1-x^2+${rieszOfParabola('betaAdv')}-${rieszOfParabola('beta')})`,
      }),
    },
  },
  { id: OWN_PROBLEM, title: 'Your own problem' },
];
