import { COMMON_METRICS } from '../../engine/common-metrics';
import type { Current } from '../../engine/parameter';
import { defineStudy, OWN_PROBLEM, type Cost, type Refinement } from '../../engine/study';
import { examples } from './examples';
import { notes, prompts } from './notes';
import { paper } from './paper';
import { hasInitialTerm, parameters, type Values } from './parameters';

const STEP_LEVELS = [10, 20, 40, 80, 160, 320, 640, 1280];
const DEGREE_LEVELS = [4, 8, 12, 16, 20, 24, 28, 32, 36, 40, 44, 48];
/** A level that would take more seconds than this is left out, unless it is among the fewest that show a trend. */
const LEVEL_SECONDS = 1;
const FEWEST_LEVELS = 4;
/** About how many modes the examples fill when their waves suit the basis. */
const SPARSE_MODES = { fourier: 4, legendre: 50 };

function suitsBasis({ example, method }: Current<Values>): boolean {
  return example === 'ex4' || (example !== OWN_PROBLEM && method === 'fourier');
}

function cost(values: Current<Values>): Cost {
  const { example, method, degree, nt, potential, strength, source, exact } = values;
  const isCoupled = strength !== 0 && /(?<![a-z])[xy](?![a-z])/i.test(potential);
  const isOwn = example === OWN_PROBLEM;
  const modes = suitsBasis(values) && !isCoupled ? SPARSE_MODES[method] : degree ** 2 / 2;
  const transform = 1e-5 + 6e-9 * degree ** 3;
  const transforms = (isCoupled ? 30 : 0) + (isOwn && source !== '0' ? 3 : 0);
  const steps = exact === '' ? nt : 1.5 * nt;
  return {
    seconds: 0.01 + steps * (3e-7 * modes + transforms * transform),
    megabytes: 30 + 2e-2 * modes,
    drivers: ['nt', 'degree'],
  };
}

function affordable(values: Current<Values>, levels: Partial<Values>[]): Partial<Values>[] {
  return levels.filter((level, k) => k < FEWEST_LEVELS || cost({ ...values, ...level }).seconds < LEVEL_SECONDS);
}

/** Theory needs data that suit the boundary. The free wave starts like t^α, which costs the L1 scheme its extra order. */
function timeOrder(values: Current<Values>): number | undefined {
  const { example, alpha } = values;
  if (!suitsBasis(values)) return undefined;
  if (example !== 'ex3') return 2 - alpha;
  return hasInitialTerm(values) ? undefined : 1;
}

const refinement: Refinement<Values> = {
  error: 'errorL2',
  probes: ['probeRe', 'probeIm', 'mass'],
  axes: [
    {
      parameter: 'nt',
      levels: (values) =>
        affordable(
          values,
          STEP_LEVELS.map((nt) => ({ nt })),
        ),
      order: timeOrder,
      evidence: [
        { example: 'ex1' },
        { example: 'ex2', set: { alpha: 0.8 } },
        { example: 'ex3' },
        { example: 'ex4', set: { degree: 48 } },
      ],
    },
    {
      parameter: 'degree',
      levels: (values) =>
        affordable(
          values,
          DEGREE_LEVELS.map((degree) => ({ degree })),
        ),
      order: (values) => (suitsBasis(values) ? 'spectral' : undefined),
      evidence: [
        { example: 'ex4', set: { nt: 400 } },
        { example: 'ex1', set: { nt: 400 } },
      ],
    },
  ],
};

export const study = defineStudy<Values>({
  id: 'time-schrodinger',
  category: 'schrodinger',
  title: 'A quantum wave with memory',
  question: 'Where does the mass go when time turns fractional?',
  equation: ({ derivative }) =>
    String.raw`{}^{\mathrm{${derivative === 'rl' ? 'RL' : 'C'}}}\!D_t^\alpha u-i\,\Delta u+i\,s\,V(x,y)\,u=f(x,y,t)`,
  citation: {
    text: 'J. Zhang, J. Wang and Y. Zhou, “Numerical analysis for time-fractional Schrödinger equation on two space dimensions”, Advances in Difference Equations 2020, 53.',
    doi: '10.1186/s13662-020-2525-2',
  },
  parameters,
  cost,
  examples,
  metrics: {
    mass: { ...COMMON_METRICS.mass, headline: true },
    errorL2: { ...COMMON_METRICS.errorL2, headline: true },
    order: COMMON_METRICS.order,
    errorL2Re: { label: 'L² error, real part', help: 'The L² norm of the real part of the error.' },
    errorL2Im: { label: 'L² error, imaginary part', help: 'The L² norm of the imaginary part of the error.' },
    errorMax: {
      ...COMMON_METRICS.errorMax,
      help: 'The largest modulus of the final error on an even grid of 65 × 65 points.',
    },
    massRatio: { label: 'Largest mass ratio', help: 'The largest mass after any step, divided by the initial mass.' },
    probeRe: COMMON_METRICS.probeRe,
    probeIm: COMMON_METRICS.probeIm,
  },
  prompts,
  notes,
  refinement,
  paper,
});
