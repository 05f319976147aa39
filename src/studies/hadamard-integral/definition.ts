import { COMMON_METRICS } from '../../engine/common-metrics';
import type { Current } from '../../engine/parameter';
import { defineStudy, OWN_PROBLEM, type Cost, type Problem, type Refinement } from '../../engine/study';
import { examples } from './examples';
import { notes, prompts } from './notes';
import { paper } from './paper';
import { MOST_OWN_CELLS, parameters, type Values } from './parameters';

const LEVELS = [8, 16, 32, 64, 128, 256];
/** The most cells of a level in the convergence tab, for an example and for an own kernel. */
const LEVEL_CELLS = { example: 2 ** 17, own: 2 ** 13 };

function constraints({ example, nx, ny, start, exact }: Current<Values>): Problem | undefined {
  if (example !== OWN_PROBLEM) return undefined;
  if (nx * ny > MOST_OWN_CELLS) {
    return { parameter: 'nx', message: `nx × ny must be at most ${MOST_OWN_CELLS} in an own problem, not ${nx * ny}` };
  }
  if (start === 'coupled' || exact !== '') return undefined;
  return { parameter: 'start', message: 'start can be exact only if an exact solution is given' };
}

function cost({ example, nx, ny, kernel }: Current<Values>): Cost {
  const cells = nx * ny;
  const isDirect = example === OWN_PROBLEM && /(?<![a-z])[xy](?![a-z])/i.test(kernel);
  return {
    seconds: 5e-7 * cells + 1e-9 * cells * (nx + ny) + 2e-7 * (nx ** 2 + ny ** 2) + (isDirect ? 1e-8 * cells ** 2 : 0),
    megabytes: 1 + 1e-5 * (7 * cells + nx ** 2 + ny ** 2),
    drivers: ['nx', 'ny'],
  };
}

/** Grids of the current shape, whose shorter side doubles. */
function levels({ example, nx, ny }: Current<Values>): Partial<Values>[] {
  const most = example === OWN_PROBLEM ? LEVEL_CELLS.own : LEVEL_CELLS.example;
  const stretch = (intervals: number): number => Math.min(4, intervals / Math.min(nx, ny));
  return LEVELS.map((side) => ({ nx: Math.round(side * stretch(nx)), ny: Math.round(side * stretch(ny)) })).filter(
    (level) => level.nx * level.ny <= most,
  );
}

const refinement: Refinement<Values> = {
  error: 'errorMax',
  probes: ['probe'],
  overlay: 'start',
  axes: [
    {
      parameter: 'nx',
      levels,
      order: ({ example, alpha, beta }) => (example === OWN_PROBLEM ? undefined : 4 - Math.max(alpha, beta)),
      evidence: [{ example: 'ex2' }, { example: 'ex3', set: { alpha: 0.5, beta: 0.5, start: 'coupled' } }],
    },
  ],
};

export const study = defineStudy<Values>({
  id: 'hadamard-integral',
  category: 'forward',
  title: 'Hadamard integral equations',
  question: 'Does a high order promise a small error?',
  equation: String.raw`u(x,y)=g(x,y)+\int_{x_0}^{x}\!\int_{y_0}^{y}\frac{K(x,y,\xi,\eta,u(\xi,\eta))}{\log^{\alpha}(x/\xi)\,\log^{\beta}(y/\eta)}\,\frac{d\eta}{\eta}\frac{d\xi}{\xi}`,
  parameters,
  constraints,
  cost,
  examples,
  metrics: {
    errorMax: {
      ...COMMON_METRICS.errorMax,
      help: 'The largest error at a node off the two lower edges.',
      headline: true,
    },
    errorRel: {
      label: 'Relative error',
      help: 'The largest error divided by the largest exact value at those nodes.',
      headline: true,
    },
    order: COMMON_METRICS.order,
    probe: { ...COMMON_METRICS.probe, help: 'The solution at the probe, bilinear between nodes.' },
  },
  prompts,
  notes,
  refinement,
  paper,
});
