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

/** What several inverse studies report besides. A study takes those that it has. */
export const FURTHER_METRICS = {
  probe: { label: 'Value at the probe', help: 'The reconstruction at the probe.' },
  dataProbe: { label: 'Data at the probe', help: 'The data at the probe, before noise.' },
  dataNorm: { label: 'Norm of the data', help: 'The norm of the data, before noise.' },
  sigmaMax: { label: 'Largest singular value', help: 'The strongest response of the data to the unknown.' },
  modelError: {
    label: 'Model error',
    help: 'How far the noise-free data are from what the inversion’s model gives for the truth.',
  },
  sweeps: { label: 'Sweeps', help: 'The sweeps of the fixed-point iteration.' },
  converged: { label: 'Converged', help: 'Whether the iteration met its stopping test.', format: 'verdict' },
} as const satisfies Record<string, Metric>;
