import { COMMON_METRICS } from '../../engine/common-metrics';
import { SPACE_TIME_METRICS } from '../../engine/spectral/space-time-metrics';
import { defineStudy, OWN_PROBLEM, type Cost, type Refinement } from '../../engine/study';
import { examples } from './examples';
import { notes, prompts } from './notes';
import { paper, SMOOTH_WAVE } from './paper';
import { isComplex, parameters, type Values } from './parameters';

const MEMORY = String.raw`{\textstyle\int_0^1}\kappa(s)\,D_t^s u\,ds`;
const EQUATIONS = {
  diffusion: String.raw`${MEMORY}+\varepsilon L_\beta u=f(x,t)`,
  burgers: String.raw`${MEMORY}+\varepsilon L_\beta u+u\,u_x=f(x,t)`,
  schrodinger: String.raw`i${MEMORY}+\varepsilon L_\beta u+|u|^2u=f(x,t)`,
};

/** About how many Sylvester solves a run makes. */
const SOLVES = { diffusion: 2, burgers: 200, schrodinger: 100 };

/** A hard nonlinear problem needs more of them as the grid grows: as many again for each so many nodes. */
const NODES_PER_ROUND = 60;

function cost({ equation, degreeX, degreeT }: Values): Cost {
  const nodes = degreeX * degreeT;
  const isLinear = equation === 'diffusion';
  const solves = SOLVES[equation] * (isLinear ? 1 : 1 + nodes / NODES_PER_ROUND);
  return {
    seconds: 0.005 + 2e-7 * degreeX ** 3 + 1.5e-8 * solves * nodes * (degreeX + degreeT),
    megabytes: 2 + (isLinear ? 0 : 1e-4 * nodes ** 2),
    drivers: ['degreeX', 'degreeT'],
  };
}

const refinement: Refinement<Values> = {
  error: 'errorMax',
  probes: ['probe', 'probeRe', 'probeIm'],
  axes: [
    {
      parameter: 'degreeX',
      levels: () => [2, 4, 6, 8, 10, 12, 16, 20, 24, 32].map((degreeX) => ({ degreeX })),
      // Below order 2 a solution is usually singular at the ends.
      order: ({ beta, exact }) => (beta === 2 && exact !== '' ? 'spectral' : undefined),
      evidence: [{ example: OWN_PROBLEM, set: SMOOTH_WAVE }],
    },
    {
      parameter: 'nq',
      levels: () => [2, 3, 4, 5, 6, 7, 8, 10, 12].map((nq) => ({ nq })),
      order: ({ example }) => (example === OWN_PROBLEM ? undefined : 'spectral'),
      evidence: [{ example: 'ex1' }, { example: 'ex2' }, { example: 'ex3' }],
    },
    { parameter: 'degreeT', levels: () => [1, 2, 3, 4, 6, 8, 12, 16, 24].map((degreeT) => ({ degreeT })) },
  ],
};

export const study = defineStudy<Values>({
  id: 'legendre-collocation',
  category: 'forward',
  title: 'All orders at once',
  question: 'What if every time order acts at once?',
  equation: ({ equation }) => EQUATIONS[equation],
  citation: {
    text: 'M. A. Abdelkawy, M. B. Jeelani, A. S. Alnahdi et al., “Legendre spectral collocation method for distributed and Riesz fractional convection-diffusion and Schrödinger-type equation”, Boundary Value Problems 2022, 13.',
    doi: '10.1186/s13661-022-01596-z',
  },
  parameters,
  constraints: (values) =>
    isComplex(values) && values.epsilon === 0 ? { parameter: 'epsilon', message: 'epsilon must not be 0' } : undefined,
  cost,
  examples,
  metrics: {
    ...SPACE_TIME_METRICS,
    probe: COMMON_METRICS.probe,
    probeRe: { ...COMMON_METRICS.probeRe, help: 'Re u at the probe position and time.', headline: true },
    probeIm: { ...COMMON_METRICS.probeIm, help: 'Im u at the probe position and time.', headline: true },
  },
  prompts,
  notes,
  refinement,
  paper,
});
