import { requireData } from '../../engine/inverse/data-parameters';
import { FURTHER_METRICS, INVERSE_METRICS } from '../../engine/inverse/metrics';
import { defineStudy, type Cost } from '../../engine/study';
import { examples } from './examples';
import { notes, prompts } from './notes';
import { paper } from './paper';
import { isLinear, parameters, type Values } from './parameters';

/** A hard nonlinear problem needs more sweeps as the grid grows: as many again for each so many unknowns. */
const UNKNOWNS_PER_ROUND = 1e5;
const MOST_ROUNDS = 15;

function cost(values: Values): Cost {
  const { nx, nt, refine } = values;
  if (isLinear(values)) return { seconds: 4e-5 * nx * refine, megabytes: 1 + 1e-3 * nx * refine, drivers: ['nx'] };
  const unknowns = nx * nt * (1 + refine ** 2);
  const rounds = Math.min(MOST_ROUNDS, 1 + unknowns / UNKNOWNS_PER_ROUND);
  return { seconds: 5e-6 * rounds * unknowns, megabytes: 1 + 2.5e-4 * unknowns, drivers: ['nx', 'nt', 'refine'] };
}

export const study = defineStudy<Values>({
  id: 'nonlinear-initial-value',
  category: 'inverse',
  title: 'Back to the initial state',
  question: 'Where did a reacting substance start?',
  equation: String.raw`D_t^\alpha u+(-\Delta)^\beta u=c\,u+R(u,x,t),\quad u(x,T)=g(x)`,
  citation: {
    text: 'D.-G. Li, Y.-G. Chen, Y.-X. Gao, F. Yang, J.-M. Xu, X.-X. Li, “The Quasi-Boundary Regularization Method for Recovering the Initial Value in a Nonlinear Time-Space Fractional Diffusion Equation”, Symmetry 15(4), 853 (2023).',
    doi: '10.3390/sym15040853',
  },
  parameters,
  constraints: requireData('initial'),
  cost,
  examples,
  metrics: {
    ...INVERSE_METRICS,
    probe: { ...FURTHER_METRICS.probe, help: 'The reconstruction at the node nearest the probe.' },
    dataProbe: { ...FURTHER_METRICS.dataProbe, help: 'The data at the node nearest the probe, before noise.' },
    iterations: {
      ...FURTHER_METRICS.sweeps,
      help: 'The sweeps of the fixed-point iteration; one suffices without a source.',
    },
    converged: FURTHER_METRICS.converged,
  },
  prompts,
  notes,
  workbench: true,
  paper,
});
