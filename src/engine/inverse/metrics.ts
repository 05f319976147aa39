import type { Metric } from '../study';

/** What `linearSolution` reports. A study spreads these into its own metrics. */
export const INVERSE_METRICS = {
  errorRel: {
    label: 'Error',
    help: 'The norm of the error over that of the truth.',
    format: 'percent',
    headline: true,
  },
  regParam: { label: 'Parameter', help: 'The weight, cut-off or number of iterations used.', headline: true },
  residual: { label: 'Residual', help: 'The norm of the misfit between the model and the noisy data.', headline: true },
  noiseNorm: { label: 'Noise norm δ', help: 'The norm of the noise, as the rules take it.' },
  errorL2: { label: 'Absolute error', help: 'The norm of the reconstruction minus the truth.' },
  errorMax: { label: 'Largest error', help: 'The largest modulus of the error at a node.' },
} as const satisfies Record<string, Metric>;
