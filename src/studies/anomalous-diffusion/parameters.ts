import { probeParameter } from '../../engine/common-parameters';
import type { ParameterSet } from '../../engine/parameter';

export type Values = {
  alpha: number;
  beta: number;
  kappa: number;
  T: number;
  length: number;
  boundary: 'dirichlet' | 'neumann';
  probeX: number;
  probeT: number;
  modes: number;
  initial: string;
  source: string;
};

const PROBE_X = 0.5;
const PROBE_T = 0.02;

export const parameters: ParameterSet<Values> = {
  alpha: {
    kind: 'number',
    label: 'Time order',
    symbol: String.raw`\alpha`,
    help: 'Below 1 the medium remembers; above 1 it carries waves.',
    group: 'model',
    open: true,
    default: 0.6,
    slider: { min: 0.05, max: 2, step: 0.01 },
    limits: { min: 0.05, max: 2 },
  },
  beta: {
    kind: 'number',
    label: 'Space order',
    symbol: String.raw`\beta`,
    help: 'The spectral power of the Laplacian. Below 2, particles make long jumps.',
    group: 'model',
    open: true,
    default: 2,
    slider: { min: 0.2, max: 2, step: 0.01 },
    limits: { min: 0.2, max: 2 },
  },
  kappa: {
    kind: 'number',
    label: 'Diffusivity',
    symbol: String.raw`\kappa`,
    help: 'Scales the rate of every mode.',
    group: 'model',
    default: 1,
    slider: { min: 0.01, max: 10, scale: 'log' },
    limits: { above: 0 },
  },
  T: {
    kind: 'number',
    label: 'Final time',
    symbol: 'T',
    help: 'Where the surface ends.',
    group: 'model',
    open: true,
    default: 0.1,
    slider: { min: 0.001, max: 10, scale: 'log' },
    limits: { above: 0 },
  },
  length: {
    kind: 'number',
    label: 'Length',
    symbol: 'L',
    help: 'The domain runs from 0 to L.',
    group: 'model',
    default: 1,
    slider: { min: 0.5, max: 5 },
    limits: { above: 0 },
  },
  boundary: {
    kind: 'choice',
    label: 'Ends',
    help: 'Absorbing ends hold u at zero (Dirichlet); reflecting ends let nothing out (Neumann).',
    group: 'model',
    open: true,
    default: 'dirichlet',
    options: [
      { id: 'dirichlet', label: 'Absorbing' },
      { id: 'neumann', label: 'Reflecting' },
    ],
  },
  probeX: probeParameter(
    'x',
    ({ length }) => (length > PROBE_X ? PROBE_X : length / 2),
    ({ length }) => ({ min: 0, max: length }),
  ),
  // The series holds at any time, so T bounds the surface but not the probe.
  probeT: {
    ...probeParameter<Values>('t', PROBE_T, ({ T }) => ({ min: 0, max: Math.max(T, PROBE_T) })),
    help: 'The time of the probe and of the profile. A time beyond T may be typed.',
    open: true,
    limits: { min: 0 },
    clamp: false,
  },
  modes: {
    kind: 'number',
    label: 'Modes',
    symbol: 'N',
    help: 'The number of sines or cosines in the series.',
    group: 'grid',
    default: 256,
    slider: { min: 8, max: 1024, scale: 'log' },
    limits: { min: 1, max: 8192 },
    whole: true,
  },
  initial: {
    kind: 'formula',
    label: 'Initial value',
    symbol: 'u_0(x)',
    help: 'The profile at t = 0, released from rest.',
    group: 'problem',
    default: 'exp(-((x-0.5)/0.05)^2)',
    variables: ['x'],
  },
  source: {
    kind: 'formula',
    label: 'Source',
    symbol: 'f(x)',
    help: 'A steady supply, switched on at t = 0.',
    group: 'problem',
    default: '0',
    variables: ['x'],
  },
};
