import { exactParameter, probeParameter } from '../../engine/common-parameters';
import type { FormulaParameter, ParameterSet, Slider } from '../../engine/parameter';

export type Values = {
  alpha: number;
  spread: number;
  T: number;
  probeX: number;
  nx: number;
  nt: number;
  nq: number;
  boundary: 'dirichlet' | 'robin';
  length: number;
  terms: number;
  sMin: number;
  sMax: number;
  order: string;
  weight: string;
  diffusivity: string;
  reaction: string;
  source: string;
  initial: string;
  boundaryLeft: string;
  boundaryRight: string;
  robinLeft: string;
  robinRight: string;
  exact: string;
};

export const SLOPING_ORDER = 'alpha+spread*(x/length-0.5)';

/** How far an order may stray from [0, 1] by rounding. */
export const ORDER_ROUNDING = 1e-12;

/** The formulas that state the problem. */
export const DATA = [
  'order',
  'weight',
  'diffusivity',
  'reaction',
  'source',
  'initial',
  'boundaryLeft',
  'boundaryRight',
  'robinLeft',
  'robinRight',
] as const;

function formula(
  label: string,
  symbol: string,
  help: string,
  start: string,
  variables: string[],
): FormulaParameter<Values> {
  return { kind: 'formula', group: 'problem', label, symbol, help, default: start, variables };
}

function isNamed(name: RegExp): (values: Values) => boolean {
  return (values) => DATA.some((datum) => name.test(values[datum]));
}

/** While the order is the sloping one, the slider stops where it would leave [0, 1]. */
function spreadSlider({ order, alpha }: Values): Slider {
  const most = order === SLOPING_ORDER ? Math.max(0, 2 * Math.min(alpha, 1 - alpha)) : 1;
  return { min: -most, max: most, step: 0.01 };
}

const isRobin = ({ boundary }: Values): boolean => boundary === 'robin';
const END_HELP = 'The value of u at a Dirichlet end, or the inflow at a Robin end.';
const TRANSFER_HELP = 'Must not be negative; 0 prescribes the flux.';

export const parameters: ParameterSet<Values> = {
  alpha: {
    kind: 'number',
    group: 'model',
    label: 'Central order',
    symbol: '\\alpha',
    help: 'A sloping order’s value at the centre.',
    default: 0.5,
    slider: { min: 0, max: 1, step: 0.01 },
    limits: {},
    open: true,
    shown: isNamed(/alpha|α/),
  },
  spread: {
    kind: 'number',
    group: 'model',
    label: 'Spread of the order',
    symbol: '\\Delta\\theta',
    help: 'Its rise from the left end to the right.',
    default: 0.6,
    slider: spreadSlider,
    limits: {},
    open: true,
    shown: isNamed(/spread/),
  },
  T: {
    kind: 'number',
    group: 'model',
    label: 'Final time',
    symbol: 'T',
    help: 'The errors are measured here.',
    default: 0.99,
    slider: { min: 0.05, max: 10, scale: 'log' },
    limits: { above: 0, max: 100 },
    open: true,
  },
  probeX: probeParameter('x', 0.5, ({ length }) => ({ min: 0, max: length })),
  nx: {
    kind: 'number',
    group: 'grid',
    label: 'Space intervals',
    symbol: 'n_x',
    help: 'Doubling them quarters the space error.',
    default: 40,
    slider: { min: 4, max: 200 },
    limits: { min: 2, max: 2000 },
    whole: true,
    open: true,
  },
  nt: {
    kind: 'number',
    group: 'grid',
    label: 'Time steps',
    symbol: 'n_t',
    help: 'Any number of them is stable.',
    default: 100,
    slider: { min: 2, max: 500, scale: 'log' },
    limits: { min: 1, max: 5000 },
    whole: true,
    open: true,
  },
  nq: {
    kind: 'number',
    group: 'grid',
    label: 'Order nodes',
    symbol: 'n_q',
    help: 'Gauss nodes for the integral over s.',
    default: 16,
    slider: { min: 2, max: 32 },
    limits: { min: 1, max: 64 },
    whole: true,
    open: true,
  },
  boundary: {
    kind: 'choice',
    group: 'problem',
    label: 'End conditions',
    help: 'Dirichlet ends fix the value; Robin ends tie the flux to it.',
    default: 'dirichlet',
    options: [
      { id: 'dirichlet', label: 'Dirichlet' },
      { id: 'robin', label: 'Robin' },
    ],
  },
  length: {
    kind: 'number',
    group: 'problem',
    label: 'Length',
    symbol: 'l',
    help: 'The equation holds for 0 < x < l.',
    default: 1,
    limits: { above: 0 },
  },
  terms: {
    kind: 'number',
    group: 'problem',
    label: 'Number of terms',
    symbol: 'm',
    help: 'The index r of the order and the weight runs from 1 to m.',
    default: 1,
    limits: { min: 1, max: 20 },
    whole: true,
  },
  sMin: {
    kind: 'number',
    group: 'problem',
    label: 'Lower limit of s',
    symbol: 's_{\\min}',
    help: 'Where the integral over s starts.',
    default: 0,
    limits: {},
  },
  sMax: {
    kind: 'number',
    group: 'problem',
    label: 'Upper limit of s',
    symbol: 's_{\\max}',
    help: 'Where the integral over s ends.',
    default: 1,
    limits: {},
  },
  order: formula('Order', '\\theta_r', 'Must stay between 0 and 1.', SLOPING_ORDER, ['x', 's', 'r']),
  weight: formula('Weight', 'w_r', 'Must not be negative, and needs a positive total at each x.', '1', ['x', 's', 'r']),
  diffusivity: formula('Diffusivity', 'k', 'Must be positive.', '0.01', ['x', 't']),
  reaction: formula('Decay rate', 'q', 'Must not be negative.', '0', ['x', 't']),
  source: formula('Source', 'f', 'It is never evaluated at t = 0, so it may be singular there.', '0', ['x', 't']),
  initial: formula('Initial value', 'u_0', 'The profile at t = 0.', 'sin(2*pi*x/length)^2', ['x']),
  boundaryLeft: formula('Left end data', '\\mu_1', END_HELP, '0', ['t']),
  boundaryRight: formula('Right end data', '\\mu_2', END_HELP, '0', ['t']),
  robinLeft: { ...formula('Left transfer rate', 'b_1', TRANSFER_HELP, '1', ['t']), shown: isRobin },
  robinRight: { ...formula('Right transfer rate', 'b_2', TRANSFER_HELP, '1', ['t']), shown: isRobin },
  exact: exactParameter(['x', 't']),
};
