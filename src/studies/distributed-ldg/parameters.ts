import { exactParameter, probeParameter } from '../../engine/common-parameters';
import type { Current, FormulaParameter, NumberParameter, ParameterSet } from '../../engine/parameter';
import { OWN_PROBLEM } from '../../engine/study';

export type Values = {
  beta: number;
  tilt: number;
  T: number;
  weight: string;
  degree: number;
  method: 'paper' | 'symmetric';
  forcing: 'exact' | 'discrete';
  fluxSide: 'left' | 'right';
  penalty: number;
  probeX: number;
  nx: number;
  nt: number;
  nq: number;
  equation: 'convection' | 'schrodinger' | 'coupled';
  xMin: number;
  xMax: number;
  epsilon: number;
  epsilonV: number;
  flux: string;
  potential: string;
  potentialV: string;
  initial: string;
  initialV: string;
  source: string;
  sourceV: string;
  exact: string;
  exactV: string;
};

export const TILTED_WEIGHT = 'gamma(3-s)*exp(tilt*(s-0.5))';
export const MOST_UNKNOWNS = 600;

/** What the names of each field's parameters and metrics end in: nothing for u, and V for v. */
export type Suffix = '' | 'V';

export const isComplex = ({ equation }: Values): boolean => equation !== 'convection';
const isCoupled = ({ equation }: Values): boolean => equation === 'coupled';

export function fieldsOf(values: Values): Suffix[] {
  return isCoupled(values) ? ['', 'V'] : [''];
}

/** The sources of the examples are made for their data and for any weight, which no formula could follow. */
const OWN = { group: 'problem', examples: [OWN_PROBLEM] } as const;

function datum(
  label: string,
  symbol: string,
  help: string,
  start: string,
  variables: string[],
): FormulaParameter<Values> {
  return { kind: 'formula', ...OWN, label, symbol, help, default: start, variables, complex: isComplex };
}

function end(label: string, symbol: string, start: number): NumberParameter<Values> {
  return { kind: 'number', ...OWN, label, symbol, help: 'The solution is zero here.', default: start, limits: {} };
}

const epsilon: NumberParameter<Values> = {
  kind: 'number',
  ...OWN,
  label: 'Strength of the space operator',
  symbol: '\\varepsilon',
  help: 'Multiplies the fractional Laplacian.',
  default: 0.05,
  slider: { min: 0.005, max: 2, scale: 'log' },
  limits: { above: 0 },
};

const POTENTIAL_HELP = 'In terms of m1 = |u|² and m2 = |v|², which is 0 without a second field.';
const exact = { ...exactParameter<Values>(['x', 't']), ...OWN, complex: isComplex };

