import { OWN_PROBLEM, type PaperCheck, type PaperRow } from '../../engine/study';
import type { Values } from './parameters';

/** So little memory that one step solves the steady problem (−Δ)^0.6 u = 1. */
export const STEADY: Partial<Values> = {
  flux: '0',
  epsilon: 1,
  initial: '0',
  source: '1',
  weight: '10^(-9)',
  nt: 1,
  nx: 40,
};

/** Its solution at the centre, 1/Γ(1 + β). */
const STEADY_CENTRE = { example: OWN_PROBLEM, metric: 'probe', value: 0.9076036842, rtol: 2e-3 };

/** One node at s = 1/2 makes the time operator the Caputo derivative of that order. */
const HALF_ORDER: Partial<Values> = { nq: 1, weight: '1', beta: 2 };

/** Its solution is E_(1/2)(i (1 − 0.2 π²) √t) sin(πx). */
const SINE_MODE = {
  example: OWN_PROBLEM,
  set: {
    ...HALF_ORDER,
    equation: 'schrodinger',
    epsilon: 0.2,
    potential: '1',
    initial: 'sin(pi*x)',
    degree: 3,
    nt: 400,
    probeX: 0.5,
  },
  atol: 5e-4,
} as const;

function centreRow(label: string, example: string, metric: string, value: number): PaperRow<Values> {
  return { label, example, set: { forcing: 'discrete', degree: 5, nt: 20 }, metric, value, atol: 1e-7 };
}

export const paper: PaperCheck<Values> = {
  summary: String.raw`No published number can be checked: our copy of the paper has lost all nine tables, and never states the weight $W$. These are checks against closed forms. The orders that the paper claims, $N+1$ in space, about 1 in time and 2 in the order nodes, are measured under Convergence.`,
  tables: [
    {
      title: 'The paper’s four examples',
      basis: 'exact',
      caption: 'The solution at x = 0 and t = 0.5, at degree 5 and without time error.',
      rows: [
        centreRow('Diffusion', 'ex1', 'probe', 0.25),
        centreRow('Burgers’ equation', 'ex2', 'probe', 0.25),
        centreRow('Schrödinger, real part', 'ex3', 'probeRe', -0.25),
        centreRow('Schrödinger, imaginary part', 'ex3', 'probeIm', -0.25),
        centreRow('Coupled, real part', 'ex4', 'probeRe', 0.25),
        centreRow('Coupled, imaginary part', 'ex4', 'probeIm', 0.25),
      ],
    },
    {
      title: 'Time order one half',
      basis: 'exact',
      caption:
        'A solution that the scheme can hold exactly, and a Mittag-Leffler mode of the linear Schrödinger equation.',
      rows: [
        {
          label: 'Burgers, error for (1 + t)(1 − x²)',
          example: OWN_PROBLEM,
          set: {
            ...HALF_ORDER,
            nx: 5,
            nt: 8,
            initial: '1-x^2',
            exact: '(1+t)*(1-x^2)',
            source: '2*sqrt(t/pi)*(1-x^2)+2*epsilon*(1+t)-2*x*(1-x^2)*(1+t)^2',
          },
          metric: 'errorMax',
          value: 0,
          atol: 1e-9,
        },
        { ...SINE_MODE, label: 'Sine mode, real part', metric: 'probeRe', value: 0.6223448364 },
        { ...SINE_MODE, label: 'Sine mode, imaginary part', metric: 'probeIm', value: -0.572290348 },
      ],
    },
    {
      title: 'The fractional Laplacian',
      basis: 'exact',
      caption: 'The value at the centre when the fractional Laplacian of order 1.2 equals 1 on [−1, 1].',
      rows: [
        { ...STEADY_CENTRE, label: 'Symmetric form', set: { ...STEADY, method: 'symmetric' } },
        {
          ...STEADY_CENTRE,
          label: 'The paper’s form',
          set: STEADY,
          mismatch:
            'This form is the fractional Laplacian only where the slope vanishes at both ends, and here it is infinite.',
        },
      ],
    },
  ],
};
