import { probeParameter } from '../../engine/common-parameters';
import {
  dataParameters,
  observedParameter,
  refineParameter,
  type DataValues,
} from '../../engine/inverse/data-parameters';
import { boundParameter, relaxParameter, smoothnessParameter } from '../../engine/inverse/method-parameters';
import { ruleParameters, type Menu, type RuleValues } from '../../engine/inverse/rule-parameters';
import type { ParameterSet } from '../../engine/parameter';

export interface Values extends DataValues, RuleValues {
  alpha: number;
  T: number;
  relax: number;
  smoothness: number;
  bound: number;
  probeX: number;
  nx: number;
  nt: number;
  refine: number;
  source: string;
  diffusivity: string;
  reaction: string;
  timeFactor: string;
  observed: string;
}

export const COLUMNS = ['x', 'g'] as const;

export const menu: Menu<Values> = {
  method: 'landweber',
  apriori: ['landweber'],
  hasTruth: ({ source }) => source !== '',
};

export const parameters: ParameterSet<Values> = {
  alpha: {
    kind: 'number',
    group: 'model',
    label: 'Time order',
    symbol: '\\alpha',
    help: 'The order of the Caputo derivative; 1 is ordinary diffusion.',
    default: 0.5,
    slider: { min: 0.05, max: 1, step: 0.01 },
    limits: { min: 0.05, max: 1 },
    open: true,
  },
  T: {
    kind: 'number',
    group: 'model',
    label: 'Final time',
    symbol: 'T',
    help: 'When the snapshot is taken.',
    default: 1,
    slider: { min: 0.1, max: 3 },
    limits: { min: 0.01, max: 10 },
  },
  ...dataParameters<Values>({ columns: COLUMNS }),
  ...ruleParameters(menu, {
    weight: { slider: { min: 1e-12, max: 1e-2, scale: 'log' }, default: 1e-7 },
    modes: ({ nx }) => nx - 1,
  }),
  relax: relaxParameter(),
  smoothness: smoothnessParameter(),
  bound: boundParameter(menu.apriori),
  probeX: probeParameter('x', 0.5, () => ({ min: 0, max: 1 })),
  nx: {
    kind: 'number',
    group: 'grid',
    label: 'Space intervals',
    symbol: 'n_x',
    help: 'The data are given, and the source sought, at the nodes of this grid.',
    default: 50,
    slider: { min: 20, max: 200 },
    limits: { min: 8, max: 400 },
    whole: true,
  },
  nt: {
    kind: 'number',
    group: 'grid',
    label: 'Time steps',
    symbol: 'n_t',
    help: 'The time factor is interpolated linearly on this many steps.',
    default: 100,
    slider: { min: 20, max: 200 },
    limits: { min: 4, max: 500 },
    whole: true,
  },
  refine: refineParameter(),
  source: {
    kind: 'formula',
    group: 'problem',
    label: 'True source',
    symbol: 'f',
    help: 'The data are simulated from it. With data of your own it may be empty, which hides the errors.',
    default: 'sin(pi*x)',
    variables: ['x'],
    optional: true,
  },
  diffusivity: {
    kind: 'formula',
    group: 'problem',
    label: 'Diffusivity',
    symbol: 'a',
    help: 'Must be positive.',
    default: 'x^2+1',
    variables: ['x'],
  },
  reaction: {
    kind: 'formula',
    group: 'problem',
    label: 'Reaction rate',
    symbol: 'c',
    help: 'Must not be positive.',
    default: '-(x+1)',
    variables: ['x'],
  },
  timeFactor: {
    kind: 'formula',
    group: 'problem',
    label: 'Time factor',
    symbol: 'q',
    help: 'How the source varies in time. It should keep one sign.',
    default: 'exp(-t)',
    variables: ['t'],
  },
  observed: observedParameter(['x']),
};
