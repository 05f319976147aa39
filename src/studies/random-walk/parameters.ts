import { seedParameter } from '../../engine/common-parameters';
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
  alpha: {
    kind: 'number',
    label: 'Order of the waits',
    symbol: String.raw`\alpha`,
    help: 'Below 1, some rests are so long that the mean wait is infinite.',
    group: 'model',
    open: true,
    default: 0.6,
    slider: { min: 0.2, max: 1, step: 0.01 },
    limits: { min: 0.2, max: 1 },
  },
  beta: {
    kind: 'number',
    label: 'Order of the jumps',
    symbol: String.raw`\beta`,
    help: 'Below 2, some jumps are so long that their variance is infinite.',
    group: 'model',
    open: true,
    default: 2,
    slider: { min: 0.5, max: 2, step: 0.01 },
    limits: { min: 0.5, max: 2 },
  },
  T: {
    kind: 'number',
    label: 'Final time',
    symbol: 'T',
    help: 'When the walkers are counted.',
    group: 'model',
    default: 1,
    slider: { min: 0.1, max: 10, scale: 'log' },
    limits: { above: 0 },
  },
  walkers: {
    kind: 'number',
    label: 'Walkers',
    help: 'The sampling error falls like the square root of their number.',
    group: 'method',
    open: true,
    default: 2000,
    slider: { min: 100, max: 50000, scale: 'log' },
    limits: { min: 1 },
    whole: true,
  },
  steps: {
    kind: 'number',
    label: 'Jumps per walker',
    symbol: 'n',
    help: 'A walker makes n/Γ(1 + α) jumps on average. More and smaller jumps approach the limit.',
    group: 'method',
    open: true,
    default: 50,
    slider: { min: 5, max: 500, scale: 'log' },
    limits: { min: 1 },
    whole: true,
  },
  seed: { ...seedParameter<Values>(), group: 'method', open: true },
  probeX: {
    kind: 'number',
    label: 'Probe position',
    symbol: 'x',
    help: 'Where the limit density is read. Any finite number may be typed.',
    group: 'probe',
    default: 1,
    slider: { min: -10, max: 10 },
    limits: {},
  },
};
