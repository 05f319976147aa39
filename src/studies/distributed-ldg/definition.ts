import type { Current } from '../../engine/parameter';
import { defineStudy, OWN_PROBLEM, type Cost, type Problem } from '../../engine/study';
import { examples } from './examples';
import { notes, prompts } from './notes';
import { paper } from './paper';
import { MOST_UNKNOWNS, parameters, type Values } from './parameters';
import { refinement } from './refinement';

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

export const study = defineStudy<Values>({
  id: 'distributed-ldg',
  category: 'forward',
  title: 'Discontinuous Galerkin',
  question: 'Can broken polynomials do the job?',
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
    errorL2: { label: 'L² error', help: 'The L² norm of the error in u at the final time.', headline: true },
    errorMax: {
      label: 'Largest error',
      help: 'The largest modulus of the error in u, at the Gauss points of the cells.',
    },
    norm: { label: 'L² norm', help: 'The L² norm of u at the final time.', headline: true },
    errorL2V: { label: 'L² error in v', help: 'The L² norm of the error in v at the final time.', headline: true },
    errorMaxV: {
      label: 'Largest error in v',
      help: 'The largest modulus of the error in v, at the Gauss points of the cells.',
    },
    normV: { label: 'L² norm of v', help: 'The L² norm of v at the final time.' },
    probe: {
      label: 'Value at the probe',
      help: 'The final u at the probe; on a face, the mean of the two sides.',
      headline: true,
    },
    probeRe: { label: 'Real part at the probe', help: 'Of the final u; on a face, the mean of the two sides.' },
    probeIm: { label: 'Imaginary part at the probe', help: 'Of the final u; on a face, the mean of the two sides.' },
  },
  prompts,
  notes,
  refinement,
  paper,
});
