import { exactParameter, probeParameter } from '../../engine/common-parameters';
import type { FormulaParameter, ParameterSet } from '../../engine/parameter';
import { OWN_PROBLEM } from '../../engine/study';

export type Values = {
  equation: 'diffusion' | 'burgers' | 'schrodinger';
  beta: number;
  epsilon: number;
  T: number;
  degreeX: number;
  degreeT: number;
  nq: number;
  probeX: number;
  probeT: number;
  weight: string;
  source: string;
  initial: string;
  boundaryLeft: string;
  boundaryRight: string;
  exact: string;
};

export function isComplex({ equation }: Values): boolean {
  return equation === 'schrodinger';
}

function datum(label: string, symbol: string, help: string, variables: string[]): FormulaParameter<Values> {
  return { kind: 'formula', group: 'problem', label, symbol, help, variables, default: '0', complex: isComplex };
}

export const parameters: ParameterSet<Values> = {
  equation: {
    kind: 'choice',
    group: 'model',
    label: 'Equation',
    help: 'Burgers and Schrödinger are nonlinear.',
    default: 'diffusion',
    options: [
      { id: 'diffusion', label: 'Diffusion' },
      { id: 'burgers', label: 'Burgers' },
      { id: 'schrodinger', label: 'Schrödinger' },
    ],
    examples: [OWN_PROBLEM],
    open: true,
  },
  beta: {
    kind: 'number',
    group: 'model',
    label: 'Space order',
    symbol: '\\beta',
    help: 'Riesz order; 2 is the second derivative.',
    default: 1.8,
    slider: { min: 1.05, max: 2, step: 0.01 },
    limits: { min: 1.01, max: 2 },
    open: true,
  },
  epsilon: {
    kind: 'number',
    group: 'model',
    label: 'Space coefficient',
    symbol: '\\varepsilon',
    help: (values) => (isComplex(values) ? 'The strength of dispersion, of either sign.' : 'The diffusivity.'),
    default: 1,
    slider: (values) => (isComplex(values) ? { min: -2, max: 2, step: 0.05 } : { min: 0.01, max: 2, scale: 'log' }),
    limits: (values) => (isComplex(values) ? {} : { above: 0 }),
    examples: [OWN_PROBLEM],
    open: true,
  },
  T: {
    kind: 'number',
    group: 'model',
    label: 'Final time',
    symbol: 'T',
    help: 'One polynomial spans the whole interval.',
    default: 0.5,
    slider: { min: 0.1, max: 1, step: 0.01 },
    limits: { above: 0, max: 10 },
  },
  degreeX: {
    kind: 'number',
    group: 'method',
    label: 'Degree in space',
    symbol: 'N',
    help: 'Of the polynomial in x.',
    default: 8,
    slider: { min: 2, max: 32 },
    limits: { min: 2, max: 48 },
    whole: true,
    open: true,
  },
  degreeT: {
    kind: 'number',
    group: 'method',
    label: 'Degree in time',
    symbol: 'M',
    help: 'Of the polynomial in t.',
    default: 2,
    slider: { min: 1, max: 16 },
    limits: { min: 1, max: 24 },
    whole: true,
    open: true,
  },
  nq: {
    kind: 'number',
    group: 'method',
    label: 'Orders sampled',
    symbol: 'n_q',
    help: 'Lobatto nodes in the order integral.',
    default: 12,
    slider: { min: 2, max: 24 },
    limits: { min: 2, max: 64 },
    whole: true,
    open: true,
  },
  probeX: probeParameter('x', 0, () => ({ min: -1, max: 1 })),
  probeT: probeParameter<Values>(
    't',
    ({ T }) => T,
    ({ T }) => ({ min: 0, max: T }),
  ),
  weight: {
    kind: 'formula',
    group: 'problem',
    label: 'Weight of the orders',
    symbol: '\\kappa(s)',
    help: 'How much each order s in [0, 1] counts.',
    default: '1',
    variables: ['s'],
  },
  source: datum('Source', 'f(x,t)', 'It may be singular on the edges.', ['x', 't']),
  initial: { ...datum('Initial value', 'u(x,0)', 'The solution at the start.', ['x']), default: 'cos(pi*x/2)' },
  boundaryLeft: datum('Left boundary value', 'u(-1,t)', 'Overrides the initial value at t = 0.', ['t']),
  boundaryRight: datum('Right boundary value', 'u(1,t)', 'Overrides the initial value at t = 0.', ['t']),
  exact: { ...exactParameter(['x', 't']), complex: isComplex },
};
