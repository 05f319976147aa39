import { exactParameter, probeParameter } from '../../engine/common-parameters';
import type { NumberParameter, ParameterSet } from '../../engine/parameter';
import { OWN_PROBLEM } from '../../engine/study';

export type Values = {
  alpha: number;
  derivative: 'caputo' | 'rl';
  strength: number;
  T: number;
  method: 'fourier' | 'legendre';
  nt: number;
  degree: number;
  lengthX: number;
  lengthY: number;
  probeX: number;
  probeY: number;
  initial: string;
  potential: string;
  source: string;
  exact: string;
};

/** Whether the derivative has the term u₀ t^(−α)/Γ(1 − α), which vanishes at α = 1. */
export function hasInitialTerm({ derivative, alpha }: Values): boolean {
  return derivative === 'rl' && alpha < 1;
}

function side(axis: string): NumberParameter<Values> {
  return {
    kind: 'number',
    label: `Length in ${axis}`,
    symbol: `L_${axis}`,
    help: `The box runs from 0 to this in ${axis}.`,
    group: 'problem',
    examples: [OWN_PROBLEM],
    default: 2 * Math.PI,
    slider: { min: 0.5, max: 20 },
    limits: { above: 0 },
  };
}

export const parameters: ParameterSet<Values> = {
  alpha: {
    kind: 'number',
    label: 'Time order',
    symbol: String.raw`\alpha`,
    help: 'Below 1, memory damps the wave.',
    group: 'model',
    open: true,
    default: 0.5,
    slider: { min: 0.05, max: 1, step: 0.01 },
    limits: { min: 0.01, max: 1 },
  },
  derivative: {
    kind: 'choice',
    label: 'Derivative',
    help: 'Riemann-Liouville adds a term in u₀.',
    group: 'model',
    open: true,
    default: 'caputo',
    options: [
      { id: 'caputo', label: 'Caputo' },
      { id: 'rl', label: 'Riemann-Liouville' },
    ],
  },
  strength: {
    kind: 'number',
    label: 'Strength',
    symbol: 's',
    help: 'The factor in front of the potential V.',
    group: 'model',
    open: true,
    default: 1,
    slider: { min: 0, max: 20 },
    limits: { min: -100, max: 100 },
  },
  T: {
    kind: 'number',
    label: 'Final time',
    symbol: 'T',
    help: 'How long the wave evolves.',
    group: 'model',
    default: 1,
    slider: { min: 0.1, max: 5, step: 0.05 },
    limits: { above: 0, max: 100 },
  },
  method: {
    kind: 'choice',
    label: 'Basis and boundary',
    help: 'The basis fixes the boundary condition too.',
    group: 'method',
    open: true,
    default: 'fourier',
    options: [
      { id: 'fourier', label: 'Fourier, periodic' },
      { id: 'legendre', label: 'Legendre, zero walls' },
    ],
  },
  nt: {
    kind: 'number',
    label: 'Time steps',
    symbol: 'n_t',
    help: 'Equal steps of the L1 scheme.',
    group: 'grid',
    open: true,
    default: 100,
    slider: { min: 4, max: 10000, scale: 'log' },
    limits: { min: 1, max: 20000 },
    whole: true,
  },
  degree: {
    kind: 'number',
    label: 'Degree',
    symbol: 'N',
    help: 'Fourier’s basis reaches wave number N/2.',
    group: 'grid',
    open: true,
    default: 20,
    slider: { min: 4, max: 64 },
    limits: { min: 2, max: 64 },
    whole: true,
  },
  lengthX: side('x'),
  lengthY: side('y'),
  probeX: probeParameter<Values>('x', 1, ({ lengthX }) => ({ min: 0, max: lengthX })),
  probeY: probeParameter<Values>('y', 2, ({ lengthY }) => ({ min: 0, max: lengthY })),
  initial: {
    kind: 'formula',
    label: 'Initial wave',
    symbol: 'u_0(x,y)',
    help: 'It may be complex.',
    group: 'problem',
    default: 'exp(cos(x)+cos(y)-2)',
    variables: ['x', 'y'],
    complex: true,
  },
  potential: {
    kind: 'formula',
    label: 'Potential',
    symbol: 'V(x,y)',
    help: 'Real; a constant one is much the fastest.',
    group: 'problem',
    default: '1',
    variables: ['x', 'y'],
  },
  source: {
    kind: 'formula',
    label: 'Source',
    symbol: 'f(x,y,t)',
    help: 'Fastest as a time factor times a shape.',
    group: 'problem',
    default: '0',
    variables: ['x', 'y', 't'],
    complex: true,
  },
  exact: { ...exactParameter<Values>(['x', 'y', 't']), complex: true },
};
