import { probeParameter } from '../../engine/common-parameters';
import { dataParameters, isSimulated, observedParameter, refineParameter } from '../../engine/inverse/data-parameters';
import type { ParameterSet } from '../../engine/parameter';
import { searchParameters, type SearchValues } from './search-parameters';

export interface Values extends SearchValues {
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
}

export const COLUMNS = ['x', 't', 'g'] as const;
/** It gives u = t² cos πx cos πy for the weight Γ(3 − α). The quotient is 0/0 at t = 1, which is a grid point. */
export const DRIVING_SOURCE = '2*((abs(t-1)<1e-9 ? 1 : t*(t-1)/log(t))+pi^2*t^2)*cos(pi*x)*cos(pi*y)';
export const FORMULAS = ['weight', 'priorWeight', 'initial', 'source', 'observed'];

const { noise, seed, measurements } = dataParameters<Values>({
  columns: COLUMNS,
  noise: {
    symbol: '\\delta_0',
    help: (values) =>
      isSimulated(values) ? 'The largest error in one sample.' : 'The level in your table, for the a priori rule.',
    default: 0.008,
    slider: { min: 0, max: 0.2, step: 0.001 },
    shown: () => true,
  },
});

export const parameters: ParameterSet<Values> = {
  T: {
    kind: 'number',
    group: 'model',
    label: 'Final time',
    symbol: 'T',
    help: 'How long the edge is watched.',
    default: 8,
    slider: { min: 0.5, max: 16 },
    limits: { min: 0.01, max: 100 },
  },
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
  probeX: probeParameter('x', 0.25, () => ({ min: 0, max: 1 })),
  probeT: probeParameter('t', 1, ({ T }) => ({ min: 0, max: T })),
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
  nx: {
    kind: 'number',
    group: 'grid',
    label: 'Intervals a side',
    symbol: 'n_x',
    help: 'There is a sensor at each node of the top edge.',
    default: 16,
    slider: { min: 4, max: 32 },
    limits: { min: 2, max: 64 },
    whole: true,
  },
  nt: {
    kind: 'number',
    group: 'grid',
    label: 'Time steps',
    symbol: 'n_t',
    help: 'The sensors are read after each step.',
    default: 256,
    slider: { min: 32, max: 512 },
    limits: { min: 4, max: 2048 },
    whole: true,
  },
  nq: {
    kind: 'number',
    group: 'grid',
    label: 'Order nodes',
    symbol: 'n_q',
    help: 'The weight is sought at this many orders.',
    default: 64,
    slider: { min: 8, max: 128 },
    limits: { min: 4, max: 256 },
    whole: true,
  },
  refine: { ...refineParameter<Values>(), open: true },
  weight: {
    kind: 'formula',
    group: 'problem',
    label: 'True weight',
    symbol: '\\mu',
    help: 'Positive; s is the order. Optional, given data.',
    default: 'gamma(3-s)',
    variables: ['s'],
    optional: true,
  },
  priorWeight: {
    kind: 'formula',
    group: 'problem',
    label: 'First guess',
    symbol: '\\mu_0',
    help: 'The penalty also pulls towards it.',
    default: '1.5',
    variables: ['s'],
  },
  initial: {
    kind: 'formula',
    group: 'problem',
    label: 'Initial state',
    symbol: 'u_0',
    help: 'On the unit square, whose walls are insulated.',
    default: '0',
    variables: ['x', 'y'],
  },
  source: {
    kind: 'formula',
    group: 'problem',
    label: 'Source',
    symbol: 'f',
    help: 'Sampled after each step, and never at t = 0.',
    default: DRIVING_SOURCE,
    variables: ['x', 'y', 't'],
  },
  observed: observedParameter(['x', 't']),
};
