import { probeParameter } from '../../engine/common-parameters';
import { exactParameter, formulaParameter, initialParameter, sourceParameter } from '../../engine/formula-parameters';
import { spaceDegreeParameter, timeDegreeParameter } from '../../engine/grid-parameters';
import {
  finalTimeParameter,
  lowerEndParameter,
  spaceOrderParameter,
  timeOrderParameter,
  upperEndParameter,
} from '../../engine/model-parameters';
import type { ParameterSet } from '../../engine/parameter';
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

export const parameters: ParameterSet<Values> = {
  alpha: timeOrderParameter({
    help: 'Below 1, a free wave loses mass.',
    default: 0.8,
    slider: { min: 0.1, max: 1, step: 0.01 },
    limits: { min: 0.05, max: 1 },
  }),
  beta: spaceOrderParameter({
    help: 'In x and in y; 2 gives the Laplacian.',
    default: 1.7,
    slider: { min: 1.05, max: 2, step: 0.01 },
    limits: { min: 1.01, max: 2 },
  }),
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
    symbol: String.raw`\kappa`,
    help: 'The coefficient of the space derivatives.',
    default: 1,
    slider: { min: -2, max: 2, step: 0.05 },
    limits: { min: -100, max: 100 },
  },
  lambda: {
    kind: 'number',
    group: 'model',
    label: 'Nonlinearity',
    symbol: String.raw`\lambda`,
    help: 'It focuses when it has the sign of κ.',
    default: 1,
    slider: { min: -5, max: 2, step: 0.1 },
    limits: { min: -100, max: 100 },
    open: true,
  },
  T: finalTimeParameter({
    help: 'One polynomial spans the whole interval.',
    default: 1,
    slider: { min: 0.1, max: 2, step: 0.05 },
    limits: { above: 0, max: 5 },
  }),
  degreeX: spaceDegreeParameter({
    symbol: 'm_x',
    help: 'Of the polynomial in x and in y.',
    default: 10,
    slider: { min: 2, max: 24 },
    limits: { min: 2, max: 32 },
  }),
  degreeT: timeDegreeParameter({
    symbol: 'm_t',
    default: 10,
    slider: { min: 1, max: 24 },
    limits: { min: 1, max: 32 },
  }),
  xMin: lowerEndParameter('x', { default: 0, limits: {}, examples: [OWN_PROBLEM] }),
  xMax: upperEndParameter('x', { default: 1, limits: ({ xMin }) => ({ above: xMin }), examples: [OWN_PROBLEM] }),
  yMin: lowerEndParameter('y', { default: 0, limits: {}, examples: [OWN_PROBLEM] }),
  yMax: upperEndParameter('y', { default: 1, limits: ({ yMin }) => ({ above: yMin }), examples: [OWN_PROBLEM] }),
  probeX: probeParameter('x', 0.5, ({ xMin, xMax }) => ({ min: xMin, max: xMax })),
  probeY: probeParameter('y', 0.5, ({ yMin, yMax }) => ({ min: yMin, max: yMax }), {
    help: 'Where the slice is cut and the probe read.',
  }),
  initial: initialParameter({ symbol: 'U_0', variables: VARIABLES, complex: true, default: 'sin(pi*x)*sin(pi*y)' }),
  boundaryValue: formulaParameter({
    label: 'Boundary value',
    symbol: String.raw`U|_{\partial\Omega}`,
    help: 'Read on the four edges, after the start.',
    variables: VARIABLES,
    complex: true,
  }),
  potential: formulaParameter({
    label: 'Potential',
    symbol: 'G',
    help: 'Read only inside the box, after the start.',
    variables: VARIABLES,
    complex: true,
  }),
  source: sourceParameter({
    symbol: 'F',
    help: 'It may be singular on the edges.',
    variables: VARIABLES,
    complex: true,
  }),
  exact: exactParameter({ variables: VARIABLES, complex: true }),
};
