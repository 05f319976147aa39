import { probeParameter, probeTimeParameter } from '../../engine/common-parameters';
import {
  boundaryParameter,
  exactParameter,
  initialParameter,
  orderWeightParameter,
  sourceParameter,
} from '../../engine/formula-parameters';
import { orderNodesParameter, spaceDegreeParameter, timeDegreeParameter } from '../../engine/grid-parameters';
import { finalTimeParameter, spaceOrderParameter } from '../../engine/model-parameters';
import type { ParameterSet } from '../../engine/parameter';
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
    open: true,
    examples: [OWN_PROBLEM],
  },
  beta: spaceOrderParameter({ default: 1.8, slider: { min: 1.05, max: 2, step: 0.01 }, limits: { min: 1.01, max: 2 } }),
  epsilon: {
    kind: 'number',
    group: 'model',
    label: 'Space coefficient',
    symbol: String.raw`\varepsilon`,
    help: (values) => (isComplex(values) ? 'The strength of dispersion, of either sign.' : 'The diffusivity.'),
    default: 1,
    slider: (values) => (isComplex(values) ? { min: -2, max: 2, step: 0.05 } : { min: 0.01, max: 2, scale: 'log' }),
    limits: (values) => (isComplex(values) ? {} : { above: 0 }),
    open: true,
    examples: [OWN_PROBLEM],
  },
  T: finalTimeParameter({
    help: 'One polynomial spans the whole interval.',
    default: 0.5,
    slider: { min: 0.1, max: 1, step: 0.01 },
    limits: { above: 0, max: 10 },
  }),
  degreeX: spaceDegreeParameter({ default: 8, slider: { min: 2, max: 32 }, limits: { min: 2, max: 48 } }),
  degreeT: timeDegreeParameter({ default: 2, slider: { min: 1, max: 16 }, limits: { min: 1, max: 24 } }),
  nq: orderNodesParameter({
    help: 'Lobatto nodes in the order integral.',
    default: 12,
    slider: { min: 2, max: 24 },
    limits: { min: 2, max: 64 },
    open: true,
  }),
  probeX: probeParameter('x', 0, { min: -1, max: 1 }),
  probeT: probeTimeParameter(),
  weight: orderWeightParameter({ symbol: String.raw`\kappa`, default: '1' }),
  source: sourceParameter({ help: 'It may be singular on the edges.', variables: ['x', 't'], complex: isComplex }),
  initial: initialParameter({ variables: ['x'], complex: isComplex, default: 'cos(pi*x/2)' }),
  boundaryLeft: boundaryParameter('Left', {
    symbol: 'u(-1,t)',
    help: 'Overrides the initial value at t = 0.',
    complex: isComplex,
  }),
  boundaryRight: boundaryParameter('Right', {
    symbol: 'u(1,t)',
    help: 'Overrides the initial value at t = 0.',
    complex: isComplex,
  }),
  exact: exactParameter({ variables: ['x', 't'], complex: isComplex }),
};
