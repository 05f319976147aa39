import { COMMON_METRICS } from '../../engine/common-metrics';
import { defineStudy, type Cost, type Refinement } from '../../engine/study';
import { examples } from './examples';
import { notes, prompts } from './notes';
import { paper } from './paper';
import { parameters, type Values } from './parameters';

const ELEMENT_LEVELS = [100, 200, 400, 800, 1600];
const STEP_LEVELS = [10, 20, 40, 80, 160];

function cost({ beta, nx, nt, initialV, source, sourceV }: Values): Cost {
  const waves = initialV === '0' && sourceV === '0' ? 1 : 2;
  const sources = [source, sourceV].filter((text) => text !== '0').length;
  const perNode = waves * (beta === 2 ? 1.2e-7 : 1.2e-6) + sources * 3e-7;
  return { seconds: 0.005 + perNode * nx * nt, megabytes: 5 + 4e-3 * nx, drivers: ['nt', 'nx'] };
}

/** Refines both grids together, in their present ratio but with at most one step for each element. */
function jointLevels({ nx, nt }: Values): Partial<Values>[] {
  const [coarsest] = ELEMENT_LEVELS;
  const steps = Math.max(1, Math.round(coarsest * Math.min(1, nt / nx)));
  return ELEMENT_LEVELS.map((level) => ({ nx: level, nt: (steps * level) / coarsest }));
}

const refinement: Refinement<Values> = {
  error: 'errorL2',
  probes: ['probeRe', 'probeIm', 'centre', 'peak'],
  axes: [
    { parameter: 'nx', levels: jointLevels, order: () => 2, evidence: [{ example: 'ex1' }] },
    {
      parameter: 'nt',
      levels: ({ T }) => STEP_LEVELS.map((nt) => ({ nt: nt * Math.min(Math.ceil(T), 4) })),
      order: () => 2,
      evidence: [{ example: 'ex1', set: { nx: 4096, xMin: -12, xMax: 16 } }],
    },
  ],
};

export const study = defineStudy<Values>({
  id: 'coupled-schrodinger',
  category: 'schrodinger',
  title: 'Fractional solitons',
  question: 'Does a soliton survive fractional dispersion?',
  equation: String.raw`i\,u_t+\gamma\,\frac{\partial^\beta u}{\partial|x|^\beta}+\lambda\left(|u|^2+\rho\,|v|^2\right)u=f_u,\quad u\leftrightarrow v`,
  citation: {
    text: 'X. Zhu, Y. Nie, Z. Yuan et al., “A Galerkin FEM for Riesz space-fractional CNLS”, Advances in Difference Equations 2019, 329.',
    doi: '10.1186/s13662-019-2278-y',
  },
  parameters,
  cost,
  examples,
  metrics: {
    centre: { label: 'Centre of u', help: 'The mean position, weighted by |u|², at the final time.', headline: true },
    peak: { label: 'Peak of u', help: 'The largest modulus of u at a node, at the final time.', headline: true },
    massDrift: {
      label: 'Drift of the mass',
      help: 'The largest relative change in the L² norm of either wave, over all steps.',
      headline: true,
    },
    errorL2: {
      ...COMMON_METRICS.errorL2,
      help: 'The L² norm of the errors of u and v together, at the final time.',
      headline: true,
    },
    errorMax: {
      ...COMMON_METRICS.errorMax,
      help: 'The largest error of u or v at an interior node, at the final time.',
    },
    mass: { ...COMMON_METRICS.mass, label: 'Mass of u', help: 'The L² norm of u, not its square, at the final time.' },
    massV: { label: 'Mass of v', help: 'The L² norm of v, not its square, at the final time.' },
    peakV: { label: 'Peak of v', help: 'The largest modulus of v at a node, at the final time.' },
    probeRe: COMMON_METRICS.probeRe,
    probeIm: COMMON_METRICS.probeIm,
  },
  prompts,
  notes,
  refinement,
  paper,
});
