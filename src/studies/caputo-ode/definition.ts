import { COMMON_METRICS } from '../../engine/common-metrics';
import { defineStudy, type Refinement } from '../../engine/study';
import { examples, SINE } from './examples';
import { notes, prompts } from './notes';
import { paper } from './paper';
import { parameters, type Values } from './parameters';

const REFINED_STEPS = [16, 32, 64, 128, 256, 512, 1024, 2048];

function expectedOrder({ method, alpha, exact }: Values): number {
  if (method !== 'adams') return (method === 'quadratic' ? 3 : 2) - alpha;
  // D^α sin t starts like t^(1−α), which is too rough for the Adams method's full order.
  return exact === SINE && alpha < 1 ? 1 : 1 + alpha;
}

const refinement: Refinement<Values> = {
  error: 'errorMax',
  probes: ['probe'],
  overlay: 'method',
  axes: [
    {
      parameter: 'nt',
      levels: () => REFINED_STEPS.map((nt) => ({ nt })),
      order: expectedOrder,
      evidence: [
        { example: 'ex1', set: { alpha: 0.3 } },
        { example: 'ex1', set: { alpha: 1 } },
        { example: 'ex2', set: { alpha: 0.8 } },
        { example: 'ex4', set: { alpha: 0.5 } },
      ],
    },
  ],
};

export const study = defineStudy<Values>({
  id: 'caputo-ode',
  category: 'forward',
  title: 'Stepping with memory',
  question: 'How accurately can a fractional ODE be stepped?',
  equation: String.raw`D^\alpha u=f(t,u),\qquad u(0)=u_0`,
  citation: {
    text: 'X. Zhang and J. Cao, “A high order numerical method for solving Caputo nonlinear fractional ordinary differential equations”, AIMS Mathematics 6(12), 2021, 13187–13209.',
    doi: '10.3934/math.2021762',
  },
  parameters,
  constraints: ({ method, start, exact }) =>
    method === 'quadratic' && start === 'exact' && exact === ''
      ? { parameter: 'start', message: 'start can be exact only if an exact solution is given' }
      : undefined,
  cost: ({ nt }) => ({ seconds: 2e-6 * nt, megabytes: 1 + 3e-4 * nt, drivers: ['nt'] }),
  examples,
  metrics: {
    errorMax: {
      ...COMMON_METRICS.errorMax,
      help: 'The largest distance from the exact solution at a node.',
      headline: true,
    },
    errorEnd: { label: 'Final error', help: 'The distance from the exact solution at T.' },
    order: COMMON_METRICS.order,
    probe: { ...COMMON_METRICS.probe, help: 'The solution at the probe time, linear between nodes.' },
  },
  prompts,
  notes,
  refinement,
  paper,
});
