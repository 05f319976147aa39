import { COMMON_METRICS } from '../../engine/common-metrics';
import { SPACE_TIME_METRICS } from '../../engine/spectral/space-time-metrics';
import { defineStudy, type Refinement } from '../../engine/study';
import { examples } from './examples';
import { notes, prompts } from './notes';
import { paper } from './paper';
import { parameters, type Values } from './parameters';

/** The examples whose solutions are smooth up to the edges. */
const SMOOTH = ['ex1', 'ex2', 'ex4', 'ex5'];

function equation({ operator }: Values): string {
  const derivative = (order: string): string =>
    operator === 'rl' ? `D_x^{${order}}u` : String.raw`\frac{\partial^{${order}}u}{\partial|x|^{${order}}}`;
  return String.raw`u_t+v\,${derivative('a')}-k\,${derivative(String.raw`\beta`)}=f(x,t)+r(x,t,u)`;
}

const refinement: Refinement<Values> = {
  error: 'errorMax',
  probes: ['probe'],
  overlay: 'method',
  axes: [
    {
      parameter: 'degree',
      levels: () => [2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 14, 16].map((degree) => ({ degree })),
      order: ({ example, exact }) => (SMOOTH.includes(example) && exact !== '' ? 'spectral' : undefined),
      evidence: SMOOTH.map((example) => ({ example })),
    },
  ],
};

export const study = defineStudy<Values>({
  id: 'advection-dispersion',
  category: 'forward',
  title: 'A drifting plume',
  question: 'How does a plume spread when particles leap?',
  equation,
  citation: {
    text: 'E. H. Doha, W. M. Abd-Elhameed, N. A. Elkot and Y. H. Youssri, “Integral spectral Tchebyshev approach for solving space Riemann-Liouville and Riesz fractional advection-dispersion problems”, Advances in Difference Equations 2017, 284.',
    doi: '10.1186/s13662-017-1336-6',
  },
  parameters,
  cost: ({ degree, reaction }) => ({
    seconds: 0.005 + (reaction === '0' ? 5e-10 : 3e-9) * (degree + 1) ** 6,
    megabytes: 2 + 5e-5 * (degree + 1) ** 4,
    drivers: ['degree'],
  }),
  examples,
  metrics: {
    ...SPACE_TIME_METRICS,
    probe: COMMON_METRICS.probe,
  },
  prompts,
  notes,
  refinement,
  paper,
});
