import { probeTimeParameter } from '../../engine/common-parameters';
import {
  initialParameter,
  orderWeightParameter,
  sourceParameter,
  truthParameter,
} from '../../engine/formula-parameters';
import { orderNodesParameter, spaceIntervalsParameter, timeStepsParameter } from '../../engine/grid-parameters';
import {
  dataParameters,
  isSimulated,
  observedParameter,
  refineParameter,
  type DataValues,
} from '../../engine/inverse/data-parameters';
import { ruleParameters, type Menu, type RuleValues } from '../../engine/inverse/rule-parameters';
import { finalTimeParameter, spaceOrderParameter } from '../../engine/model-parameters';
import type { ParameterSet } from '../../engine/parameter';

export type Values = DataValues &
  RuleValues & {
    beta: number;
    T: number;
    dim: '1' | '2';
    timeFactor: string;
    source: string;
    initial: string;
    weight: string;
    penalty: number;
    maxIter: number;
    probeT: number;
    nx: number;
    nt: number;
    nq: number;
    refine: number;
    sensors: 'point' | 'boundary' | 'domain';
    sensorX: number;
    sensorY: number;
    observed: string;
  };

export const COLUMNS = ['t', 'u'] as const;

export const menu: Menu<Values> = { method: 'cg', hasTruth: ({ timeFactor }) => timeFactor !== '' };

const UNIT = { slider: { min: 0, max: 1, step: 0.01 }, limits: { min: 0, max: 1 } };

export const parameters: ParameterSet<Values> = {
  beta: spaceOrderParameter({
    help: '2 gives the ordinary Laplacian.',
    default: 1.2,
    slider: { min: 1.01, max: 2, step: 0.01 },
    limits: { above: 1, max: 2 },
  }),
  T: finalTimeParameter({
    help: 'How long the sensors record.',
    default: 1,
    slider: { min: 0.1, max: 3 },
    limits: { min: 0.001, max: 100 },
  }),
  dim: {
    kind: 'choice',
    group: 'model',
    label: 'Domain',
    help: 'Of unit size, with insulated walls.',
    default: '1',
    options: [
      { id: '1', label: 'Interval' },
      { id: '2', label: 'Square' },
    ],
  },
  timeFactor: truthParameter({ label: 'True time factor', symbol: 'p', variables: ['t'], default: 'exp(-t)' }),
  source: sourceParameter({
    label: 'Shape of the source',
    help: 'Should not vanish at the sensor.',
    variables: ['x', 'y'],
    default: 'x^2',
  }),
  initial: initialParameter({ help: 'On the interval, y is 0.', variables: ['x', 'y'] }),
  weight: orderWeightParameter({ symbol: String.raw`\omega`, default: 'gamma(5-s)' }),
  sensors: {
    kind: 'choice',
    group: 'data',
    label: 'Sensors',
    help: ({ dim }) => `The boundary is ${dim === '1' ? 'both ends' : 'the edge y = 1'}. A table needs one point.`,
    default: 'point',
    options: [
      { id: 'point', label: 'One point' },
      { id: 'boundary', label: 'Boundary', when: isSimulated },
      { id: 'domain', label: 'Every node', when: (values) => values.dim === '1' && isSimulated(values) },
    ],
  },
  sensorX: {
    ...UNIT,
    kind: 'number',
    group: 'data',
    label: 'Sensor position',
    symbol: 'x',
    help: 'Where the solution is recorded.',
    default: 1,
    open: true,
    shown: ({ sensors }) => sensors === 'point',
  },
  sensorY: {
    ...UNIT,
    kind: 'number',
    group: 'data',
    label: 'Sensor height',
    symbol: 'y',
    help: 'The sensor’s second coordinate.',
    default: 1,
    shown: ({ sensors, dim }) => sensors === 'point' && dim === '2',
  },
  ...dataParameters<Values>({ columns: COLUMNS, noise: { slider: { min: 1e-4, max: 0.2, scale: 'log', zero: true } } }),
  ...ruleParameters(menu, {
    weight: { slider: { min: 1e-10, max: 1, scale: 'log' }, default: 1e-5 },
    modes: ({ nt }) => nt,
    controls: { cg: { slider: { min: 0, max: 200, step: 1 } } },
    tau: { default: 1.01, limits: { above: 0 } },
  }),
  penalty: {
    kind: 'number',
    group: 'regularisation',
    label: 'Penalty',
    symbol: String.raw`w/\delta^2`,
    help: 'Adds w‖p‖² to the misfit that is minimised.',
    default: 0,
    slider: { min: 1e-3, max: 10, scale: 'log', zero: true },
    limits: { min: 0 },
    shown: ({ method }) => method === 'cg',
  },
  maxIter: {
    kind: 'number',
    group: 'regularisation',
    label: 'Most iterations',
    help: 'No rule takes more steps than this.',
    default: 200,
    slider: { min: 1, max: 500, step: 1 },
    limits: { min: 1, max: 5000 },
    whole: true,
    shown: ({ method }) => method === 'cg',
  },
  probeT: probeTimeParameter({ default: 0.5 }),
  nx: spaceIntervalsParameter({
    help: 'Along each side; also the highest cosine.',
    default: 50,
    slider: ({ dim }) => ({ min: 8, max: dim === '1' ? 100 : 64 }),
    limits: ({ dim }) => ({ min: 2, max: dim === '1' ? 512 : 64 }),
  }),
  nt: timeStepsParameter({
    help: 'One unknown value of p for each.',
    default: 100,
    slider: { min: 20, max: 400 },
    limits: { min: 4, max: 1000 },
  }),
  nq: orderNodesParameter({ default: 64, slider: { min: 8, max: 128 }, limits: { min: 2, max: 256 } }),
  refine: refineParameter(),
  observed: observedParameter(['x', 'y', 't']),
};
