import { COMMON_METRICS } from '../../engine/common-metrics';
import type { Current } from '../../engine/parameter';
import { defineStudy, OWN_PROBLEM, type Cost, type Problem, type Refinement } from '../../engine/study';
import { examples } from './examples';
import { notes, prompts } from './notes';
import { paper } from './paper';
import { MOST_UNKNOWNS, parameters, type Values } from './parameters';

const EQUATIONS = {
  convection: String.raw`\int_0^1W(s)\,D_t^su\,ds+\varepsilon(-\Delta)^{\beta/2}u+f(u)_x=g`,
  schrodinger: String.raw`i\int_0^1W(s)\,D_t^su\,ds-\varepsilon(-\Delta)^{\beta/2}u+V(|u|^2)\,u=g`,
  coupled: String.raw`i\int_0^1W(s)\,D_t^sw\,ds-\varepsilon_w(-\Delta)^{\beta/2}w+V_w(|u|^2,|v|^2)\,w=g_w,\quad w=u,v`,
};

const REAL_PARTS = { convection: 1, schrodinger: 2, coupled: 4 };

function constraints({ xMin, xMax, nx, degree }: Values): Problem | undefined {
  if (xMin >= xMax) return { parameter: 'xMax', message: `xMax must be above xMin, which is ${xMin}, not ${xMax}` };
  const unknowns = nx * (degree + 1);
  if (unknowns <= MOST_UNKNOWNS) return undefined;
  return { parameter: 'nx', message: `nx times (degree + 1) must be at most ${MOST_UNKNOWNS}, not ${unknowns}` };
}

/** An own problem is taken to need Newton's method now and then, which factors all the real parts together. */
function cost({ example, equation, nx, degree, nt }: Current<Values>): Cost {
  const size = nx * (degree + 1);
  const unknowns = size * REAL_PARTS[equation];
  const newton = example === OWN_PROBLEM ? 6e-9 * unknowns ** 3 + 2e-8 * nt * unknowns ** 2 : 0;
  return {
    seconds: 5e-10 * unknowns * size ** 2 + nt * unknowns * (8e-7 + 4e-9 * size) + newton,
    megabytes: 2 + 1e-5 * unknowns * (nt + 4 * unknowns),
    drivers: ['nt', 'nx', 'degree'],
  };
}

/** So accurate in space that the errors in time and in the order nodes show. */
const FINE_IN_SPACE = { degree: 5, nx: 10 };
const SPACE_ONLY = { forcing: 'discrete', nt: 10 } as const;

/** The orders are those of smooth solutions, which an own problem seldom has. */
const isSmooth = ({ example }: Current<Values>): boolean => example !== OWN_PROBLEM;
const hasOnlySpaceError = (values: Current<Values>): boolean => isSmooth(values) && values.forcing === 'discrete';
const hasTimeError = (values: Current<Values>): boolean => isSmooth(values) && values.forcing === 'exact';

/** High degrees stop sooner, before their error reaches rounding. */
function cellCounts({ degree }: Values): number[] {
  if (degree <= 4) return [5, 10, 15, 20, 30, 40];
  return degree <= 6 ? [5, 10, 15, 20, 25] : [4, 5, 6, 8, 10];
}

const refinement: Refinement<Values> = {
  error: 'errorL2',
  probes: ['probe', 'probeRe', 'probeIm', 'norm'],
  overlay: 'forcing',
  axes: [
    {
      parameter: 'nx',
      levels: (values) => cellCounts(values).map((nx) => ({ nx })),
      order: (values) => (hasOnlySpaceError(values) ? values.degree + 1 : undefined),
      evidence: [
        { example: 'ex1', set: { ...SPACE_ONLY, degree: 1, beta: 1.8 } },
        { example: 'ex1', set: { ...SPACE_ONLY, degree: 5 } },
        { example: 'ex2', set: { ...SPACE_ONLY, fluxSide: 'right' } },
        { example: 'ex2', set: { ...SPACE_ONLY, method: 'symmetric' } },
        { example: 'ex3', set: { ...SPACE_ONLY, degree: 3, beta: 1.8 } },
        { example: 'ex4', set: { ...SPACE_ONLY, degree: 3 } },
      ],
    },
    {
      parameter: 'degree',
      levels: () => [1, 2, 3, 4, 5, 6, 7].map((degree) => ({ degree, nx: 10 })),
      order: (values) => (hasOnlySpaceError(values) ? 'spectral' : undefined),
      evidence: [{ example: 'ex2', set: SPACE_ONLY }],
    },
    {
      parameter: 'nt',
      levels: (values) => [25, 50, 100, 200, 400].map((nt) => ({ nt, ...(isSmooth(values) && FINE_IN_SPACE) })),
      // Two minus the highest of the midpoint orders.
      order: (values) => (hasTimeError(values) ? 1 + 1 / (2 * values.nq) : undefined),
      evidence: [{ example: 'ex2', set: { forcing: 'exact' } }],
    },
    {
      parameter: 'nq',
      // Past four nodes the time error begins to show, even with this many steps.
      levels: (values) => [1, 2, 3, 4].map((nq) => ({ nq, ...(isSmooth(values) && { ...FINE_IN_SPACE, nt: 1000 }) })),
      order: (values) => (hasTimeError(values) ? 2 : undefined),
      evidence: [{ example: 'ex1', set: { forcing: 'exact' } }],
    },
  ],
};

export const study = defineStudy<Values>({
  id: 'distributed-ldg',
  category: 'forward',
  title: 'Discontinuous Galerkin',
  question: 'How accurate can broken polynomials be?',
  equation: ({ equation }) => EQUATIONS[equation],
  citation: {
    text: 'T. Aboelenen, “Local discontinuous Galerkin method for distributed-order time and space-fractional convection-diffusion and Schrödinger-type equations”, Nonlinear Dynamics 92(2) (2018), 395–413.',
    doi: '10.1007/s11071-018-4063-y',
  },
  parameters,
  constraints,
  cost,
  examples,
  metrics: {
    errorL2: { ...COMMON_METRICS.errorL2, help: 'The L² norm of the error in u at the final time.', headline: true },
    errorMax: {
      ...COMMON_METRICS.errorMax,
      help: 'The largest modulus of the error in u, at the Gauss points of the cells.',
    },
    norm: { label: 'L² norm', help: 'The L² norm of u at the final time.', headline: true },
    errorL2V: { label: 'L² error in v', help: 'The L² norm of the error in v at the final time.', headline: true },
    errorMaxV: {
      label: 'Largest error in v',
      help: 'The largest modulus of the error in v, at the Gauss points of the cells.',
    },
    normV: { label: 'L² norm of v', help: 'The L² norm of v at the final time.' },
    probe: { ...COMMON_METRICS.probe, help: 'The final u at the probe; on a face, the mean of the two sides.' },
    probeRe: { ...COMMON_METRICS.probeRe, help: 'Of the final u; on a face, the mean of the two sides.' },
    probeIm: { ...COMMON_METRICS.probeIm, help: 'Of the final u; on a face, the mean of the two sides.' },
  },
  prompts,
  notes,
  refinement,
  paper,
});
