import { requireData } from '../../engine/inverse/data-parameters';
import { FURTHER_METRICS, INVERSE_METRICS } from '../../engine/inverse/metrics';
import { defineStudy } from '../../engine/study';
import { examples } from './examples';
import { notes, prompts } from './notes';
import { paper } from './paper';
import { parameters, type Values } from './parameters';

export const study = defineStudy<Values>({
  id: 'source-landweber',
  category: 'inverse',
  title: 'A hidden source',
  question: 'Can one snapshot reveal the source?',
  equation: String.raw`D_t^\alpha u-(a\,u_x)_x-c\,u=f(x)\,q(t),\qquad u(x,T)=g(x)`,
  citation: {
    text: 'F. Yang, X. Liu, X. Li et al., “Landweber iterative regularization method for identifying the unknown source of the time-fractional diffusion equation”, Advances in Difference Equations 2017, 388.',
    doi: '10.1186/s13662-017-1423-8',
  },
  parameters,
  constraints: requireData('source'),
  cost: ({ nx, nt, refine }) => ({
    seconds: 5e-9 * nx ** 3 + 3e-7 * nx * nt * (1 + refine ** 2),
    megabytes: 1 + 1e-5 * nx * (3 * nx + nt * refine ** 2),
    drivers: ['nx', 'nt', 'refine'],
  }),
  examples,
  metrics: {
    ...INVERSE_METRICS,
    probe: FURTHER_METRICS.probe,
    dataProbe: FURTHER_METRICS.dataProbe,
    lambda1: { label: 'First eigenvalue', help: 'The smallest eigenvalue of the space operator on the grid.' },
    sigmaMax: FURTHER_METRICS.sigmaMax,
  },
  prompts,
  notes,
  workbench: true,
  paper,
});
