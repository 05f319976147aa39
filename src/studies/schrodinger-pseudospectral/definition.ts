import { defineStudy } from '../../engine/study';
import { examples } from './examples';
import { notes, prompts } from './notes';
import { paper } from './paper';
import { parameters, type Values } from './parameters';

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
  cost: ({ degreeX, degreeT, lambda }) => ({
    seconds: 0.01 + (lambda === 0 ? 1e-7 : 5e-7) * degreeX ** 2 * degreeT * (2 * degreeX + degreeT),
    megabytes: 5 + 3e-3 * degreeX ** 2 * degreeT,
    drivers: ['degreeX', 'degreeT'],
  }),
  examples,
  metrics: {
    errorMax: {
      label: 'Largest error',
      help: 'The largest |U − exact| over all the nodes in space and time.',
      headline: true,
    },
    errorL2: {
      label: 'Final L² error',
      help: 'The L² norm of U − exact at the final time, by Clenshaw-Curtis weights.',
    },
    errorModulus: {
      label: 'Error of the modulus',
      help: 'The paper’s measure: the root of the sum of (|U| − |exact|)² over the nodes at the final time.',
    },
    mass: { label: 'Final mass', help: 'The L² norm of U at the final time.', headline: true },
    probeRe: { label: 'Real part at the probe', help: 'Re U at the probe, at the final time.' },
    probeIm: { label: 'Imaginary part at the probe', help: 'Im U at the probe, at the final time.' },
    residual: { label: 'Residual', help: 'What is left of the collocation equations, relative to their right side.' },
    growthRate: {
      label: 'Growth rate',
      help: 'The exponential rate of the fastest growing mode of the space operator; 0 if none grows.',
      headline: true,
    },
  },
  prompts,
  notes,
  refinement: {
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
  },
  paper,
});
