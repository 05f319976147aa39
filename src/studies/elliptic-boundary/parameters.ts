import { probeParameter } from '../../engine/common-parameters';
import { exactParameter, truthParameter } from '../../engine/formula-parameters';
import { modesParameter, spaceIntervalsParameter } from '../../engine/grid-parameters';
import {
  dataParameters,
  isSimulated,
  isSolvedFor,
  observedParameter,
  refineParameter,
  type DataValues,
} from '../../engine/inverse/data-parameters';
import { boundParameter, smoothnessParameter } from '../../engine/inverse/method-parameters';
import { ruleParameters, type Menu, type RuleValues } from '../../engine/inverse/rule-parameters';
import { finalTimeParameter } from '../../engine/model-parameters';
import type { ParameterSet } from '../../engine/parameter';

export type Values = DataValues &
  RuleValues & {
    alpha: number;
    degeneracy: number;
    T: number;
    smoothness: number;
    bound: number;
    solver: 'formula' | 'cg';
    tolerance: number;
    probeX: number;
    probeY: number;
    probeMode: number;
    ny: number;
    modes: number;
    refine: number;
    boundaryValue: string;
    observed: string;
    exact: string;
  };

export const COLUMNS = ['y', 'g'] as const;

/** The formula that errors are measured against. A table may have been simulated from the boundary value. */
export function truthName(values: Values): 'boundaryValue' | 'exact' {
  return isSolvedFor(values) || (!isSimulated(values) && values.exact === '') ? 'boundaryValue' : 'exact';
}

/** Only the paper's own functional has a second solver. */
export function hasTwoSolvers({ method }: Values): boolean {
  return method === 'generalizedTikhonov';
}

/** The degeneracy b at which α + b is `power`, without the rounding that would refuse it as typed. */
const degeneracyAt = (power: number, alpha: number): number => Number((power - alpha).toPrecision(12));

export const menu: Menu<Values> = {
  method: 'generalizedTikhonov',
  apriori: ['generalizedTikhonov', 'tikhonov', 'quasiBoundary'],
  hasTruth: (values) => values[truthName(values)] !== '',
};

export const parameters: ParameterSet<Values> = {
  alpha: {
    kind: 'number',
    group: 'model',
    label: 'Order in depth',
    symbol: String.raw`\alpha`,
    help: 'Of each Caputo derivative; 1 is classical.',
    default: 0.7,
    slider: { min: 0.51, max: 1, step: 0.01 },
    limits: { above: 0.5, max: 1 },
    open: true,
  },
  degeneracy: {
    kind: 'number',
    group: 'model',
    label: 'Degeneracy',
    symbol: String.raw`\beta`,
    help: 'The power of x in the operator; above −α.',
    default: 0.1,
    slider: ({ alpha }) => ({ min: degeneracyAt(0.05, alpha), max: 3, step: 0.01 }),
    limits: ({ alpha }) => ({ min: degeneracyAt(0.01, alpha), max: 5 }),
  },
  T: finalTimeParameter({
    label: 'Depth of the data',
    help: 'How far from the boundary u is measured.',
    default: 1,
    slider: { min: 0.1, max: 3 },
    limits: { above: 0, max: 5 },
    open: true,
  }),
  ...dataParameters<Values>({
    columns: COLUMNS,
    noise: { slider: { min: 1e-5, max: 0.2, scale: 'log', zero: true } },
    automaticDelta: 'the noise level times the norm of the data',
  }),
  ...ruleParameters(menu, {
    weight: { slider: { min: 1e-16, max: 1, scale: 'log' }, default: 1e-5 },
    modes: ({ modes }) => modes,
    tau: { default: 1.01, slider: { min: 0.5, max: 3, step: 0.01 }, limits: { above: 0 } },
    positiveWeight: true,
  }),
  smoothness: smoothnessParameter({
    help: 'Mode n is penalised by n to the power 2p.',
    default: 1,
    slider: { min: 0, max: 3, step: 0.1 },
    limits: { min: 0, max: 5 },
  }),
  bound: boundParameter(menu.apriori),
  solver: {
    kind: 'choice',
    group: 'regularisation',
    label: 'Solver',
    help: 'How the penalised misfit is minimised.',
    default: 'formula',
    options: [
      { id: 'formula', label: 'Closed formula' },
      { id: 'cg', label: 'Conjugate gradients', when: hasTwoSolvers },
    ],
    shown: hasTwoSolvers,
  },
  tolerance: {
    kind: 'number',
    group: 'regularisation',
    label: 'Gradient tolerance',
    help: 'Conjugate gradients stop at this gradient norm.',
    default: 1e-3,
    slider: { min: 1e-12, max: 0.1, scale: 'log' },
    limits: { above: 0 },
    shown: hasTwoSolvers,
  },
  probeX: probeParameter('x', 0, ({ T }) => ({ min: 0, max: T }), { label: 'Probe depth', limits: { min: 0 } }),
  probeY: probeParameter('y', Math.PI / 2, { min: 0, max: Math.PI }),
  probeMode: {
    kind: 'number',
    group: 'probe',
    label: 'Probe mode',
    symbol: 'n',
    help: 'The mode whose singular value is reported.',
    default: 1,
    slider: { min: 1, max: 200 },
    limits: { min: 1, max: 2000 },
    whole: true,
  },
  ny: spaceIntervalsParameter({
    symbol: 'n_y',
    default: 100,
    slider: { min: 20, max: 400 },
    limits: { min: 4, max: 2000 },
  }),
  modes: modesParameter({
    help: 'The number of sines in the reconstruction.',
    default: ({ ny }) => Math.min(50, ny - 1),
    slider: ({ ny }) => ({ min: 1, max: Math.min(200, ny - 1) }),
    limits: ({ ny }) => ({ min: 1, max: ny - 1 }),
  }),
  refine: refineParameter(4, 8),
  boundaryValue: truthParameter({
    label: 'True boundary value',
    variables: ['y'],
    default: 'sqrt(3)/(3*pi)*(y^3-1)*sin(3*y)',
    shown: (values) => truthName(values) === 'boundaryValue',
  }),
  observed: observedParameter(['y']),
  exact: exactParameter({
    label: 'Boundary value behind your data',
    variables: ['y'],
    shown: (values) => !isSolvedFor(values),
  }),
};
