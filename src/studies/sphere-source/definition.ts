import { requireData } from '../../engine/inverse/data-parameters';
import { INVERSE_METRICS } from '../../engine/inverse/metrics';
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
    probe: { label: 'Source at the probe', help: 'The reconstruction at the probe radius.' },
    dataProbe: { label: 'Data at the probe', help: 'The data at the probe radius, before noise.' },
    sigmaMax: { label: 'Largest singular value', help: 'The response of the data to the first mode of the source.' },
    condition: { label: 'Condition number', help: 'The largest singular value over the smallest on the grid.' },
    modelError: {
      label: 'Model error',
      help: 'How far the noise-free data are from what the inversion’s model gives for the true source, relative to them.',
      format: 'percent',
    },
  },
  prompts,
  notes,
  workbench: true,
  paper,
});
