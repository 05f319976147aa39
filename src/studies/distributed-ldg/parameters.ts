import { probeParameter } from '../../engine/common-parameters';
import {
  exactParameter,
  formulaParameter,
  initialParameter,
  orderWeightParameter,
  sourceParameter,
} from '../../engine/formula-parameters';
import {
  degreeParameter,
  orderNodesParameter,
  spaceIntervalsParameter,
  timeStepsParameter,
} from '../../engine/grid-parameters';
import {
  finalTimeParameter,
  lowerEndParameter,
  spaceOrderParameter,
  upperEndParameter,
} from '../../engine/model-parameters';
import type { NumberParameter, ParameterSet } from '../../engine/parameter';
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
const OWN = [OWN_PROBLEM];

const epsilon: NumberParameter<Values> = {
  kind: 'number',
  group: 'problem',
  label: 'Space coefficient',
  symbol: String.raw`\varepsilon`,
  help: 'Multiplies the fractional Laplacian.',
  default: 0.05,
  slider: { min: 0.005, max: 2, scale: 'log' },
  limits: { above: 0 },
  examples: OWN,
};

const POTENTIAL_HELP = 'In m1 = |u|² and m2 = |v|² (0 without v).';
const FIELD = { examples: OWN, complex: isComplex };

export const parameters: ParameterSet<Values> = {
  beta: spaceOrderParameter({ default: 1.2, slider: { min: 1.05, max: 2, step: 0.01 }, limits: { min: 1.01, max: 2 } }),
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
  T: finalTimeParameter({
    help: 'The errors are measured here.',
    default: 0.5,
    slider: { min: 0.1, max: 1, step: 0.01 },
    limits: { above: 0, max: 10 },
  }),
  weight: orderWeightParameter({ symbol: 'W', default: TILTED_WEIGHT }),
  degree: degreeParameter({
    help: 'Of the polynomial in each cell.',
    default: 2,
    slider: { min: 1, max: 7 },
    limits: { min: 0, max: 8 },
  }),
  method: {
    kind: 'choice',
    group: 'method',
    label: 'Space operator',
    help: 'The paper’s needs zero slope at both ends.',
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
    shown: ({ example }) => example !== OWN_PROBLEM,
  },
  fluxSide: {
    kind: 'choice',
    group: 'method',
    label: 'Alternating flux',
    help: 'The side from which a face takes u.',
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
    help: 'Holds u to zero at the end left free.',
    default: 1,
    slider: { min: 0, max: 10, step: 0.1 },
    limits: { min: 0, max: 1000 },
  },
  probeX: probeParameter('x', 0, ({ xMin, xMax }) => ({ min: xMin, max: xMax })),
  nx: spaceIntervalsParameter({
    help: 'The solution may jump between them.',
    default: 20,
    slider: { min: 4, max: 40 },
    limits: { min: 2, max: MOST_UNKNOWNS },
    open: true,
  }),
  nt: timeStepsParameter({
    help: 'Each is fully implicit.',
    default: 100,
    slider: { min: 5, max: 500, scale: 'log' },
    limits: { min: 1, max: 5000 },
  }),
  nq: orderNodesParameter({ default: 50, slider: { min: 1, max: 100 }, limits: { min: 1, max: 1000 } }),
  equation: {
    kind: 'choice',
    group: 'problem',
    label: 'Equation',
    help: 'The Schrödinger data may be complex.',
    default: 'convection',
    options: [
      { id: 'convection', label: 'Convection and diffusion' },
      { id: 'schrodinger', label: 'Schrödinger' },
      { id: 'coupled', label: 'Coupled Schrödinger' },
    ],
    examples: OWN,
  },
  xMin: lowerEndParameter('x', { help: 'The solution is zero here.', default: -1, limits: {}, examples: OWN }),
  xMax: upperEndParameter('x', { help: 'The solution is zero here.', default: 1, limits: {}, examples: OWN }),
  epsilon,
  epsilonV: { ...epsilon, label: 'Space coefficient for v', symbol: String.raw`\varepsilon_v`, shown: isCoupled },
  flux: formulaParameter({
    ...FIELD,
    label: 'Convective flux',
    symbol: 'f',
    help: 'A function of u.',
    variables: ['u'],
    default: 'u^2/2',
    shown: (values) => !isComplex(values),
  }),
  potential: formulaParameter({
    ...FIELD,
    label: 'Potential',
    symbol: 'V',
    help: POTENTIAL_HELP,
    variables: ['m1', 'm2'],
    default: 'm1',
    shown: isComplex,
  }),
  potentialV: formulaParameter({
    ...FIELD,
    label: 'Potential for v',
    symbol: 'V_v',
    help: POTENTIAL_HELP,
    variables: ['m1', 'm2'],
    default: 'm1+m2',
    shown: isCoupled,
  }),
  initial: initialParameter({
    ...FIELD,
    help: 'It should vanish at both ends.',
    variables: ['x'],
    default: '(1-x^2)^4',
  }),
  initialV: formulaParameter({
    ...FIELD,
    label: 'Initial value of v',
    symbol: 'v_0',
    help: 'It should vanish at both ends.',
    variables: ['x'],
    shown: isCoupled,
  }),
  source: sourceParameter({ ...FIELD, symbol: 'g', variables: ['x', 't'] }),
  sourceV: formulaParameter({
    ...FIELD,
    label: 'Source of v',
    symbol: 'g_v',
    help: 'The right side of the second equation.',
    variables: ['x', 't'],
    shown: isCoupled,
  }),
  exact: exactParameter({ ...FIELD, variables: ['x', 't'] }),
  exactV: exactParameter({ ...FIELD, label: 'Exact v', variables: ['x', 't'], shown: isCoupled }),
};
