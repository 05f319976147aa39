import { COMMON_METRICS } from '../../engine/common-metrics';
import { defineStudy, type Cost, type Refinement } from '../../engine/study';
import { examples } from './examples';
import { notes, prompts } from './notes';
import { paper } from './paper';
import { parameters, type Values } from './parameters';

/** A hard nonlinear problem needs more iterations as the grid grows: as many again for each so many nodes. */
const NODES_PER_ROUND = 2000;

function cost({ degreeX, degreeT, lambda }: Values): Cost {
  const nodes = degreeX ** 2 * degreeT;
  const solves = lambda === 0 ? 1 : 5 * (1 + nodes / NODES_PER_ROUND);
  return {
    seconds: 0.01 + 1e-7 * solves * nodes * (2 * degreeX + degreeT),
    megabytes: 5 + 3e-3 * nodes,
    drivers: ['degreeX', 'degreeT'],
  };
}

const refinement: Refinement<Values> = {
  error: 'errorMax',
  probes: ['probeRe', 'probeIm'],
  overlay: 'operator',
  axes: [
    {
      parameter: 'degreeX',
      levels: () => [4, 6, 8, 10, 12, 16, 20, 24].map((degree) => ({ degreeX: degree, degreeT: degree })),
      order: ({ example, operator, exact }) =>
        example === 'ex2' && operator === 'riesz' && exact !== '' ? 'spectral' : undefined,
      evidence: [{ example: 'ex2', set: { operator: 'riesz' } }],
    },
    { parameter: 'degreeT', levels: () => [1, 2, 3, 4, 6, 8, 12, 16, 24].map((degreeT) => ({ degreeT })) },
  ],
};

export const study = defineStudy<Values>({
  id: 'schrodinger-pseudospectral',
  category: 'schrodinger',
  title: 'A wave in a box',
  question: 'Which derivative keeps a wave stable?',
  equation: String.raw`i\,D_t^\alpha U+\kappa\,(S_x^\beta+S_y^\beta)\,U+G\,U+\lambda|U|^2U=F`,
  citation: {
    text: 'An article on a time-space Chebyshev pseudospectral method for the two-dimensional nonlinear fractional Schrödinger equation. Our copy names no title, authors or journal.',
  },
  parameters,
  cost,
  examples,
  metrics: {
    errorMax: {
      ...COMMON_METRICS.errorMax,
      help: 'The largest |U − exact| over all the nodes in space and time.',
      headline: true,
    },
    errorL2: {
      ...COMMON_METRICS.errorL2,
      help: 'The L² norm of U − exact at the final time, by Clenshaw-Curtis weights.',
    },
    errorModulus: {
      label: 'Error of the modulus',
      help: 'The paper’s measure: the root of the sum of (|U| − |exact|)² over the nodes at the final time.',
    },
    mass: { ...COMMON_METRICS.mass, headline: true },
    probeRe: COMMON_METRICS.probeRe,
    probeIm: COMMON_METRICS.probeIm,
    residual: { label: 'Residual', help: 'What is left of the collocation equations, relative to their right side.' },
    growthRate: {
      label: 'Growth rate',
      help: 'The exponential rate of the fastest growing mode of the space operator; 0 if none grows.',
      headline: true,
    },
  },
  prompts,
  notes,
  refinement,
  paper,
});
