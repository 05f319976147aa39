import { probeParameter, probeTimeParameter } from '../../engine/common-parameters';
import { exactParameter, truthParameter } from '../../engine/formula-parameters';
import { spaceIntervalsParameter, timeStepsParameter } from '../../engine/grid-parameters';
import { dataParameters, observedParameter, type DataValues } from '../../engine/inverse/data-parameters';
import { boundParameter, smoothnessParameter } from '../../engine/inverse/method-parameters';
import { ruleParameters, type Menu, type RuleValues } from '../../engine/inverse/rule-parameters';
import { finalTimeParameter, halfWidthParameter } from '../../engine/model-parameters';
import type { ParameterSet } from '../../engine/parameter';
import { rieszFellerParameters, type RieszFellerValues } from '../../engine/riesz-feller-parameters';

export type Values = RieszFellerValues &
  DataValues &
  RuleValues<'tikhonovLocal', 'modified' | 'modifiedLog'> & {
    T: number;
    dataScheme: 'fd' | 'spectral';
    smoothness: number;
    ruleGamma: number;
    bound: number;
    probeT: number;
    probeX: number;
    halfWidth: number;
    nx: number;
    nt: number;
    initial: string;
    observed: string;
    exact: string;
  };

export const COLUMNS = ['x', 'g'] as const;

/** Whether there is a direct problem to solve, for the data or for the truth. */
export function startsFromInitial({ initial, observed }: Pick<Values, 'initial' | 'observed'>): boolean {
  return initial !== '' && observed === '';
}

export function takesEulerSteps(values: Pick<Values, 'initial' | 'observed' | 'dataScheme'>): boolean {
  return startsFromInitial(values) && values.dataScheme === 'fd';
}

export const menu: Menu<Values> = {
  method: 'generalizedTikhonov',
  rule: 'modified',
  hasTruth: (values) => values.exact !== '' || startsFromInitial(values),
  apriori: ['generalizedTikhonov', 'tikhonov', 'tikhonovLocal', 'quasiBoundary'],
  methods: [{ id: 'tikhonovLocal', label: 'Tikhonov from time t' }],
  rules: [
    { id: 'modified', label: 'Power discrepancy' },
    { id: 'modifiedLog', label: 'Log discrepancy' },
  ],
};

export const parameters: ParameterSet<Values> = {
  ...rieszFellerParameters<Values>({ default: 1.5 }),
  T: finalTimeParameter({
    help: 'When the snapshot is taken.',
    default: 1,
    slider: { min: 0.1, max: 3 },
    limits: { above: 0, max: 10 },
  }),
  ...dataParameters<Values>({
    columns: COLUMNS,
    noise: { slider: { min: 1e-5, max: 0.2, scale: 'log', zero: true } },
    automaticDelta: 'the noise level times the norm of the data',
  }),
  dataScheme: {
    kind: 'choice',
    group: 'data',
    label: 'Data scheme',
    help: 'How the direct problem is solved.',
    default: 'fd',
    options: [
      { id: 'fd', label: 'Finite differences' },
      { id: 'spectral', label: 'Spectral' },
    ],
    shown: startsFromInitial,
  },
  ...ruleParameters(menu, {
    weight: { slider: { min: 1e-16, max: 1, scale: 'log' }, default: 3e-4 },
    modes: ({ nx }) => nx / 2,
    tau: { limits: { above: 0 } },
    positiveWeight: true,
  }),
  smoothness: smoothnessParameter<Values>({
    label: 'Penalty order',
    symbol: 's',
    help: 'How many derivatives the penalty counts.',
    slider: { min: 0, max: 4, step: 0.1 },
    limits: { min: 0, max: 8 },
    shown: ({ method }) => method === 'generalizedTikhonov',
  }),
  ruleGamma: {
    kind: 'number',
    group: 'regularisation',
    label: 'Power rule exponent',
    symbol: String.raw`\gamma`,
    help: 'A larger one makes the power rule blur more.',
    default: 0.1,
    slider: { min: 0.01, max: 0.99, step: 0.01 },
    limits: { above: 0, below: 1 },
  },
  bound: {
    ...boundParameter<Values>(menu.apriori),
    help: 'The a priori rule takes the weight (δ/E)².',
    default: 10,
    slider: { min: 1, max: 100, scale: 'log' },
    limits: { above: 0 },
  },
  probeT: probeTimeParameter({
    label: 'Time recovered',
    help: 'The earlier time whose profile is sought.',
    default: 0,
  }),
  probeX: probeParameter('x', 0, ({ halfWidth }) => ({ min: -halfWidth, max: halfWidth })),
  halfWidth: halfWidthParameter({
    help: 'The line is cut down to −a ≤ x ≤ a.',
    default: 5,
    slider: { min: 3, max: 20 },
    limits: { above: 0, max: 100 },
  }),
  nx: spaceIntervalsParameter({
    help: 'Also the number of data and of Fourier modes.',
    default: 100,
    slider: { min: 32, max: 400, step: 2 },
    limits: { min: 8, max: 2048 },
    only: 'even',
  }),
  nt: timeStepsParameter({
    help: 'Euler steps; more if stability needs them.',
    default: 10_000,
    slider: { min: 100, max: 1e5, scale: 'log' },
    limits: { min: 1, max: 1e7 },
    shown: takesEulerSteps,
  }),
  initial: truthParameter({
    label: 'True initial value',
    symbol: 'h',
    variables: ['x'],
    default: 'max(0, 4-2*abs(x))',
    shown: ({ observed }) => observed === '',
  }),
  observed: observedParameter(['x']),
  exact: exactParameter({ variables: ['x', 't'] }),
};
