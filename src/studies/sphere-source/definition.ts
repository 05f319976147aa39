import { requireData } from '../../engine/inverse/data-parameters';
import { FURTHER_METRICS, INVERSE_METRICS } from '../../engine/inverse/metrics';
import { defineStudy } from '../../engine/study';
import { examples } from './examples';
import { notes, prompts } from './notes';
import { paper } from './paper';
import { parameters, type Values } from './parameters';

export const study = defineStudy<Values>({
  id: 'sphere-source',
  category: 'inverse',
  title: 'A source in a ball',
  question: 'What is hidden at the centre of a grain?',
  equation: String.raw`{}^{\mathrm{CF}}\!D_t^\alpha u-u_{rr}-\tfrac2r u_r=f(r),\qquad u(r,T)=g(r)`,
  citation: {
    text: 'Y.-G. Chen, F. Yang and F. Tian, “The Landweber Iterative Regularization Method for Identifying the Unknown Source of Caputo-Fabrizio Time Fractional Diffusion Equation on Spherically Symmetric Domain”, Symmetry 15(7), 1468, 2023.',
    doi: '10.3390/sym15071468',
  },
  parameters,
  constraints: requireData('source'),
  cost: ({ nx, nt, refine }) => ({
    seconds: 2e-5 * nx + 2e-8 * nx * nt * refine ** 2,
    megabytes: 1 + 2e-5 * nx * nt,
    drivers: ['nx', 'nt', 'refine'],
  }),
  examples,
  metrics: {
    ...INVERSE_METRICS,
    centre: {
      label: 'Source at the centre',
      help: 'The reconstruction at r = 0, summed from its modes.',
      headline: true,
    },
    probe: FURTHER_METRICS.probe,
    dataProbe: FURTHER_METRICS.dataProbe,
    sigmaMax: FURTHER_METRICS.sigmaMax,
    condition: { label: 'Condition number', help: 'The largest singular value over the smallest on the grid.' },
    modelError: {
      ...FURTHER_METRICS.modelError,
      help: 'How far the noise-free data are from what the inversion’s model gives for the true source, relative to them.',
      format: 'percent',
    },
  },
  prompts,
  notes,
  workbench: true,
  paper,
});
