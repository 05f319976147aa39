import { probeParameter } from '../../engine/common-parameters';
import { exactParameter, formulaParameter, initialParameter, sourceParameter } from '../../engine/formula-parameters';
import { spaceIntervalsParameter, timeStepsParameter } from '../../engine/grid-parameters';
import {
  finalTimeParameter,
  lowerEndParameter,
  spaceOrderParameter,
  upperEndParameter,
} from '../../engine/model-parameters';
import type { ParameterSet } from '../../engine/parameter';

export type Values = {
  beta: number;
  kappa: number;
  lambda: number;
  rho: number;
  x0: number;
  c: number;
  T: number;
  nt: number;
  nx: number;
  xMin: number;
  xMax: number;
  probeX: number;
  initial: string;
  initialV: string;
  source: string;
  sourceV: string;
  exact: string;
  exactV: string;
};

export const MOST_STEPS = 20000;

const SLIDER_REACH = 60;
const COMPLEX_HELP = 'It may be complex.';

export const parameters: ParameterSet<Values> = {
  beta: spaceOrderParameter({ default: 1.5, slider: { min: 1.02, max: 2, step: 0.01 }, limits: { above: 1, max: 2 } }),
  kappa: {
    kind: 'number',
    group: 'model',
    label: 'Dispersion',
    symbol: String.raw`\gamma`,
    help: 'Speed and spreading. In formulas: kappa.',
    default: 1,
    slider: { min: 0.2, max: 2 },
    limits: { above: 0, max: 100 },
  },
  lambda: {
    kind: 'number',
    group: 'model',
    label: 'Nonlinearity',
    symbol: String.raw`\lambda`,
    help: 'Positive focuses; negative spreads.',
    default: 2,
    slider: { min: -4, max: 4 },
    limits: { min: -100, max: 100 },
    open: true,
  },
  rho: {
    kind: 'number',
    group: 'model',
    label: 'Coupling',
    symbol: String.raw`\rho`,
    help: 'How strongly each wave feels the other.',
    default: 1,
    slider: { min: -1, max: 3 },
    limits: { min: -100, max: 100 },
    open: true,
    shown: ({ initialV, sourceV }) => initialV !== '0' || sourceV !== '0',
  },
  x0: {
    kind: 'number',
    group: 'model',
    label: 'Starting offset',
    symbol: 'x_0',
    help: 'In the examples, u starts at −x₀ and v at x₀.',
    default: 5,
    slider: { min: 0, max: 10 },
    limits: {},
  },
  c: {
    kind: 'number',
    group: 'model',
    label: 'Carrier wave number',
    symbol: 'c',
    help: 'It sets the speed of the examples’ packets.',
    default: 3,
    slider: { min: 0, max: 5 },
    limits: {},
    open: true,
  },
  T: finalTimeParameter({
    help: 'How long the waves travel.',
    default: 1,
    slider: { min: 0.1, max: 10, step: 0.1 },
    limits: { above: 0, max: 1000 },
    open: true,
  }),
  nt: timeStepsParameter({
    help: 'Too few keep the mass, not the shape.',
    default: 100,
    slider: { min: 10, max: 2000, scale: 'log' },
    limits: { min: 1, max: MOST_STEPS },
    open: true,
  }),
  nx: spaceIntervalsParameter({
    help: 'Equal linear elements across the box.',
    default: 400,
    slider: { min: 50, max: 2000, scale: 'log' },
    limits: { min: 4, max: 4096 },
  }),
  xMin: lowerEndParameter('x', {
    help: 'Both waves vanish on and beyond it.',
    default: -20,
    slider: ({ xMax }) => ({ min: -SLIDER_REACH, max: Math.min(SLIDER_REACH, xMax - 1), step: 1 }),
    limits: {},
  }),
  xMax: upperEndParameter('x', {
    help: 'Both waves vanish on and beyond it.',
    default: 20,
    slider: ({ xMin }) => ({ min: Math.max(-SLIDER_REACH, xMin + 1), max: SLIDER_REACH, step: 1 }),
    limits: ({ xMin }) => ({ above: xMin }),
  }),
  probeX: probeParameter('x', 0, ({ xMin, xMax }) => ({ min: xMin, max: xMax })),
  initial: initialParameter({
    label: 'Initial value of u',
    help: COMPLEX_HELP,
    variables: ['x'],
    complex: true,
    default: 'sech(x)',
  }),
  initialV: formulaParameter({
    label: 'Initial value of v',
    symbol: 'v_0',
    help: COMPLEX_HELP,
    variables: ['x'],
    complex: true,
  }),
  source: sourceParameter({
    label: 'Source of u',
    symbol: 'f_u',
    help: COMPLEX_HELP,
    variables: ['x', 't'],
    complex: true,
  }),
  sourceV: formulaParameter({
    label: 'Source of v',
    symbol: 'f_v',
    help: COMPLEX_HELP,
    variables: ['x', 't'],
    complex: true,
  }),
  exact: exactParameter({ label: 'Exact u', variables: ['x', 't'], complex: true }),
  exactV: exactParameter({
    label: 'Exact v',
    help: 'Optional: 0 if only the exact u is given.',
    variables: ['x', 't'],
    complex: true,
  }),
};
