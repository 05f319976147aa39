import { probeParameter, probeTimeParameter } from '../../engine/common-parameters';
import {
  boundaryParameter,
  exactParameter,
  formulaParameter,
  initialParameter,
  sourceParameter,
} from '../../engine/formula-parameters';
import { degreeParameter } from '../../engine/grid-parameters';
import { finalTimeParameter, lengthParameter, spaceOrderParameter } from '../../engine/model-parameters';
import type { ParameterSet } from '../../engine/parameter';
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
    open: true,
    examples: [OWN_PROBLEM],
  },
  beta: spaceOrderParameter({
    label: 'Dispersion order',
    help: '2 is ordinary diffusion.',
    default: 1.8,
    slider: { min: 1.05, max: 2, step: 0.01 },
    limits: { min: 1.01, max: 2 },
  }),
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
    open: true,
    examples: ['ex1', 'ex3', 'ex4', 'ex5', OWN_PROBLEM],
    shown: ({ velocity }) => velocity !== '0',
  },
  T: finalTimeParameter({
    help: 'One polynomial spans the whole interval.',
    default: 1,
    slider: { min: 0.1, max: 3, step: 0.05 },
    limits: { above: 0, max: 10 },
    open: true,
  }),
  length: lengthParameter({
    symbol: String.raw`\ell`,
    default: 1,
    slider: { min: 0.5, max: 3, step: 0.05 },
    limits: { min: 0.1, max: 10 },
    examples: ['ex4', OWN_PROBLEM],
  }),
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
  degree: degreeParameter({
    symbol: 'M',
    help: 'Of the Chebyshev series, in x and in t.',
    default: 12,
    slider: { min: 1, max: 16 },
    limits: { min: 1, max: 20 },
  }),
  probeX: probeParameter(
    'x',
    ({ length }) => length / 2,
    ({ length }) => ({ min: 0, max: length }),
  ),
  probeT: probeTimeParameter(),
  velocity: formulaParameter({
    label: 'Velocity',
    symbol: 'v',
    help: 'The coefficient of the advection term.',
    variables: ['x', 't'],
    default: '0.5',
  }),
  diffusivity: formulaParameter({
    label: 'Diffusivity',
    symbol: 'k',
    help: 'Positive inside the domain.',
    variables: ['x', 't'],
    default: '0.1',
  }),
  source: sourceParameter({ help: 'It may be singular on the edges.', variables: ['x', 't'] }),
  reaction: formulaParameter({
    label: 'Reaction',
    symbol: 'r',
    help: 'A source that depends on the solution.',
    variables: ['x', 't', 'u'],
  }),
  initial: initialParameter({
    help: 'The method meets it only approximately.',
    variables: ['x'],
    default: 'sin(pi*x/length)^4',
  }),
  boundaryLeft: boundaryParameter('Left', { symbol: 'u(0,t)', help: 'The method meets it exactly.' }),
  boundaryRight: boundaryParameter('Right', { symbol: String.raw`u(\ell,t)`, help: 'The method meets it exactly.' }),
  exact: exactParameter({ variables: ['x', 't'] }),
};
