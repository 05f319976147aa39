import { probeParameter } from '../../engine/common-parameters';
import { formulaParameter, truthParameter } from '../../engine/formula-parameters';
import { spaceIntervalsParameter, timeStepsParameter } from '../../engine/grid-parameters';
import {
  dataParameters,
  observedParameter,
  refineParameter,
  type DataValues,
} from '../../engine/inverse/data-parameters';
import { boundParameter, relaxParameter, smoothnessParameter } from '../../engine/inverse/method-parameters';
import { ruleParameters, type Menu, type RuleValues } from '../../engine/inverse/rule-parameters';
import { finalTimeParameter, timeOrderParameter } from '../../engine/model-parameters';
import type { ParameterSet } from '../../engine/parameter';

export type Values = DataValues &
  RuleValues & {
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
  };

export const COLUMNS = ['x', 'g'] as const;

export const menu: Menu<Values> = {
  method: 'landweber',
  apriori: ['landweber'],
  hasTruth: ({ source }) => source !== '',
};

export const parameters: ParameterSet<Values> = {
  alpha: timeOrderParameter({ default: 0.5, slider: { min: 0.05, max: 1, step: 0.01 }, limits: { min: 0.05, max: 1 } }),
  T: finalTimeParameter({
    help: 'When the snapshot is taken.',
    default: 1,
    slider: { min: 0.1, max: 3 },
    limits: { min: 0.01, max: 10 },
  }),
  ...dataParameters<Values>({ columns: COLUMNS }),
  ...ruleParameters(menu, {
    weight: { slider: { min: 1e-12, max: 1e-2, scale: 'log' }, default: 1e-7 },
    modes: ({ nx }) => nx - 1,
  }),
  relax: relaxParameter(),
  smoothness: smoothnessParameter(),
  bound: boundParameter(menu.apriori),
  probeX: probeParameter('x', 0.5, { min: 0, max: 1 }),
  nx: spaceIntervalsParameter({ default: 50, slider: { min: 20, max: 200 }, limits: { min: 8, max: 400 } }),
  nt: timeStepsParameter({
    help: 'The time factor is linear on each step.',
    default: 100,
    slider: { min: 20, max: 200 },
    limits: { min: 4, max: 500 },
  }),
  refine: refineParameter(),
  source: truthParameter({ label: 'True source', variables: ['x'], default: 'sin(pi*x)' }),
  diffusivity: formulaParameter({
    label: 'Diffusivity',
    symbol: 'a',
    help: 'Must be positive.',
    variables: ['x'],
    default: 'x^2+1',
  }),
  reaction: formulaParameter({
    label: 'Reaction rate',
    symbol: 'c',
    help: 'Must not be positive.',
    variables: ['x'],
    default: '-(x+1)',
  }),
  timeFactor: formulaParameter({
    label: 'Time factor',
    symbol: 'q',
    help: 'It should keep one sign.',
    variables: ['t'],
    default: 'exp(-t)',
  }),
  observed: observedParameter(['x']),
};
