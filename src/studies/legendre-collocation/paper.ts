import { OWN_PROBLEM, type PaperCheck, type PaperRow } from '../../engine/study';
import type { Values } from './parameters';

const ROUNDING = 1e-11;

/** A solution that is smooth but no polynomial. */
export const SMOOTH_WAVE: Partial<Values> = {
  beta: 2,
  degreeT: 2,
  weight: 'gamma(3-s)',
  initial: 'sin(pi*x)',
  source: '(2*t*(t-1)/log(t)+epsilon*pi^2*(1+t^2))*sin(pi*x)',
  exact: '(1+t^2)*sin(pi*x)',
};

function row(label: string, example: string, metric: string, value: number, set?: Partial<Values>): PaperRow<Values> {
  return { label, example, metric, value, set, atol: ROUNDING };
}

export const paper: PaperCheck<Values> = {
  summary:
    'Our copy of the paper has lost its three tables and eleven figures, so no published number is left to compare. ' +
    'The tables check exact solutions instead.',
  tables: [
    {
      title: 'The paper’s three examples',
      basis: 'exact',
      caption: 'Their solutions are polynomials, which the method must reproduce to rounding.',
      rows: [
        row('Diffusion: u(0, ½)', 'ex1', 'probe', 1 / 4),
        row('Diffusion: largest error', 'ex1', 'errorMax', 0),
        row('Burgers: u(½, ½)', 'ex2', 'probe', 81 / 1024, { probeX: 0.5 }),
        row('Burgers: largest error at β = 1.4', 'ex2', 'errorMax', 0, { beta: 1.4 }),
        row('Schrödinger: Re u(0, ½)', 'ex3', 'probeRe', -1 / 4),
        row('Schrödinger: Im u(0, ½)', 'ex3', 'probeIm', -1 / 4),
        row('Schrödinger: largest error', 'ex3', 'errorMax', 0),
      ],
    },
    {
      title: 'Beyond polynomials',
      basis: 'exact',
      caption:
        'At β = 2: a forced sine wave, and the free decay of cos(πx/2), found by inverting its Laplace transform.',
      rows: [
        row('Sine wave: u(½, ½) at N = 20', OWN_PROBLEM, 'probe', 5 / 4, { ...SMOOTH_WAVE, degreeX: 20, probeX: 0.5 }),
        {
          ...row('Free decay: u(0, ½) at M = 16', OWN_PROBLEM, 'probe', 0.2632828234092, { beta: 2, degreeT: 16 }),
          atol: 2e-4,
        },
      ],
    },
  ],
};
