import { probeParameter, probeTimeParameter } from '../../engine/common-parameters';
import { formulaParameter, initialParameter, sourceParameter, truthParameter } from '../../engine/formula-parameters';
import { orderNodesParameter, spaceIntervalsParameter, timeStepsParameter } from '../../engine/grid-parameters';
import { dataParameters, isSimulated, observedParameter, refineParameter } from '../../engine/inverse/data-parameters';
import { finalTimeParameter } from '../../engine/model-parameters';
import type { ParameterSet } from '../../engine/parameter';
import { searchParameters, type SearchValues } from './search-parameters';

export type Values = SearchValues & {
  T: number;
  noise: number;
  noiseModel: 'absolute' | 'relative';
  seed: number;
  measurements: string;
  probeX: number;
  probeT: number;
  space: 'fem' | 'spectral';
  nx: number;
  nt: number;
  nq: number;
  refine: number;
  weight: string;
  priorWeight: string;
  initial: string;
  source: string;
  observed: string;
};

export const COLUMNS = ['x', 't', 'g'] as const;
/** It gives u = t² cos πx cos πy for the weight Γ(3 − α). The quotient is 0/0 at t = 1, which is a grid point. */
export const DRIVING_SOURCE = '2*((abs(t-1)<1e-9 ? 1 : t*(t-1)/log(t))+pi^2*t^2)*cos(pi*x)*cos(pi*y)';
export const FORMULAS = ['weight', 'priorWeight', 'initial', 'source', 'observed'];

const { noise, seed, measurements } = dataParameters<Values>({
  columns: COLUMNS,
  noise: {
    symbol: String.raw`\delta_0`,
    help: (values) =>
      isSimulated(values) ? 'The largest error in one sample.' : 'The level in your table, for the a priori rule.',
    default: 0.008,
    slider: { min: 0, max: 0.2, step: 0.001 },
    shown: () => true,
  },
});

export const parameters: ParameterSet<Values> = {
  T: finalTimeParameter({
    help: 'How long the edge is watched.',
    default: 8,
    slider: { min: 0.5, max: 16 },
    limits: { min: 0.01, max: 100 },
  }),
  noise,
  noiseModel: {
    kind: 'choice',
    group: 'data',
    label: 'Noise model',
    help: 'Added to each sample, or a fraction of it.',
    default: 'absolute',
    options: [
      { id: 'absolute', label: 'Absolute' },
      { id: 'relative', label: 'Relative' },
    ],
    shown: isSimulated,
  },
  seed,
  measurements,
  ...searchParameters,
  probeX: probeParameter('x', 0.25, { min: 0, max: 1 }),
  probeT: probeTimeParameter({ default: 1 }),
  space: {
    kind: 'choice',
    group: 'grid',
    label: 'Space scheme',
    help: 'The paper uses bilinear elements.',
    default: 'spectral',
    options: [
      { id: 'fem', label: 'Finite elements' },
      { id: 'spectral', label: 'Spectral' },
    ],
  },
  nx: spaceIntervalsParameter({
    help: 'There is a sensor at each node of the top edge.',
    default: 16,
    slider: { min: 4, max: 32 },
    limits: { min: 2, max: 64 },
  }),
  nt: timeStepsParameter({
    help: 'The sensors are read after each step.',
    default: 256,
    slider: { min: 32, max: 512 },
    limits: { min: 4, max: 2048 },
  }),
  nq: orderNodesParameter({
    help: 'The weight is sought at this many orders.',
    default: 64,
    slider: { min: 8, max: 128 },
    limits: { min: 4, max: 256 },
  }),
  refine: { ...refineParameter<Values>(), open: true },
  weight: truthParameter({
    label: 'True weight',
    symbol: String.raw`\mu`,
    help: 'Positive; s is the order. Optional, given data.',
    variables: ['s'],
    default: 'gamma(3-s)',
  }),
  priorWeight: formulaParameter({
    label: 'First guess',
    symbol: String.raw`\mu_0`,
    help: 'The penalty also pulls towards it.',
    variables: ['s'],
    default: '1.5',
  }),
  initial: initialParameter({ help: 'On the unit square, whose walls are insulated.', variables: ['x', 'y'] }),
  source: sourceParameter({
    help: 'Sampled after each step, and never at t = 0.',
    variables: ['x', 'y', 't'],
    default: DRIVING_SOURCE,
  }),
  observed: observedParameter(['x', 't']),
};
