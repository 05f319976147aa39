import { probeParameter } from '../../engine/common-parameters';
import { exactParameter, formulaParameter, initialParameter, sourceParameter } from '../../engine/formula-parameters';
import { degreeParameter, timeStepsParameter } from '../../engine/grid-parameters';
import { finalTimeParameter, lengthParameter, timeOrderParameter } from '../../engine/model-parameters';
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
  return lengthParameter({
    label: `Length in ${axis}`,
    symbol: `L_${axis}`,
    help: `The box runs from 0 to this in ${axis}.`,
    default: 2 * Math.PI,
    slider: { min: 0.5, max: 20 },
    limits: { above: 0 },
    examples: [OWN_PROBLEM],
  });
}

export const parameters: ParameterSet<Values> = {
  alpha: timeOrderParameter({
    help: 'Below 1, memory damps the wave.',
    default: 0.5,
    slider: { min: 0.05, max: 1, step: 0.01 },
    limits: { min: 0.01, max: 1 },
  }),
  derivative: {
    kind: 'choice',
    group: 'model',
    label: 'Derivative',
    help: 'Riemann-Liouville adds a term in u₀.',
    default: 'caputo',
    options: [
      { id: 'caputo', label: 'Caputo' },
      { id: 'rl', label: 'Riemann-Liouville' },
    ],
    open: true,
  },
  strength: {
    kind: 'number',
    group: 'model',
    label: 'Strength',
    symbol: 's',
    help: 'The factor in front of the potential V.',
    default: 1,
    slider: { min: 0, max: 20 },
    limits: { min: -100, max: 100 },
    open: true,
  },
  T: finalTimeParameter({
    help: 'How long the wave evolves.',
    default: 1,
    slider: { min: 0.1, max: 5, step: 0.05 },
    limits: { above: 0, max: 100 },
  }),
  method: {
    kind: 'choice',
    group: 'method',
    label: 'Basis and boundary',
    help: 'The basis fixes the boundary condition too.',
    default: 'fourier',
    options: [
      { id: 'fourier', label: 'Fourier, periodic' },
      { id: 'legendre', label: 'Legendre, zero walls' },
    ],
    open: true,
  },
  nt: timeStepsParameter({
    help: 'Equal steps of the L1 scheme.',
    default: 100,
    slider: { min: 4, max: 10000, scale: 'log' },
    limits: { min: 1, max: 20000 },
    open: true,
  }),
  degree: degreeParameter({
    help: 'Fourier’s basis reaches wave number N/2.',
    default: 20,
    slider: { min: 4, max: 64 },
    limits: { min: 2, max: 64 },
  }),
  lengthX: side('x'),
  lengthY: side('y'),
  probeX: probeParameter('x', 1, ({ lengthX }) => ({ min: 0, max: lengthX })),
  probeY: probeParameter('y', 2, ({ lengthY }) => ({ min: 0, max: lengthY })),
  initial: initialParameter({
    help: 'It may be complex.',
    variables: ['x', 'y'],
    complex: true,
    default: 'exp(cos(x)+cos(y)-2)',
  }),
  potential: formulaParameter({
    label: 'Potential',
    symbol: 'V',
    help: 'Real; a constant one is much the fastest.',
    variables: ['x', 'y'],
    default: '1',
  }),
  source: sourceParameter({
    help: 'Fastest as a time factor times a shape.',
    variables: ['x', 'y', 't'],
    complex: true,
  }),
  exact: exactParameter({ variables: ['x', 'y', 't'], complex: true }),
};
