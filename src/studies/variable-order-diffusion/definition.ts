import { COMMON_METRICS } from '../../engine/common-metrics';
import { formatNumber } from '../../engine/format';
import type { Current } from '../../engine/parameter';
import { defineStudy, type Problem, type Refinement } from '../../engine/study';
import { examples } from './examples';
import { notes, prompts } from './notes';
import { paper } from './paper';
import { ORDER_ROUNDING, parameters, SLOPING_ORDER, type Values } from './parameters';

const MOST_GRID_POINTS = 2e6;

/** Blames the spread where it can, so that it follows as the central order is dragged. */
function slopeProblem({ alpha, spread }: Values): Problem | undefined {
  const [lowest, highest] = [alpha - Math.abs(spread) / 2, alpha + Math.abs(spread) / 2];
  if (lowest >= -ORDER_ROUNDING && highest <= 1 + ORDER_ROUNDING) return undefined;
  const [order, isRight] = lowest < -ORDER_ROUNDING ? [lowest, spread < 0] : [highest, spread > 0];
  return {
    parameter: alpha < 0 || alpha > 1 ? 'alpha' : 'spread',
    message: `order must lie between 0 and 1, but alpha and spread make it ${formatNumber(order, 7)} at the ${isRight ? 'right' : 'left'} end`,
  };
}

function constraints(values: Values): Problem | undefined {
  const { nx, nt, sMin, sMax, order } = values;
  if (nx * nt > MOST_GRID_POINTS) {
    return {
      parameter: 'nt',
      message: `nx times nt must be at most ${formatNumber(MOST_GRID_POINTS)}, not ${formatNumber(nx * nt)}`,
    };
  }
  if (sMin >= sMax) return { parameter: 'sMax', message: `sMax must be above sMin, which is ${sMin}, not ${sMax}` };
  return order === SLOPING_ORDER ? slopeProblem(values) : undefined;
}

/** Against an exact solution the time error has to shrink as fast as h², so the steps grow as in the paper's tables. */
function spaceLevels({ example, exact }: Current<Values>): Partial<Values>[] {
  if (exact === '') return [20, 40, 80, 160, 320].map((nx) => ({ nx }));
  const steps = example === 'ex2' ? [22, 54, 135, 341] : [55, 186, 626, 2102];
  return steps.map((nt, level) => ({ nx: 10 * 2 ** level, nt }));
}

/** Against an exact solution the space error has to be negligible, so the grid is the paper's finest. */
function timeLevels({ example, exact }: Current<Values>): Partial<Values>[] {
  if (exact === '') return [10, 20, 40, 80, 160, 320, 640].map((nt) => ({ nt }));
  return [5, 10, 20, 40, 80, 160].map((nt) => ({ nt, nx: example === 'ex2' ? 500 : 1000 }));
}

const refinement: Refinement<Values> = {
  error: 'errorMax',
  probes: ['probe', 'mass'],
  axes: [
    { parameter: 'nx', levels: spaceLevels, order: () => 2, evidence: [{ example: 'ex1' }, { example: 'ex2' }] },
    { parameter: 'nt', levels: timeLevels },
  ],
};

export const study = defineStudy<Values>({
  id: 'variable-order-diffusion',
  category: 'forward',
  title: 'Memory that varies in space',
  question: 'What if every point has its own fractional order?',
  equation: String.raw`\int\sum_{r=1}^m w_r(x,s)\,D_t^{\theta_r(x,s)}u\,ds=(k\,u_x)_x-q\,u+f`,
  citation: {
    text: 'A. A. Alikhanov, “Numerical methods of solutions of boundary value problems for the multi-term variable-distributed order diffusion equation”.',
  },
  parameters,
  constraints,
  cost: ({ nx, nt, nq, terms }) => ({
    seconds: nx * (nt * (5e-7 + 8e-8 * terms) + 4e-7 * nq * terms),
    megabytes: 1 + nx * (8e-5 * nt + 3e-5 * nq * terms),
    drivers: ['nt', 'nx'],
  }),
  examples,
  metrics: {
    errorMax: { ...COMMON_METRICS.errorMax, headline: true },
    errorL2: { ...COMMON_METRICS.errorL2, help: 'The L² norm of the final error, by the trapezoid rule.' },
    probe: { ...COMMON_METRICS.probe, help: 'The final profile at the probe, linear between nodes.' },
    mass: { ...COMMON_METRICS.mass, help: 'The integral of the final profile, by the trapezoid rule.', headline: true },
    orderMax: {
      label: 'Highest order',
      help: 'The largest order over all terms, nodes and values of s.',
    },
    guaranteedRate: {
      label: 'Guaranteed rate in time',
      help: 'Two minus the highest order: a smooth solution converges at least this fast.',
    },
  },
  prompts,
  notes,
  refinement,
  paper,
});
