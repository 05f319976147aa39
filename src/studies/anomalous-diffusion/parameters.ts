import { probeParameter } from '../../engine/common-parameters';
import { initialParameter, sourceParameter } from '../../engine/formula-parameters';
import { modesParameter } from '../../engine/grid-parameters';
import {
  finalTimeParameter,
  lengthParameter,
  spaceOrderParameter,
  timeOrderParameter,
} from '../../engine/model-parameters';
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
  alpha: timeOrderParameter({
    help: 'Below 1 it has memory; above 1, waves.',
    default: 0.6,
    slider: { min: 0.05, max: 2, step: 0.01 },
    limits: { min: 0.05, max: 2 },
  }),
  beta: spaceOrderParameter({
    help: 'Below 2, particles make long jumps.',
    default: 2,
    slider: { min: 0.2, max: 2, step: 0.01 },
    limits: { min: 0.2, max: 2 },
  }),
  kappa: {
    kind: 'number',
    group: 'model',
    label: 'Diffusivity',
    symbol: String.raw`\kappa`,
    help: 'Scales the rate of every mode.',
    default: 1,
    slider: { min: 0.01, max: 10, scale: 'log' },
    limits: { above: 0 },
  },
  T: finalTimeParameter({
    help: 'Where the surface ends.',
    default: 0.1,
    slider: { min: 0.001, max: 10, scale: 'log' },
    limits: { above: 0 },
    open: true,
  }),
  length: lengthParameter({ default: 1, slider: { min: 0.5, max: 5 }, limits: { above: 0 } }),
  boundary: {
    kind: 'choice',
    group: 'model',
    label: 'Ends',
    help: 'Hold u at zero, or let nothing out.',
    default: 'dirichlet',
    options: [
      { id: 'dirichlet', label: 'Absorbing' },
      { id: 'neumann', label: 'Reflecting' },
    ],
    open: true,
  },
  probeX: probeParameter(
    'x',
    ({ length }) => (length > PROBE_X ? PROBE_X : length / 2),
    ({ length }) => ({ min: 0, max: length }),
  ),
  // The series holds at any time, so T bounds the surface but not the probe.
  probeT: probeParameter('t', PROBE_T, ({ T }) => ({ min: 0, max: Math.max(T, PROBE_T) }), {
    help: 'Also the time of the profile. It may exceed T.',
    limits: { min: 0 },
    clamp: false,
    open: true,
  }),
  modes: modesParameter({
    help: 'The number of sines or cosines in the series.',
    default: 256,
    slider: { min: 8, max: 1024, scale: 'log' },
    limits: { min: 1, max: 8192 },
  }),
  initial: initialParameter({
    help: 'The profile at t = 0, released from rest.',
    variables: ['x'],
    default: 'exp(-((x-0.5)/0.05)^2)',
  }),
  source: sourceParameter({ help: 'A steady supply, switched on at t = 0.', variables: ['x'] }),
};
