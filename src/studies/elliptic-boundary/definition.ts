import { requireData } from '../../engine/inverse/data-parameters';
import { FURTHER_METRICS, INVERSE_METRICS } from '../../engine/inverse/metrics';
import { defineStudy } from '../../engine/study';
import { examples } from './examples';
import { notes, prompts } from './notes';
import { paper } from './paper';
import { parameters, type Values } from './parameters';

export const study = defineStudy<Values>({
  id: 'elliptic-boundary',
  category: 'inverse',
  title: 'An unreachable boundary',
  question: 'Can data from inside reveal the boundary value?',
  equation: String.raw`(x^{-\beta}\partial_x^\alpha)^2u+u_{yy}=0,\qquad u(T,y)=g(y)`,
  citation: {
    text: 'X. Zhang, “Generalized Tikhonov regularization method for an inverse boundary value problem of the fractional elliptic equation”, Boundary Value Problems 2024, 80.',
    doi: '10.1186/s13661-024-01887-7',
  },
  parameters,
  constraints: requireData('boundaryValue'),
  cost: ({ ny, modes, refine }) => ({
    seconds: 2e-3 + 2e-5 * ny + 4e-5 * modes * refine,
    megabytes: 1 + 1e-3 * (ny + modes) * refine,
    drivers: ['ny', 'modes', 'refine'],
  }),
  examples,
  metrics: {
    ...INVERSE_METRICS,
    probe: { ...FURTHER_METRICS.probe, help: 'The solution that the recovered boundary value gives there.' },
    dataNorm: FURTHER_METRICS.dataNorm,
    sigma: { label: 'Singular value', help: 'The share of the probe mode that reaches the depth of the data.' },
    iterations: { label: 'Solver steps', help: 'The steps taken by conjugate gradients; 0 for the closed formula.' },
  },
  prompts,
  notes,
  workbench: true,
  paper,
});
