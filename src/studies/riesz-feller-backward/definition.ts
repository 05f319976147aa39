import { formatNumber } from '../../engine/format';
import { requireData } from '../../engine/inverse/data-parameters';
import { FURTHER_METRICS, INVERSE_METRICS } from '../../engine/inverse/metrics';
import { defineStudy, type Problem } from '../../engine/study';
import { examples } from './examples';
import { leavingRate } from './jump-rates';
import { notes, prompts } from './notes';
import { paper } from './paper';
import { parameters, takesEulerSteps, type Values } from './parameters';

const MOST_JUMPS = 1e5;

/** qT, which is about the number of matrix products that the difference scheme needs. */
function meanJumps(values: Values): number {
  return takesEulerSteps(values) ? leavingRate(values) * values.T : 0;
}

function tooStiff(values: Values): Problem | undefined {
  const jumps = meanJumps(values);
  if (jumps <= MOST_JUMPS) return undefined;
  const excess = `qT is ${formatNumber(jumps)}, and at most ${formatNumber(MOST_JUMPS)} is allowed`;
  return {
    parameter: 'nx',
    message: `nx is too large for finite-difference data (${excess}): lower nx or T, or set dataScheme to spectral`,
  };
}

export const study = defineStudy<Values>({
  id: 'riesz-feller-backward',
  category: 'inverse',
  title: 'Diffusion in reverse',
  question: 'What did the profile look like before it spread?',
  equation: String.raw`u_t={}_xD_\theta^\beta u,\qquad u(x,T)=g(x)`,
  citation: {
    text: 'H. Zhang and X. Zhang, “Solving the Riesz-Feller space-fractional backward diffusion problem by a generalized Tikhonov method”, Advances in Difference Equations 2020, 390.',
    doi: '10.1186/s13662-020-02719-5',
  },
  parameters,
  constraints: (values) => requireData('initial')(values) ?? tooStiff(values),
  cost: (values) => ({
    seconds: values.nx * (3e-5 + 1.5e-7 * meanJumps(values)),
    megabytes: 1 + values.nx * 2e-3 + Math.min(16, 8e-6 * values.nx * meanJumps(values)),
    drivers: ['nx', 'T'],
  }),
  examples,
  metrics: {
    ...INVERSE_METRICS,
    probe: FURTHER_METRICS.probe,
    dataProbe: FURTHER_METRICS.dataProbe,
    dataNorm: FURTHER_METRICS.dataNorm,
  },
  prompts,
  notes,
  workbench: true,
  paper,
});
