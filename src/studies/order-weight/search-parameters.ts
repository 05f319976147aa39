import { aprioriRuleParameter, REG_BASE } from '../../engine/inverse/rule-parameters';
import type { ParameterSet } from '../../engine/parameter';

/** The values that say how the weight is searched for. */
export type SearchValues = {
  method: 'cg' | 'gaussNewton';
  rule: 'apriori' | 'manual';
  reg: number;
  regFactor: number;
  maxIter: number;
  tolerance: number;
  weightMin: number;
  weightMax: number;
};

const NUMBER = { kind: 'number', group: 'regularisation' } as const;
const BOUND = { ...NUMBER, slider: { min: 0.01, max: 10, scale: 'log' }, limits: { above: 0 } } as const;

export const searchParameters: ParameterSet<SearchValues> = {
  method: {
    kind: 'choice',
    group: 'regularisation',
    label: 'Method',
    help: 'Both minimise the same penalised misfit.',
    default: 'cg',
    options: [
      { id: 'cg', label: 'Conjugate gradients' },
      { id: 'gaussNewton', label: 'Gauss-Newton' },
    ],
    open: true,
  },
  rule: aprioriRuleParameter({ help: 'The a priori penalty grows with the noise.', open: true }),
  reg: {
    ...REG_BASE,
    symbol: String.raw`\varepsilon`,
    help: 'A large penalty keeps the first guess.',
    default: 1e-4,
    slider: { min: 1e-9, max: 1, scale: 'log' },
    limits: { min: 0 },
  },
  regFactor: {
    ...NUMBER,
    label: 'A priori factor',
    help: 'ε over the noise level times the data’s norm.',
    default: 5e-4,
    slider: { min: 1e-5, max: 0.1, scale: 'log' },
    limits: { min: 0 },
  },
  maxIter: {
    ...NUMBER,
    label: 'Most iterations',
    help: 'With 0 the first guess is kept.',
    default: 200,
    slider: { min: 0, max: 200 },
    limits: { min: 0, max: 2000 },
    whole: true,
  },
  tolerance: {
    ...NUMBER,
    label: 'Tolerance',
    help: 'The search stops when J changes by less.',
    default: 1e-7,
    slider: { min: 1e-14, max: 1e-4, scale: 'log' },
    limits: { min: 0 },
  },
  weightMin: { ...BOUND, label: 'Lower bound', help: 'Each iterate is kept above it.', default: 0.1 },
  weightMax: { ...BOUND, label: 'Upper bound', help: 'Each iterate is kept below it.', default: 10 },
};
