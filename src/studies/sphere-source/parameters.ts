import { probeParameter } from '../../engine/common-parameters';
import { initialParameter, truthParameter } from '../../engine/formula-parameters';
import { spaceIntervalsParameter, timeStepsParameter } from '../../engine/grid-parameters';
import {
  dataParameters,
  isSolvedFor,
  observedParameter,
  refineParameter,
  type DataValues,
} from '../../engine/inverse/data-parameters';
import { boundParameter, relaxParameter, smoothnessParameter } from '../../engine/inverse/method-parameters';
import { noiseModelParameter, type NoiseModelName } from '../../engine/inverse/noise-model';
import { ruleParameters, type Menu, type RuleValues } from '../../engine/inverse/rule-parameters';
import { finalTimeParameter, timeOrderParameter } from '../../engine/model-parameters';
import type { ParameterSet } from '../../engine/parameter';

export type Values = DataValues &
  RuleValues & {
    alpha: number;
    T: number;
    radius: number;
    growth: number;
    noiseModel: NoiseModelName;
    dataScheme: 'corrected' | 'printed';
    relax: number;
    smoothness: number;
    bound: number;
    probeX: number;
    nx: number;
    nt: number;
    refine: number;
    source: string;
    initial: string;
    observed: string;
  };

export const COLUMNS = ['r', 'g'] as const;

export const menu: Menu<Values> = {
  method: 'landweber',
  apriori: ['landweber'],
  hasTruth: ({ source }) => source !== '',
};

export const parameters: ParameterSet<Values> = {
  alpha: timeOrderParameter({
    help: 'Caputo-Fabrizio order; 1 is the heat equation.',
    default: 0.4,
    slider: { min: 0.01, max: 1, step: 0.01 },
    limits: { min: 0.01, max: 1 },
  }),
  T: finalTimeParameter({
    help: 'When the snapshot is taken.',
    default: 1,
    slider: { min: 0.05, max: 5, step: 0.05 },
    limits: { min: 0.01, max: 10 },
  }),
  radius: {
    kind: 'number',
    group: 'model',
    label: 'Radius',
    symbol: 'R',
    help: 'The surface of the ball is held at zero.',
    default: Math.PI,
    slider: { min: 0.5, max: 5 },
    limits: { min: 0.1, max: 10 },
  },
  growth: {
    kind: 'number',
    group: 'model',
    label: 'Growth of the source',
    symbol: String.raw`\gamma`,
    help: 'The rate in the envelope exp(γr) of the source.',
    default: 1,
    slider: { min: -1, max: 1, step: 0.05 },
    limits: { min: -3, max: 3 },
    shown: ({ source, initial, observed }) => [source, initial, observed].some((text) => text.includes('growth')),
  },
  ...dataParameters<Values>({ columns: COLUMNS, noise: { slider: { min: 1e-4, max: 0.2, scale: 'log', zero: true } } }),
  noiseModel: noiseModelParameter(),
  dataScheme: {
    kind: 'choice',
    group: 'data',
    label: 'Forward scheme',
    help: 'The finite differences that simulate the data.',
    default: 'corrected',
    options: [
      { id: 'corrected', label: 'Corrected' },
      { id: 'printed', label: 'As printed (inconsistent)' },
    ],
    shown: isSolvedFor,
  },
  ...ruleParameters(menu, {
    weight: { slider: { min: 1e-10, max: 1, scale: 'log' }, default: 1e-4 },
    modes: ({ nx }) => nx - 1,
  }),
  relax: relaxParameter(),
  smoothness: smoothnessParameter(),
  bound: boundParameter(menu.apriori),
  probeX: probeParameter('r', 1.5, ({ radius }) => ({ min: 0, max: radius })),
  nx: spaceIntervalsParameter({
    label: 'Radial intervals',
    symbol: 'n_r',
    help: 'Data and source live on the interior nodes.',
    default: 100,
    slider: { min: 20, max: 400 },
    limits: { min: 8, max: 1000 },
  }),
  nt: timeStepsParameter({
    help: 'Of the forward solve, before it is refined.',
    default: 50,
    slider: { min: 20, max: 400 },
    limits: { min: 8, max: 1000 },
    shown: isSolvedFor,
  }),
  refine: refineParameter(),
  source: truthParameter({ label: 'True source', variables: ['r'], default: 'radius^2-r^2' }),
  initial: initialParameter({ symbol: 'a', variables: ['r'] }),
  observed: observedParameter(['r']),
};
