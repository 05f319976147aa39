import { FURTHER_METRICS, INVERSE_METRICS } from '../../engine/inverse/metrics';
import { defineStudy } from '../../engine/study';
import { examples } from './examples';
import { notes, prompts } from './notes';
import { paper } from './paper';
import { parameters, type Values } from './parameters';

const { errorRel, regParam, residual, errorMax } = INVERSE_METRICS;

export const study = defineStudy<Values>({
  id: 'riesz-feller-nonlinear',
  category: 'inverse',
  title: 'Rewinding with a reaction',
  question: 'Can long jumps be undone while they react?',
  equation: String.raw`u_t=D_\theta^\beta u+N(x,t,u)+s(x,t),\quad u(x,T)=g(x)`,
  citation: {
    text: 'N. H. Tuan, D. N. D. Hai, L. D. Long, V. T. Nguyen, M. Kirane, “On a Riesz-Feller space fractional backward diffusion problem with a nonlinear source”, Journal of Computational and Applied Mathematics (2016).',
    doi: '10.1016/j.cam.2016.01.003',
  },
  parameters,
  constraints: ({ observed, measurements }) =>
    observed === '' && measurements === ''
      ? { parameter: 'observed', message: 'observed needs a formula unless you give measurements' }
      : undefined,
  cost: ({ nx, nt }) => ({ seconds: 3e-6 * nx * nt, megabytes: 1 + 1.5e-4 * nx * nt, drivers: ['nx', 'nt'] }),
  examples,
  metrics: {
    errorRel: { ...errorRel, help: 'The root mean square of the error over that of the truth, at the time sought.' },
    regParam: { ...regParam, help: 'The weight μ.' },
    residual,
    errorRms: { label: 'Absolute error', help: 'The root mean square of the error at the time sought.' },
    errorMax,
    probe: { ...FURTHER_METRICS.probe, help: 'The reconstruction at the probe position and the time sought.' },
    iterations: FURTHER_METRICS.sweeps,
    converged: { ...FURTHER_METRICS.converged, headline: true },
  },
  prompts,
  notes,
  workbench: true,
  paper,
});
