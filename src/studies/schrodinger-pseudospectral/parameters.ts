import { exactParameter, probeParameter } from '../../engine/common-parameters';
import type { FormulaParameter, NumberParameter, ParameterSet } from '../../engine/parameter';
import { OWN_PROBLEM } from '../../engine/study';

export type Values = {
  alpha: number;
  beta: number;
  operator: 'riesz' | 'caputo';
  kappa: number;
  lambda: number;
  T: number;
  degreeX: number;
  degreeT: number;
  xMin: number;
  xMax: number;
  yMin: number;
  yMax: number;
  probeX: number;
  probeY: number;
  initial: string;
  boundaryValue: string;
  potential: string;
  source: string;
  exact: string;
};

const VARIABLES = ['x', 'y', 't'];

function datum(label: string, symbol: string, help: string, start = '0'): FormulaParameter<Values> {
  return {
    kind: 'formula',
    group: 'problem',
    label,
    symbol,
    help,
    variables: VARIABLES,
    default: start,
    complex: true,
  };
}

function edge(label: string, symbol: string, start: number): NumberParameter<Values> {
  const help = 'One side of the box.';
  return { kind: 'number', group: 'problem', label, symbol, help, default: start, limits: {}, examples: [OWN_PROBLEM] };
}

export const parameters: ParameterSet<Values> = {
  alpha: {
    kind: 'number',
    group: 'model',
    label: 'Time order',
    symbol: '\\alpha',
    help: 'Below 1, a free wave loses mass.',
    default: 0.8,
    slider: { min: 0.1, max: 1, step: 0.01 },
    limits: { min: 0.05, max: 1 },
    open: true,
  },
  beta: {
    kind: 'number',
    group: 'model',
    label: 'Space order',
    symbol: '\\beta',
    help: 'In x and in y; 2 gives the Laplacian.',
    default: 1.7,
    slider: { min: 1.05, max: 2, step: 0.01 },
    limits: { min: 1.01, max: 2 },
    open: true,
  },
  operator: {
    kind: 'choice',
    group: 'model',
    label: 'Space derivative',
    help: 'The one-sided one can make modes grow.',
    default: 'riesz',
    options: [
      { id: 'riesz', label: 'Riesz' },
      { id: 'caputo', label: 'Left Caputo' },
    ],
    open: true,
  },
  kappa: {
    kind: 'number',
    group: 'model',
    label: 'Dispersion',
    symbol: '\\kappa',
    help: 'The coefficient of the space derivatives.',
    default: 1,
    slider: { min: -2, max: 2, step: 0.05 },
    limits: { min: -100, max: 100 },
  },
  lambda: {
    kind: 'number',
    group: 'model',
    label: 'Nonlinearity',
    symbol: '\\lambda',
    help: 'It focuses when it has the sign of κ.',
    default: 1,
    slider: { min: -5, max: 2, step: 0.1 },
    limits: { min: -100, max: 100 },
    open: true,
  },
  T: {
    kind: 'number',
    group: 'model',
    label: 'Final time',
    symbol: 'T',
    help: 'One polynomial spans the whole interval.',
    default: 1,
    slider: { min: 0.1, max: 2, step: 0.05 },
    limits: { above: 0, max: 5 },
  },
  degreeX: {
    kind: 'number',
    group: 'method',
    label: 'Degree in space',
    symbol: 'm_x',
    help: 'Of the polynomial in x and in y.',
    default: 10,
    slider: { min: 2, max: 24 },
    limits: { min: 2, max: 32 },
    whole: true,
    open: true,
  },
  degreeT: {
    kind: 'number',
    group: 'method',
    label: 'Degree in time',
    symbol: 'm_t',
    help: 'Of the polynomial in t.',
    default: 10,
    slider: { min: 1, max: 24 },
    limits: { min: 1, max: 32 },
    whole: true,
    open: true,
  },
  xMin: edge('Left edge', 'x_{\\min}', 0),
  xMax: { ...edge('Right edge', 'x_{\\max}', 1), limits: ({ xMin }) => ({ above: xMin }) },
  yMin: edge('Lower edge', 'y_{\\min}', 0),
  yMax: { ...edge('Upper edge', 'y_{\\max}', 1), limits: ({ yMin }) => ({ above: yMin }) },
  probeX: probeParameter<Values>('x', 0.5, ({ xMin, xMax }) => ({ min: xMin, max: xMax })),
  probeY: {
    ...probeParameter<Values>('y', 0.5, ({ yMin, yMax }) => ({ min: yMin, max: yMax })),
    help: 'Where the slice is cut and the probe read.',
  },
  initial: datum('Initial value', 'U(x,y,0)', 'The wave at the start.', 'sin(pi*x)*sin(pi*y)'),
  boundaryValue: datum('Boundary value', 'U|_{\\partial\\Omega}', 'Read on the four edges, after the start.'),
  potential: datum('Potential', 'G(x,y,t)', 'Read only inside the box, after the start.'),
  source: datum('Source', 'F(x,y,t)', 'It may be singular on the edges.'),
  exact: { ...exactParameter(VARIABLES), complex: true },
};
