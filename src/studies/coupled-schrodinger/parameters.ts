import { exactParameter, probeParameter } from '../../engine/common-parameters';
import type { FormulaParameter, ParameterSet } from '../../engine/parameter';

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

function formula(label: string, symbol: string, variables: string[], start: string): FormulaParameter<Values> {
  const help = `A formula in ${variables.join(' and ')}, which may be complex.`;
  return { kind: 'formula', label, symbol, help, group: 'problem', default: start, variables, complex: true };
}

export const parameters: ParameterSet<Values> = {
  beta: {
    kind: 'number',
    label: 'Space order',
    symbol: String.raw`\beta`,
    help: 'Of the Riesz derivative; 2 is classical.',
    group: 'model',
    open: true,
    default: 1.5,
    slider: { min: 1.02, max: 2, step: 0.01 },
    limits: { above: 1, max: 2 },
  },
  kappa: {
    kind: 'number',
    label: 'Dispersion',
    symbol: String.raw`\gamma`,
    help: 'Speed and spreading; kappa in formulas.',
    group: 'model',
    default: 1,
    slider: { min: 0.2, max: 2 },
    limits: { above: 0, max: 100 },
  },
  lambda: {
    kind: 'number',
    label: 'Nonlinearity',
    symbol: String.raw`\lambda`,
    help: 'Positive focuses; negative spreads.',
    group: 'model',
    open: true,
    default: 2,
    slider: { min: -4, max: 4 },
    limits: { min: -100, max: 100 },
  },
  rho: {
    kind: 'number',
    label: 'Coupling',
    symbol: String.raw`\rho`,
    help: 'How strongly each wave feels the other.',
    group: 'model',
    open: true,
    shown: ({ initialV, sourceV }) => initialV !== '0' || sourceV !== '0',
    default: 1,
    slider: { min: -1, max: 3 },
    limits: { min: -100, max: 100 },
  },
  x0: {
    kind: 'number',
    label: 'Starting offset',
    symbol: 'x_0',
    help: 'In the examples, u starts at −x₀ and v at x₀.',
    group: 'model',
    default: 5,
    slider: { min: 0, max: 10 },
    limits: {},
  },
  c: {
    kind: 'number',
    label: 'Carrier wave number',
    symbol: 'c',
    help: 'It sets the speed of the examples’ packets.',
    group: 'model',
    open: true,
    default: 3,
    slider: { min: 0, max: 5 },
    limits: {},
  },
  T: {
    kind: 'number',
    label: 'Final time',
    symbol: 'T',
    help: 'How long the waves travel.',
    group: 'model',
    open: true,
    default: 1,
    slider: { min: 0.1, max: 10, step: 0.1 },
    limits: { above: 0, max: 1000 },
  },
  nt: {
    kind: 'number',
    label: 'Time steps',
    symbol: 'n_t',
    help: 'Too few keep the mass, not the shape.',
    group: 'grid',
    open: true,
    default: 100,
    slider: { min: 10, max: 2000, scale: 'log' },
    limits: { min: 1, max: MOST_STEPS },
    whole: true,
  },
  nx: {
    kind: 'number',
    label: 'Elements',
    symbol: 'n_x',
    help: 'Equal linear elements across the box.',
    group: 'grid',
    default: 400,
    slider: { min: 50, max: 2000, scale: 'log' },
    limits: { min: 4, max: 4096 },
    whole: true,
  },
  xMin: {
    kind: 'number',
    label: 'Left wall',
    symbol: String.raw`x_{\min}`,
    help: 'Both waves vanish on and beyond it.',
    group: 'grid',
    default: -20,
    slider: ({ xMax }) => ({ min: -SLIDER_REACH, max: Math.min(SLIDER_REACH, xMax - 1), step: 1 }),
    limits: {},
  },
  xMax: {
    kind: 'number',
    label: 'Right wall',
    symbol: String.raw`x_{\max}`,
    help: 'Both waves vanish on and beyond it.',
    group: 'grid',
    default: 20,
    slider: ({ xMin }) => ({ min: Math.max(-SLIDER_REACH, xMin + 1), max: SLIDER_REACH, step: 1 }),
    limits: ({ xMin }) => ({ above: xMin }),
  },
  probeX: probeParameter<Values>('x', 0, ({ xMin, xMax }) => ({ min: xMin, max: xMax })),
  initial: formula('Initial u', 'u(x,0)', ['x'], 'sech(x)'),
  initialV: formula('Initial v', 'v(x,0)', ['x'], '0'),
  source: formula('Source of u', 'f_u(x,t)', ['x', 't'], '0'),
  sourceV: formula('Source of v', 'f_v(x,t)', ['x', 't'], '0'),
  exact: { ...exactParameter<Values>(['x', 't']), label: 'Exact u', complex: true },
  exactV: {
    ...exactParameter<Values>(['x', 't']),
    label: 'Exact v',
    help: 'Optional: 0 if only the exact u is given.',
    complex: true,
  },
};