export const parameters: ParameterSet<Values> = {
  beta: {
    kind: 'number',
    group: 'model',
    label: 'Space order',
    symbol: '\\beta',
    help: '2 gives the ordinary second derivative.',
    default: 1.2,
    slider: { min: 1.05, max: 2, step: 0.01 },
    limits: { min: 1.01, max: 2 },
    open: true,
  },
  tilt: {
    kind: 'number',
    group: 'model',
    label: 'Tilt of the weight',
    help: 'Moves weight to the high time orders.',
    default: 0,
    slider: { min: -5, max: 5, step: 0.1 },
    limits: { min: -20, max: 20 },
    open: true,
  },
  T: {
    kind: 'number',
    group: 'model',
    label: 'Final time',
    symbol: 'T',
    help: 'The errors are measured here.',
    default: 0.5,
    slider: { min: 0.1, max: 1, step: 0.01 },
    limits: { above: 0, max: 10 },
  },
  weight: {
    kind: 'formula',
    group: 'problem',
    label: 'Weight of the time orders',
    symbol: 'W',
    help: 'For 0 < s < 1. It must not be negative, nor zero throughout.',
    default: TILTED_WEIGHT,
    variables: ['s'],
  },
  degree: {
    kind: 'number',
    group: 'method',
    label: 'Degree',
    symbol: 'N',
    help: 'Of the polynomial in each cell.',
    default: 2,
    slider: { min: 1, max: 7 },
    limits: { min: 0, max: 8 },
    whole: true,
    open: true,
  },
  method: {
    kind: 'choice',
    group: 'method',
    label: 'Space operator',
    help: 'The paper’s is the fractional Laplacian only if the slope is zero at both ends.',
    default: 'paper',
    options: [
      { id: 'paper', label: 'As in the paper' },
      { id: 'symmetric', label: 'Symmetric' },
    ],
    open: true,
  },
  forcing: {
    kind: 'choice',
    group: 'method',
    label: 'Source',
    help: 'It can be made to cancel the time error.',
    default: 'exact',
    options: [
      { id: 'exact', label: 'Exact source' },
      { id: 'discrete', label: 'Without time error' },
    ],
    open: true,
    shown: ({ example }: Current<Values>) => example !== OWN_PROBLEM,
  },
  fluxSide: {
    kind: 'choice',
    group: 'method',
    label: 'Alternating flux',
    help: 'The side from which a face takes u. It takes the slope from the other.',
    default: 'left',
    options: [
      { id: 'left', label: 'From the left' },
      { id: 'right', label: 'From the right' },
    ],
  },
  penalty: {
    kind: 'number',
    group: 'method',
    label: 'Boundary penalty',
    help: 'Holds u to zero at the end that the fluxes leave free. Without it the order drops.',
    default: 1,
    slider: { min: 0, max: 10, step: 0.1 },
    limits: { min: 0, max: 1000 },
  },
  probeX: probeParameter('x', 0, ({ xMin, xMax }) => ({ min: xMin, max: xMax })),
  nx: {
    kind: 'number',
    group: 'grid',
    label: 'Cells',
    symbol: 'n_x',
    help: 'The solution may jump between them.',
    default: 20,
    slider: { min: 4, max: 40 },
    limits: { min: 2, max: MOST_UNKNOWNS },
    whole: true,
    open: true,
  },
  nt: {
    kind: 'number',
    group: 'grid',
    label: 'Time steps',
    symbol: 'n_t',
    help: 'Each is fully implicit.',
    default: 100,
    slider: { min: 5, max: 500, scale: 'log' },
    limits: { min: 1, max: 5000 },
    whole: true,
  },
  nq: {
    kind: 'number',
    group: 'grid',
    label: 'Order nodes',
    symbol: 'n_q',
    help: 'Midpoint nodes for the integral over the time orders.',
    default: 50,
    slider: { min: 1, max: 100 },
    limits: { min: 1, max: 1000 },
    whole: true,
  },
  equation: {
    kind: 'choice',
    ...OWN,
    label: 'Equation',
    help: 'The data of the Schrödinger equations may be complex.',
    default: 'convection',
    options: [
      { id: 'convection', label: 'Convection and diffusion' },
      { id: 'schrodinger', label: 'Schrödinger' },
      { id: 'coupled', label: 'Coupled Schrödinger' },
    ],
  },
  xMin: end('Left end', 'x_{\\min}', -1),
  xMax: end('Right end', 'x_{\\max}', 1),
  epsilon,
  epsilonV: { ...epsilon, label: 'Its strength for v', symbol: '\\varepsilon_v', shown: isCoupled },
  flux: { ...datum('Convective flux', 'f', 'A function of u.', 'u^2/2', ['u']), shown: (values) => !isComplex(values) },
  potential: { ...datum('Potential', 'V', POTENTIAL_HELP, 'm1', ['m1', 'm2']), shown: isComplex },
  potentialV: { ...datum('Potential for v', 'V_v', POTENTIAL_HELP, 'm1+m2', ['m1', 'm2']), shown: isCoupled },
  initial: datum('Initial value', 'u_0', 'It should vanish at both ends.', '(1-x^2)^4', ['x']),
  initialV: { ...datum('Initial value of v', 'v_0', 'It should vanish at both ends.', '0', ['x']), shown: isCoupled },
  source: datum('Source', 'g', 'The right side of the equation.', '0', ['x', 't']),
  sourceV: {
    ...datum('Source for v', 'g_v', 'The right side of the second equation.', '0', ['x', 't']),
    shown: isCoupled,
  },
  exact,
  exactV: { ...exact, label: 'Exact v', shown: isCoupled },
};
