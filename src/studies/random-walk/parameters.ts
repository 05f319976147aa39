import { seedParameter } from '../../engine/common-parameters';
import { finalTimeParameter, spaceOrderParameter, timeOrderParameter } from '../../engine/model-parameters';
import type { ParameterSet } from '../../engine/parameter';

export type Values = {
  alpha: number;
  beta: number;
  T: number;
  walkers: number;
  steps: number;
  seed: number;
  probeX: number;
};

export const parameters: ParameterSet<Values> = {
  alpha: timeOrderParameter({
    label: 'Order of the waits',
    help: 'Below 1, the mean wait is infinite.',
    default: 0.6,
    slider: { min: 0.2, max: 1, step: 0.01 },
    limits: { min: 0.2, max: 1 },
  }),
  beta: spaceOrderParameter({
    label: 'Order of the jumps',
    help: 'Below 2, their variance is infinite.',
    default: 2,
    slider: { min: 0.5, max: 2, step: 0.01 },
    limits: { min: 0.5, max: 2 },
  }),
  T: finalTimeParameter({
    help: 'When the walkers are counted.',
    default: 1,
    slider: { min: 0.1, max: 10, scale: 'log' },
    limits: { above: 0 },
  }),
  walkers: {
    kind: 'number',
    group: 'method',
    label: 'Walkers',
    help: 'Four times as many halve the sampling error.',
    default: 2000,
    slider: { min: 100, max: 50000, scale: 'log' },
    limits: { min: 1 },
    whole: true,
    open: true,
  },
  steps: {
    kind: 'number',
    group: 'method',
    label: 'Jumps per walker',
    symbol: 'n',
    help: 'On average n/Γ(1 + α); more nears the limit.',
    default: 50,
    slider: { min: 5, max: 500, scale: 'log' },
    limits: { min: 1 },
    whole: true,
    open: true,
  },
  seed: seedParameter({ group: 'method', open: true }),
  probeX: {
    kind: 'number',
    group: 'probe',
    label: 'Probe position',
    symbol: 'x',
    help: 'Where the limit density is read.',
    default: 1,
    slider: { min: -10, max: 10 },
    limits: {},
  },
};
