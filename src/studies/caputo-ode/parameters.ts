import { probeTimeParameter } from '../../engine/common-parameters';
import { exactParameter, formulaParameter } from '../../engine/formula-parameters';
import { timeStepsParameter } from '../../engine/grid-parameters';
import { finalTimeParameter, freeConstantParameter, timeOrderParameter } from '../../engine/model-parameters';
import type { ParameterSet } from '../../engine/parameter';
import { exactWhileIntact } from '../../engine/solved-example';
import { OWN_PROBLEM } from '../../engine/study';

export type Method = 'quadratic' | 'l1' | 'adams';

export type Values = {
  alpha: number;
  T: number;
  u0: number;
  c: number;
  method: Method;
  start: 'coupled' | 'exact';
  nt: number;
  probeT: number;
  f: string;
  exact: string;
};

const CONSTANTS = ['alpha', 'c', 'T', 'u0'];

const RELAXATION = '-c*u';

export const parameters: ParameterSet<Values> = {
  alpha: timeOrderParameter({
    default: 0.6,
    slider: { min: 0.01, max: 0.99, step: 0.01 },
    limits: { min: 0.001, max: 1 },
  }),
  T: finalTimeParameter({
    default: 1,
    slider: { min: 0.1, max: 5 },
    limits: ({ example }) => ({ above: 0, max: example === OWN_PROBLEM ? 1000 : 10 }),
    open: true,
  }),
  u0: {
    kind: 'number',
    group: 'model',
    label: 'Initial value',
    symbol: 'u_0',
    help: 'The value of u at t = 0.',
    default: ({ example }) => (example === OWN_PROBLEM ? 1 : 0),
    slider: { min: -5, max: 5 },
    limits: {},
    open: true,
    examples: [OWN_PROBLEM],
  },
  c: freeConstantParameter({
    help: 'For your formulas; at first, the decay rate.',
    default: 1,
    slider: { min: -5, max: 50 },
    limits: {},
    examples: [OWN_PROBLEM],
  }),
  method: {
    kind: 'choice',
    group: 'method',
    label: 'Method',
    help: 'Adams is explicit; the other two are implicit.',
    default: 'quadratic',
    options: [
      { id: 'quadratic', label: 'Quadratic' },
      { id: 'l1', label: 'L1' },
      { id: 'adams', label: 'Adams' },
    ],
    open: true,
  },
  start: {
    kind: 'choice',
    group: 'method',
    label: 'First two steps',
    help: 'Solve for them, or copy the exact solution.',
    default: 'coupled',
    options: [
      { id: 'coupled', label: 'Solved together' },
      { id: 'exact', label: 'Exact' },
    ],
    shown: ({ method }) => method === 'quadratic',
  },
  nt: timeStepsParameter({
    default: 128,
    slider: { min: 4, max: 4096, scale: 'log' },
    limits: { min: 2, max: 65536 },
    open: true,
  }),
  probeT: probeTimeParameter(),
  f: formulaParameter({
    label: 'Right-hand side',
    symbol: 'f',
    help: 'It should be Lipschitz in u.',
    variables: ['t', 'u'],
    constants: CONSTANTS,
    default: RELAXATION,
  }),
  exact: exactParameter({
    variables: ['t'],
    constants: CONSTANTS,
    default: exactWhileIntact<Values>('ml(alpha,1,-c*t^alpha)', { f: RELAXATION }),
  }),
};
