import { exactParameter, probeParameter } from '../../engine/common-parameters';
import type { FormulaParameter, ParameterSet } from '../../engine/parameter';
import { OWN_PROBLEM } from '../../engine/study';

export type Values = {
  operator: 'rl' | 'riesz';
  beta: number;
  betaAdv: number;
  T: number;
  length: number;
  method: 'collocation' | 'petrovGalerkin';
  degree: number;
  probeX: number;
  probeT: number;
  velocity: string;
  diffusivity: string;
  source: string;
  reaction: string;
  initial: string;
  boundaryLeft: string;
  boundaryRight: string;
  exact: string;
};

function datum(
  label: string,
  symbol: string,
  help: string,
  variables: string[],
  start = '0',
): FormulaParameter<Values> {
  return { kind: 'formula', group: 'problem', label, symbol, help, variables, default: start };
}

export const parameters: ParameterSet<Values> = {
  operator: {
    kind: 'choice',
    group: 'model',
    label: 'Space derivative',
    help: 'From the left only, or from both sides.',
    default: 'rl',
    options: [
      { id: 'rl', label: 'Riemann-Liouville' },
      { id: 'riesz', label: 'Riesz' },
    ],
    examples: [OWN_PROBLEM],
    open: true,
  },
  beta: {
    kind: 'number',
    group: 'model',
    label: 'Dispersion order',
    symbol: '\\beta',
    help: '2 is ordinary diffusion.',
    default: 1.8,
    slider: { min: 1.05, max: 2, step: 0.01 },
    limits: { min: 1.01, max: 2 },
    open: true,
  },
  betaAdv: {
    kind: 'number',
    group: 'model',
    label: 'Advection order',
    symbol: 'a',
    help: ({ operator }) =>
      operator === 'rl' ? '1 is ordinary advection.' : 'This Riesz term only damps or amplifies.',
    default: 0.8,
    slider: ({ operator }) => ({ min: 0.05, max: operator === 'rl' ? 1 : 0.95, step: 0.01 }),
    limits: ({ operator }) => ({ min: 0.01, max: operator === 'rl' ? 1 : 0.99 }),
    examples: ['ex1', 'ex3', 'ex4', 'ex5', OWN_PROBLEM],
    shown: ({ velocity }) => velocity !== '0',
    open: true,
  },
  T: {
    kind: 'number',
    group: 'model',
    label: 'Final time',
    symbol: 'T',
    help: 'One polynomial spans the whole interval.',
    default: 1,
    slider: { min: 0.1, max: 3, step: 0.05 },
    limits: { above: 0, max: 10 },
    open: true,
  },
  length: {
    kind: 'number',
    group: 'model',
    label: 'Length',
    symbol: '\\ell',
    help: 'The domain runs from 0 to here.',
    default: 1,
    slider: { min: 0.5, max: 3, step: 0.05 },
    limits: { min: 0.1, max: 10 },
    examples: ['ex4', OWN_PROBLEM],
  },
  method: {
    kind: 'choice',
    group: 'method',
    label: 'Method',
    help: 'Zero the residual at points, or its moments.',
    default: 'petrovGalerkin',
    options: [
      { id: 'collocation', label: 'Collocation' },
      { id: 'petrovGalerkin', label: 'Petrov-Galerkin' },
    ],
    open: true,
  },
  degree: {
    kind: 'number',
    group: 'method',
    label: 'Degree',
    symbol: 'M',
    help: 'Of the Chebyshev series, in x and in t.',
    default: 12,
    slider: { min: 1, max: 16 },
    limits: { min: 1, max: 20 },
    whole: true,
    open: true,
  },
  probeX: probeParameter<Values>(
    'x',
    ({ length }) => length / 2,
    ({ length }) => ({ min: 0, max: length }),
  ),
  probeT: probeParameter<Values>(
    't',
    ({ T }) => T,
    ({ T }) => ({ min: 0, max: T }),
  ),
  velocity: datum('Velocity', 'v(x,t)', 'The coefficient of the advection term.', ['x', 't'], '0.5'),
  diffusivity: datum('Diffusivity', 'k(x,t)', 'Positive inside the domain.', ['x', 't'], '0.1'),
  source: datum('Source', 'f(x,t)', 'It may be singular on the edges.', ['x', 't']),
  reaction: datum('Reaction', 'r(x,t,u)', 'A source that depends on the solution.', ['x', 't', 'u']),
  initial: datum('Initial value', 'u(x,0)', 'The method meets it only approximately.', ['x'], 'sin(pi*x/length)^4'),
  boundaryLeft: datum('Left boundary value', 'u(0,t)', 'The method meets it exactly.', ['t']),
  boundaryRight: datum('Right boundary value', 'u(\\ell,t)', 'The method meets it exactly.', ['t']),
  exact: exactParameter(['x', 't']),
};
