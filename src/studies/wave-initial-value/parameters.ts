import { probeParameter } from '../../engine/common-parameters';
import { formulaParameter, sourceParameter } from '../../engine/formula-parameters';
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
import type { FormulaParameter, ParameterSet } from '../../engine/parameter';

export type Values = DataValues &
  RuleValues & {
    alpha: number;
    T: number;
    noiseModel: NoiseModelName;
    dataScheme: 'midpoint' | 'backward';
    ordering: 'index' | 'size';
    zeroTol: number;
    relax: number;
    smoothness: number;
    bound: number;
    probeX: number;
    nx: number;
    nt: number;
    refine: number;
    unknown: 'value' | 'velocity';
    initial: string;
    initialVelocity: string;
    source: string;
    observed: string;
  };

export const COLUMNS = ['x', 'g'] as const;

/** Which of the two initial conditions is sought and which is given, by the names of their formulas. */
export const ROLES = {
  value: { sought: 'initial', given: 'initialVelocity' },
  velocity: { sought: 'initialVelocity', given: 'initial' },
} as const;

export const menu: Menu<Values> = {
  method: 'truncation',
  apriori: ['truncation'],
  hasTruth: (values) => values[ROLES[values.unknown].sought] !== '',
};

function initialCondition(role: Values['unknown'], symbol: string, start: string): FormulaParameter<Values> {
  return formulaParameter({
    label: `Initial ${role}`,
    symbol,
    help: ({ unknown }) => (unknown === role ? 'The truth. May be empty if you give the data.' : 'Known exactly.'),
    variables: ['x'],
    default: start,
    optional: true,
  });
}

export const parameters: ParameterSet<Values> = {
  alpha: timeOrderParameter({
    help: 'Near 1 it diffuses; 2 is the wave equation.',
    default: 1.2,
    slider: { min: 1.02, max: 2, step: 0.01 },
    limits: { min: 1.01, max: 2 },
  }),
  T: finalTimeParameter({
    help: 'When the snapshot is taken.',
    default: 1,
    slider: { min: 0.1, max: 3, step: 0.005 },
    limits: { min: 0.01, max: 10 },
    open: true,
  }),
  ...dataParameters<Values>({
    columns: COLUMNS,
    noise: { help: 'The absolute error in the data and the source.' },
  }),
  noiseModel: noiseModelParameter(),
  dataScheme: {
    kind: 'choice',
    group: 'data',
    label: 'Forward scheme',
    help: 'Where in each step the equation is imposed.',
    default: 'midpoint',
    options: [
      { id: 'midpoint', label: 'Midpoint (order 3 − α)' },
      { id: 'backward', label: 'Backward (order 1)' },
    ],
    shown: isSolvedFor,
  },
  ...ruleParameters(menu, {
    weight: { slider: { min: 1e-10, max: 1, scale: 'log' }, default: 1e-4 },
    modes: ({ nx }) => Math.min(40, nx - 1),
    controls: { truncation: { default: 5 } },
  }),
  ordering: {
    kind: 'choice',
    group: 'regularisation',
    label: 'Modes kept',
    help: 'The first modes need not be the strongest.',
    default: 'index',
    options: [
      { id: 'index', label: 'The first' },
      { id: 'size', label: 'The strongest' },
    ],
    shown: ({ method }) => method === 'truncation',
  },
  zeroTol: {
    kind: 'number',
    group: 'regularisation',
    label: 'Null threshold',
    help: 'Drops modes this much weaker than the strongest.',
    default: 1e-8,
    slider: { min: 1e-10, max: 0.1, scale: 'log' },
    limits: { min: 1e-12, max: 0.5 },
  },
  relax: relaxParameter(),
  smoothness: smoothnessParameter(),
  bound: boundParameter(menu.apriori),
  probeX: probeParameter('x', 1, { min: 0, max: Math.PI }),
  nx: spaceIntervalsParameter({ default: 100, slider: { min: 20, max: 200 }, limits: { min: 8, max: 400 } }),
  nt: timeStepsParameter({
    help: 'The source is linear between these times.',
    default: 50,
    slider: { min: 20, max: 200 },
    limits: { min: 8, max: 400 },
  }),
  refine: refineParameter(),
  unknown: {
    kind: 'choice',
    group: 'problem',
    label: 'Unknown',
    help: 'The other initial condition is given.',
    default: 'value',
    options: [
      { id: 'value', label: 'Initial value' },
      { id: 'velocity', label: 'Initial velocity' },
    ],
  },
  initial: initialCondition('value', 'a', 'sin(x)'),
  initialVelocity: initialCondition('velocity', 'b', '0'),
  source: sourceParameter({ symbol: 'F', help: 'Known, but as noisy as the simulated data.', variables: ['x', 't'] }),
  observed: observedParameter(['x']),
};
