import type { ParameterSet } from '../../engine/parameter';

/** The values that state the equation. */
export interface ProblemValues {
  beta: number;
  T: number;
  dim: '1' | '2';
  timeFactor: string;
  source: string;
  initial: string;
  weight: string;
}

export const problemParameters: ParameterSet<ProblemValues> = {
  beta: {
    kind: 'number',
    group: 'model',
    label: 'Space order',
    symbol: '\\beta',
    help: '2 gives the ordinary Laplacian.',
    default: 1.2,
    slider: { min: 1.01, max: 2, step: 0.01 },
    limits: { above: 1, max: 2 },
    open: true,
  },
  T: {
    kind: 'number',
    group: 'model',
    label: 'Final time',
    symbol: 'T',
    help: 'How long the sensors record.',
    default: 1,
    slider: { min: 0.1, max: 3 },
    limits: { min: 0.001, max: 100 },
  },
  dim: {
    kind: 'choice',
    group: 'model',
    label: 'Domain',
    help: 'The unit interval or square, with insulated walls.',
    default: '1',
    options: [
      { id: '1', label: 'Interval' },
      { id: '2', label: 'Square' },
    ],
  },
  timeFactor: {
    kind: 'formula',
    group: 'problem',
    label: 'True time factor',
    symbol: 'p',
    help: 'With data of your own, empty it to hide the errors.',
    default: 'exp(-t)',
    variables: ['t'],
    optional: true,
  },
  source: {
    kind: 'formula',
    group: 'problem',
    label: 'Shape of the source',
    symbol: 'f',
    help: 'Should not vanish at the sensor.',
    default: 'x^2',
    variables: ['x', 'y'],
  },
  initial: {
    kind: 'formula',
    group: 'problem',
    label: 'Initial value',
    symbol: 'u_0',
    help: 'On the interval, y is 0.',
    default: '0',
    variables: ['x', 'y'],
  },
  weight: {
    kind: 'formula',
    group: 'problem',
    label: 'Weight of the orders',
    symbol: '\\omega',
    help: 'In the order s, from 0 to 1. Must not be negative.',
    default: 'gamma(5-s)',
    variables: ['s'],
  },
};
