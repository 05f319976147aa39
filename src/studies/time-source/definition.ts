import { requireData } from '../../engine/inverse/data-parameters';
import { FURTHER_METRICS, INVERSE_METRICS } from '../../engine/inverse/metrics';
import { defineStudy, type Cost } from '../../engine/study';
import { examples } from './examples';
import { notes, prompts } from './notes';
import { paper } from './paper';
import { parameters, type Values } from './parameters';

/** About this share of the modes on the square have eigenvalues of their own. */
const DISTINCT_SHARE = 0.4;

function cost({ dim, nx, nt, refine, sensors }: Values): Cost {
  const side = refine * nx + 1;
  const groups = dim === '1' ? side : DISTINCT_SHARE * side ** 2;
  const records = sensors === 'point' ? 1 : sensors === 'boundary' && dim === '1' ? 2 : nx + 1;
  return {
    seconds: 0.01 + 1.5e-9 * nt ** 3 + groups * refine * nt * (2e-7 + 3e-9 * records) + 2e-9 * records * nt ** 2,
    megabytes: 2 + 6e-5 * nt ** 2 + 2e-4 * records * nt + 1e-3 * groups,
    drivers: ['nt', 'nx', 'refine'],
  };
}

export const study = defineStudy<Values>({
  id: 'time-source',
  category: 'inverse',
  title: 'The history of a source',
  question: 'Can a sensor at the wall tell how a source varied?',
  equation: String.raw`D_t^{(\omega)}u+(-\Delta)^{\beta/2}u=p(t)\,f(x)`,
  citation: {
    text: 'Y. Li and H. Wang, “Inverse Problem for a Time-Dependent Source in Distributed-Order Time-Space Fractional Diffusion Equations”, Fractal and Fractional 9(7), 468 (2025).',
    doi: '10.3390/fractalfract9070468',
  },
  parameters,
  constraints: requireData('timeFactor'),
  cost,
  examples,
  metrics: {
    ...INVERSE_METRICS,
    probe: { ...FURTHER_METRICS.probe, help: 'The reconstruction at the step nearest the probe time.' },
    dataProbe: { ...FURTHER_METRICS.dataProbe, help: 'The rightmost sensor’s value at that step, before noise.' },
    sigmaMax: FURTHER_METRICS.sigmaMax,
    sigmaMin: { label: 'Smallest singular value', help: 'The weakest response; 0 if below 10⁻⁷ of the strongest.' },
  },
  prompts,
  notes,
  workbench: true,
  paper,
});
