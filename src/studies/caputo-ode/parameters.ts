import { exactParameter, probeParameter } from '../../engine/common-parameters';
import type { ParameterSet } from '../../engine/parameter';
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

/** The defaults of an equation with a known solution, which is dropped once the equation is changed. */
export function solvedEquation(f: string, exact: string): { f: string; exact: (values: Values) => string } {
  return { f, exact: (values) => (values.f === f ? exact : '') };
}

const relaxation = solvedEquation('-c*u', 'ml(alpha,1,-c*t^alpha)');

export const parameters: ParameterSet<Values> = {
  alpha: {
    kind: 'number',
    label: 'Order',
    symbol: String.raw`\alpha`,
    help: 'The order of Caputo’s derivative.',
    group: 'model',
    open: true,
    default: 0.6,
    slider: { min: 0.01, max: 0.99, step: 0.01 },
    limits: { min: 0.001, max: 1 },
  },
  T: {
    kind: 'number',
    label: 'Final time',
    symbol: 'T',
    help: 'The end of the last step.',
    group: 'model',
    open: true,
    default: 1,
    slider: { min: 0.1, max: 5 },
    limits: ({ example }) => ({ above: 0, max: example === OWN_PROBLEM ? 1000 : 10 }),
  },
  u0: {
    kind: 'number',
    label: 'Initial value',
    symbol: 'u_0',
    help: 'The value of u at t = 0.',
    group: 'model',
    open: true,
    examples: [OWN_PROBLEM],
    default: ({ example }) => (example === OWN_PROBLEM ? 1 : 0),
    slider: { min: -5, max: 5 },
    limits: {},
  },
  c: {
    kind: 'number',
    label: 'Free constant',
    symbol: 'c',
    help: 'For use in the formulas. In the default equation it is the rate of relaxation.',
    group: 'model',
    open: true,
    examples: [OWN_PROBLEM],
    default: 1,
    slider: { min: -5, max: 50 },
    limits: {},
  },
  method: {
    kind: 'choice',
    label: 'Method',
    help: 'The paper’s implicit parabolas, the implicit L1 formula, or the explicit Adams predictor-corrector.',
    group: 'method',
    open: true,
    default: 'quadratic',
    options: [
      { id: 'quadratic', label: 'Quadratic' },
      { id: 'l1', label: 'L1' },
      { id: 'adams', label: 'Adams' },
    ],
  },
  start: {
    kind: 'choice',
    label: 'First two steps',
    help: 'The first parabola needs two new values: solve for both at once, or copy them from the exact solution.',
    group: 'method',
    shown: ({ method }) => method === 'quadratic',
    default: 'coupled',
    options: [
      { id: 'coupled', label: 'Solved together' },
      { id: 'exact', label: 'Exact' },
    ],
  },
  nt: {
    kind: 'number',
    label: 'Time steps',
    symbol: 'n_t',
    help: 'The number of equal steps from 0 to T.',
    group: 'method',
    open: true,
    default: 128,
    slider: { min: 4, max: 4096, scale: 'log' },
    limits: { min: 2, max: 65536 },
    whole: true,
  },
  probeT: probeParameter(
    't',
    ({ T }) => T,
    ({ T }) => ({ min: 0, max: T }),
  ),
  f: {
    kind: 'formula',
    label: 'Right-hand side',
    symbol: 'f(t,u)',
    help: 'It should be Lipschitz in u.',
    group: 'problem',
    default: relaxation.f,
    variables: ['t', 'u'],
    constants: CONSTANTS,
  },
  exact: { ...exactParameter<Values>(['t'], relaxation.exact), symbol: 'u(t)', constants: CONSTANTS },
};
