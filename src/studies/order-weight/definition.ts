import { isSolvedFor, requireData } from '../../engine/inverse/data-parameters';
import { FURTHER_METRICS, INVERSE_METRICS } from '../../engine/inverse/metrics';
import { defineStudy, type Cost } from '../../engine/study';
import { examples } from './examples';
import { notes, prompts } from './notes';
import { paper } from './paper';
import { DRIVING_SOURCE, parameters, type Values } from './parameters';

const { errorRel, regParam, residual, errorL2, errorMax } = INVERSE_METRICS;

/** With a positive tolerance the search seldom takes more. */
const USUAL_ITERATIONS = 20;

/** A source that changes its shape is transformed and stored at every step, and may drive every mode. */
function mayChangeShape({ source }: Values): boolean {
  return source !== DRIVING_SOURCE && /\bt\b/.test(source);
}

function cost(values: Values): Cost {
  const { nx, nt, nq, maxIter } = values;
  const samples = (nx + 1) ** 2 * nt * (1 + (isSolvedFor(values) ? values.refine ** 3 : 0));
  const iterations = values.tolerance > 0 ? Math.min(maxIter, USUAL_ITERATIONS) : maxIter;
  const normalMatrix = 1e-9 * nt ** 2 * (nq + nx);
  const general = mayChangeShape(values);
  const step = 1e-7 * nt * nx * (general ? 2 * nx : 3) + (values.method === 'gaussNewton' ? normalMatrix : 0);
  return {
    seconds: (general ? 3e-7 : 2e-8) * samples + normalMatrix + (iterations + 4) * step,
    megabytes: 1 + (general ? 1.2e-5 : 1e-7) * samples + 8e-6 * nt * (nt + 8 * nq),
    drivers: ['nx', 'nt', 'refine', 'maxIter'],
  };
}

export const study = defineStudy<Values>({
  id: 'order-weight',
  category: 'inverse',
  title: 'A mixture of orders',
  question: 'Can one edge tell which orders are at work?',
  equation: String.raw`\textstyle\int_0^1\mu(\alpha)\,D_t^\alpha u\,d\alpha-\Delta u=f,\quad u(x,1,t)=g(x,t)`,
  citation: {
    text: 'L. Yuan, K. Liang, H. Wang, “Solving Inverse Problem of Distributed-Order Time-Fractional Diffusion Equations Using Boundary Observations and L2 Regularization”, Mathematics 11(14), 3101 (2023).',
    doi: '10.3390/math11143101',
  },
  parameters,
  constraints: (values) =>
    values.weightMin < values.weightMax
      ? requireData('weight')(values)
      : {
          parameter: 'weightMin',
          message: `weightMin must be below weightMax, ${values.weightMax}, not ${values.weightMin}`,
        },
  cost,
  examples,
  metrics: {
    errorRel,
    regParam: { ...regParam, help: 'The penalty ε.' },
    residual,
    iterations: { label: 'Iterations', help: 'The updates made to the first guess.', headline: true },
    converged: FURTHER_METRICS.converged,
    errorL2,
    errorMax,
    dataNorm: { ...FURTHER_METRICS.dataNorm, help: 'Over the top edge and all times.' },
    probe: {
      ...FURTHER_METRICS.probe,
      label: 'Trace at the probe',
      help: 'What the true weight gives on the working grid, at the nearest node.',
    },
    slope: { label: 'Test slope', help: 'The adjoint derivative of J at the first guess, along cos 3α + α.' },
    gradCheck: { label: 'Gradient check', help: 'The relative gap between that slope and a central difference.' },
    sigmaMax: { ...FURTHER_METRICS.sigmaMax, help: 'Of the linearised problem at the first guess.' },
    sigma3: { label: 'Third singular value', help: 'Of the linearised problem at the first guess.' },
  },
  prompts,
  notes,
  workbench: true,
  paper,
});
