import { probeParameter } from '../../engine/common-parameters';
import {
  boundaryParameter,
  exactParameter,
  formulaParameter,
  initialParameter,
  orderWeightParameter,
  sourceParameter,
} from '../../engine/formula-parameters';
import { orderNodesParameter, spaceIntervalsParameter, timeStepsParameter } from '../../engine/grid-parameters';
import { finalTimeParameter, lengthParameter } from '../../engine/model-parameters';
import type { ParameterSet, Slider } from '../../engine/parameter';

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

function isNamed(name: RegExp): (values: Values) => boolean {
  return (values) => DATA.some((datum) => name.test(values[datum]));
}

/** While the order is the sloping one, the slider stops where it would leave [0, 1]. */
function spreadSlider({ order, alpha }: Values): Slider {
  const most = order === SLOPING_ORDER ? Math.max(0, 2 * Math.min(alpha, 1 - alpha)) : 1;
  return { min: -most, max: most, step: 0.01 };
}

const isRobin = ({ boundary }: Values): boolean => boundary === 'robin';
const END_HELP = 'The value of u, or at a Robin end the inflow.';
const TRANSFER_HELP = 'Must not be negative; 0 prescribes the flux.';

export const parameters: ParameterSet<Values> = {
  alpha: {
    kind: 'number',
    group: 'model',
    label: 'Central order',
    symbol: String.raw`\alpha`,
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
    symbol: String.raw`\Delta\theta`,
    help: 'Its rise from the left end to the right.',
    default: 0.6,
    slider: spreadSlider,
    limits: {},
    open: true,
    shown: isNamed(/spread/),
  },
  T: finalTimeParameter({
    help: 'The errors are measured here.',
    default: 0.99,
    slider: { min: 0.05, max: 10, scale: 'log' },
    limits: { above: 0, max: 100 },
    open: true,
  }),
  probeX: probeParameter('x', 0.5, ({ length }) => ({ min: 0, max: length })),
  nx: spaceIntervalsParameter({
    help: 'Doubling them quarters the space error.',
    default: 40,
    slider: { min: 4, max: 200 },
    limits: { min: 2, max: 2000 },
    open: true,
  }),
  nt: timeStepsParameter({
    help: 'Any number of them is stable.',
    default: 100,
    slider: { min: 2, max: 500, scale: 'log' },
    limits: { min: 1, max: 5000 },
    open: true,
  }),
  nq: orderNodesParameter({
    help: 'Gauss nodes for the integral over s.',
    default: 16,
    slider: { min: 2, max: 32 },
    limits: { min: 1, max: 64 },
    open: true,
  }),
  boundary: {
    kind: 'choice',
    group: 'problem',
    label: 'End conditions',
    help: 'Fix the value, or tie the flux to it.',
    default: 'dirichlet',
    options: [
      { id: 'dirichlet', label: 'Dirichlet' },
      { id: 'robin', label: 'Robin' },
    ],
  },
  length: lengthParameter({ symbol: 'l', default: 1, limits: { above: 0 } }),
  terms: {
    kind: 'number',
    group: 'problem',
    label: 'Number of terms',
    symbol: 'm',
    help: 'The index r in the formulas runs from 1 to m.',
    default: 1,
    limits: { min: 1, max: 20 },
    whole: true,
  },
  sMin: {
    kind: 'number',
    group: 'problem',
    label: 'Lower limit of s',
    symbol: String.raw`s_{\min}`,
    help: 'Where the integral over s starts.',
    default: 0,
    limits: {},
  },
  sMax: {
    kind: 'number',
    group: 'problem',
    label: 'Upper limit of s',
    symbol: String.raw`s_{\max}`,
    help: 'Where the integral over s ends.',
    default: 1,
    limits: {},
  },
  order: formulaParameter({
    label: 'Order',
    symbol: String.raw`\theta_r`,
    help: 'Must stay between 0 and 1.',
    variables: ['x', 's', 'r'],
    default: SLOPING_ORDER,
  }),
  weight: orderWeightParameter({
    symbol: 'w_r',
    help: 'Not negative, with a positive total at each x.',
    variables: ['x', 's', 'r'],
    default: '1',
  }),
  diffusivity: formulaParameter({
    label: 'Diffusivity',
    symbol: 'k',
    help: 'Must be positive.',
    variables: ['x', 't'],
    default: '0.01',
  }),
  reaction: formulaParameter({
    label: 'Decay rate',
    symbol: 'q',
    help: 'Must not be negative.',
    variables: ['x', 't'],
  }),
  source: sourceParameter({
    help: 'It may be singular at t = 0.',
    variables: ['x', 't'],
  }),
  initial: initialParameter({ variables: ['x'], default: 'sin(2*pi*x/length)^2' }),
  boundaryLeft: boundaryParameter('Left', { symbol: String.raw`\mu_1`, help: END_HELP }),
  boundaryRight: boundaryParameter('Right', { symbol: String.raw`\mu_2`, help: END_HELP }),
  robinLeft: formulaParameter({
    label: 'Left transfer rate',
    symbol: 'b_1',
    help: TRANSFER_HELP,
    variables: ['t'],
    default: '1',
    shown: isRobin,
  }),
  robinRight: formulaParameter({
    label: 'Right transfer rate',
    symbol: 'b_2',
    help: TRANSFER_HELP,
    variables: ['t'],
    default: '1',
    shown: isRobin,
  }),
  exact: exactParameter({ variables: ['x', 't'] }),
};
