import { COMMON_METRICS } from '../../engine/common-metrics';
import { formatNumber } from '../../engine/format';
import { defineStudy, type Problem, type Refinement } from '../../engine/study';
import { examples } from './examples';
import { notes, prompts } from './notes';
import { paper } from './paper';
import { cubicGrid, nodeCount, parameters, type Values } from './parameters';

const MOST_NODES = 1400;

function constraints(values: Values): Problem | undefined {
  const count = nodeCount(values);
  if (count <= MOST_NODES) return undefined;
  return {
    parameter: (['nx', 'ny', 'nt'] as const).reduce((largest, name) =>
      values[name] > values[largest] ? name : largest,
    ),
    message: `nx, ny and nt give ${formatNumber(count)} inner nodes, and the limit is ${formatNumber(MOST_NODES)}`,
  };
}

const refinement: Refinement<Values> = {
  error: 'errorRel',
  probes: ['probe'],
  overlay: 'lift',
  axes: [{ parameter: 'nx', levels: () => [2, 3, 4, 5, 6, 8, 10, 12].map(cubicGrid) }],
};

export const study = defineStudy<Values>({
  id: 'reproducing-kernel',
  category: 'forward',
  title: 'Kernel collocation on a square',
  question: 'Is the smoothest fit the right one?',
  equation: String.raw`D_t^\alpha u=\Delta u+f(x,y,t),\qquad u(x,y,0)=r(x,y)`,
  citation: {
    text: 'S. Tian, B. Liu and W. Wang, “A novel numerical scheme for reproducing kernel space of 2D fractional diffusion equations”, AIMS Mathematics 8(12) (2023), 29058–29072.',
    doi: '10.3934/math.20231488',
  },
  parameters,
  constraints,
  cost: (values) => ({
    seconds: 0.01 + 3e-10 * nodeCount(values) ** 3,
    megabytes: 2 + 2e-5 * nodeCount(values) ** 2,
    drivers: ['nx', 'ny', 'nt'],
  }),
  examples,
  metrics: {
    errorRel: {
      label: 'Relative error',
      help: 'The largest error over the largest value of the exact solution.',
      format: 'percent',
      headline: true,
    },
    errorMax: {
      ...COMMON_METRICS.errorMax,
      help: 'Over x and y in steps of 0.05, and t = 0.1, 0.2, …, 0.9.',
      headline: true,
    },
    errorRms: {
      label: 'RMS error',
      help: 'The root mean square of the error at the nodes, which the paper tabulates.',
      headline: true,
    },
    probe: {
      ...COMMON_METRICS.probe,
      help: 'The kernel expansion at the probe, without interpolation.',
      headline: false,
    },
    errorProbe: { label: 'Error at the probe', help: 'The absolute error at the probe.' },
    normW: {
      label: 'Norm of u − r',
      help: 'In the kernel’s space. With Δr included, it cannot exceed that of the true solution.',
      headline: true,
    },
  },
  prompts,
  notes,
  refinement,
  paper,
});
