import { probeParameter } from '../../engine/common-parameters';
import { sourceParameter, truthParameter } from '../../engine/formula-parameters';
import { spaceIntervalsParameter, timeStepsParameter } from '../../engine/grid-parameters';
import {
  dataParameters,
  observedParameter,
  refineParameter,
  type DataValues,
} from '../../engine/inverse/data-parameters';
import { boundParameter, smoothnessParameter } from '../../engine/inverse/method-parameters';
import { ruleParameters, type Menu, type RuleValues } from '../../engine/inverse/rule-parameters';
import { finalTimeParameter, spaceOrderParameter, timeOrderParameter } from '../../engine/model-parameters';
import type { ParameterSet } from '../../engine/parameter';

export type Values = DataValues &
  RuleValues & {
    alpha: number;
    beta: number;
    T: number;
    reactionRate: number;
    smoothness: number;
    bound: number;
    probeX: number;
    nx: number;
    nt: number;
    refine: number;
    initial: string;
    source: string;
    observed: string;
  };

export const COLUMNS = ['x', 'g'] as const;

/** Without a source the problem has a singular system, and needs no time grid. */
export function isLinear({ source }: Pick<Values, 'source'>): boolean {
  return Number(source) === 0;
}

const LINEAR_ONLY = ['cg', 'gcv', 'lcurve', 'quasiOptimality', 'ncp', 'best'];

export const menu: Menu<Values> = {
  method: 'quasiBoundary',
  rule: 'apriori',
  apriori: ['quasiBoundary'],
  hasTruth: ({ initial }) => initial !== '',
  offers: (id, values) => !LINEAR_ONLY.includes(id) || isLinear(values),
};

const regularisation = ruleParameters(menu, {
  weight: { slider: { min: 1e-8, max: 1, scale: 'log' }, default: 0.01 },
  modes: ({ nx }) => nx - 1,
  tau: { slider: { min: 1, max: 5, step: 0.01 }, limits: { above: 0 } },
});

export const parameters: ParameterSet<Values> = {
  alpha: timeOrderParameter({
    default: 0.25,
    slider: { min: 0.05, max: 1, step: 0.01 },
    limits: { min: 0.01, max: 1 },
  }),
  beta: spaceOrderParameter({
    help: 'The power of the Laplacian.',
    default: 0.5,
    slider: { min: 0.5, max: 1, step: 0.01 },
    limits: { min: 0.5, max: 1 },
  }),
  T: finalTimeParameter({
    help: 'When the snapshot is taken.',
    default: 1,
    slider: { min: 0.1, max: 5 },
    limits: { min: 0.001, max: 100 },
  }),
  reactionRate: {
    kind: 'number',
    group: 'model',
    label: 'Reaction rate',
    symbol: 'c',
    help: 'At most 1: faster growth goes in the source.',
    default: 1,
    slider: { min: -3, max: 1 },
    limits: { min: -100, max: 1 },
  },
  ...dataParameters<Values>({ columns: COLUMNS }),
  ...regularisation,
  band: { ...regularisation.band, shown: isLinear },
  smoothness: smoothnessParameter({ slider: { min: 0.1, max: 4, step: 0.1 }, limits: { min: 0.01, max: 8 } }),
  bound: boundParameter(menu.apriori),
  probeX: probeParameter('x', Math.PI / 2, { min: 0, max: Math.PI }),
  nx: spaceIntervalsParameter({
    help: 'There is one sine mode for each inner node.',
    default: 100,
    slider: { min: 16, max: 256 },
    limits: { min: 4, max: 2048 },
  }),
  nt: timeStepsParameter({
    help: 'The source is taken as linear on each step.',
    default: 50,
    slider: { min: 10, max: 200 },
    limits: { min: 2, max: 1000 },
    shown: (values) => !isLinear(values),
  }),
  refine: refineParameter(),
  initial: truthParameter({ label: 'True initial value', variables: ['x'], default: 'sin(x)+0.5*sin(3*x)' }),
  source: sourceParameter({
    symbol: 'R',
    help: 'With 0 the problem is linear, and has every rule.',
    variables: ['u', 'x', 't'],
    default: '-u^3',
  }),
  observed: observedParameter(['x']),
};
