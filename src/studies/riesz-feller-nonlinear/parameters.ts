import { probeParameter, probeTimeParameter } from '../../engine/common-parameters';
import { exactParameter, formulaParameter, sourceParameter } from '../../engine/formula-parameters';
import { spaceIntervalsParameter, timeStepsParameter } from '../../engine/grid-parameters';
import { dataParameters, isSimulated, observedParameter } from '../../engine/inverse/data-parameters';
import { aprioriRuleParameter, REG_BASE } from '../../engine/inverse/rule-parameters';
import { finalTimeParameter, halfWidthParameter } from '../../engine/model-parameters';
import type { ParameterSet } from '../../engine/parameter';
import { rieszFellerParameters, type RieszFellerValues } from '../../engine/riesz-feller-parameters';
import { OWN_PROBLEM } from '../../engine/study';

export const METHODS = { filtered: 'Filtered', nonlocal: 'Nonlocal' } as const;
export type Method = keyof typeof METHODS;

export type Values = RieszFellerValues & {
  T: number;
  halfWidth: number;
  noise: number;
  sourceNoise: number;
  seed: number;
  measurements: string;
  method: Method;
  rule: 'apriori' | 'manual';
  reg: number;
  probeT: number;
  probeX: number;
  nx: number;
  nt: number;
  reaction: string;
  source: string;
  observed: string;
  exact: string;
};

export const COLUMNS = ['x', 'g'] as const;
export const FORMULAS = ['reaction', 'source', 'observed', 'exact'];
export const LEAST_WEIGHT = 1e-10;

const { noise, seed, measurements } = dataParameters<Values>({
  columns: COLUMNS,
  noise: {
    help: (values) =>
      isSimulated(values) ? 'Absolute, and never negative.' : 'The level in your table, for the a priori rule.',
    slider: { min: 1e-6, max: 0.1, scale: 'log', zero: true },
    shown: () => true,
  },
});

export const parameters: ParameterSet<Values> = {
  ...rieszFellerParameters<Values>({ default: 0.6, limits: { min: 0.1, max: 2 } }),
  T: finalTimeParameter({
    help: 'When the snapshot is taken.',
    default: 1,
    slider: { min: 0.1, max: 2 },
    limits: { above: 0, max: 5 },
  }),
  halfWidth: halfWidthParameter({
    help: 'All functions are periodic on [−a, a).',
    default: Math.PI,
    slider: { min: 1, max: 20 },
    limits: { above: 0, max: 100 },
    shown: ({ example }) => example === OWN_PROBLEM,
  }),
  noise,
  sourceNoise: {
    kind: 'number',
    group: 'data',
    label: 'Noise in the source',
    help: 'As a multiple of the noise in the data.',
    default: 1,
    slider: { min: 0, max: 1 },
    limits: { min: 0, max: 10 },
    shown: isSimulated,
  },
  seed,
  measurements,
  method: {
    kind: 'choice',
    group: 'regularisation',
    label: 'Method',
    help: 'Filter the equation, or alter its end condition.',
    default: 'filtered',
    options: [
      { id: 'filtered', label: METHODS.filtered },
      { id: 'nonlocal', label: METHODS.nonlocal },
    ],
    open: true,
  },
  rule: aprioriRuleParameter({ help: 'The a priori weight equals the noise level.' }),
  reg: {
    ...REG_BASE,
    symbol: String.raw`\mu`,
    help: 'A large weight blurs; a small one lets noise in.',
    default: 0.01,
    slider: { min: 1e-8, max: 1, scale: 'log' },
    limits: { min: LEAST_WEIGHT, max: 10 },
  },
  probeT: probeTimeParameter({
    label: 'Time sought',
    help: 'The time shown, rounded to the nearest step.',
    default: ({ T }) => Math.min(0.5, T),
    open: true,
  }),
  probeX: probeParameter('x', Math.PI / 4, ({ halfWidth }) => ({ min: -halfWidth, max: halfWidth })),
  nx: spaceIntervalsParameter({
    label: 'Space nodes',
    help: 'The length of the Fourier transform.',
    default: 64,
    slider: { min: 16, max: 256 },
    limits: { min: 16, max: 1024 },
    only: 'powerOfTwo',
  }),
  nt: timeStepsParameter({
    help: 'The right side is taken as linear on each step.',
    default: 200,
    slider: { min: 20, max: 800 },
    limits: { min: 4, max: 4000 },
  }),
  reaction: formulaParameter({
    label: 'Reaction',
    symbol: 'N',
    help: 'The part of the right side that depends on u.',
    variables: ['x', 't', 'u'],
    default: '-u',
  }),
  source: sourceParameter({
    symbol: 's',
    help: 'It may be infinite at t = 0, if integrable.',
    variables: ['x', 't'],
    default: 'exp(t^beta)*((1+beta*t^(beta-1))*sin(2*x)^3+(3*2^beta*sin(2*x-theta*pi/2)-6^beta*sin(6*x-theta*pi/2))/4)',
  }),
  observed: {
    ...observedParameter<Values>(['x']),
    label: 'Final state',
    help: 'The data, before noise is added.',
    default: 'exp(T^beta)*sin(2*x)^3',
  },
  exact: exactParameter({ variables: ['x', 't'], default: 'exp(t^beta)*sin(2*x)^3' }),
};
