import { notConverged } from '../../engine/failure-wording';
import { InputError } from '../../engine/input-error';
import { historyFigure, iteratesFigure } from '../../engine/inverse/iteration-figures';
import { errorMetrics, type Profile } from '../../engine/inverse/profiles';
import type { Context, Solver } from '../../engine/solver';
import { midpointGrid } from '../../numerics/grid';
import { nearestIndex } from '../../numerics/interpolation';
import { norm } from '../../numerics/vector';
import { observe, penaltyOf, trueTrace, trueWeight } from './data';
import { dataFigure, shapesFigure, singularValuesFigure, solutionFigure, weightFigure } from './figures';
import { visibility, type Visibility } from './linearisation';
import { modelOf, type Model } from './model';
import { checkGradient, type Objective } from './objective';
import type { Values } from './parameters';
import { clip, search, type Search } from './search';
import { survey } from './survey';
import { respond, traceFromValues } from './trace';

/** The search squares products of traces, which must not overflow. */
const LARGEST_TRACE = 1e40;

function firstGuess(values: Values, context: Context, orders: Float64Array): Float64Array {
  const guess = context.formula('priorWeight').sample(orders);
  const prior = clip(guess, values);
  if (prior.some((value, q) => value !== guess[q]))
    context.warn('The first guess leaves the bounds, and is clipped to them.');
  return prior;
}

function visibilityAtGuess(values: Values, context: Context, { model, prior }: Objective): Visibility {
  const { T, nx, nt, nq, space, weightMin, weightMax } = values;
  const formulas = ['priorWeight', 'initial', 'source'].map((name) => context.formula(name));
  return context.stage('visibility', [...formulas, T, nx, nt, nq, space, weightMin, weightMax], () => {
    const response = respond(model, prior, true);
    if (norm(response.trace) < LARGEST_TRACE) return visibility(model, response);
    throw new InputError('source and initial give a solution too large to invert: scale them down', 'source');
  });
}

function warnOfSearch({ outcome, start, end }: Search, { maxIter }: Values, context: Context): void {
  if (!outcome.converged && maxIter > 0) {
    const advice = 'Allow more iterations, or raise the tolerance or the penalty.';
    context.warn(notConverged('the search', outcome, 'last', advice));
  }
  if (end.value > start.value) {
    context.warn(
      'The search ended with a larger J than it began with. Try another first guess or method, or a larger penalty.',
    );
  }
}

function probe(values: Values, context: Context, { nodes, times, initial }: Model): number {
  const [node, level] = [nearestIndex(nodes, values.probeX), nearestIndex([0, ...times], values.probeT)];
  if (level === 0) return initial[initial.length - nodes.length + node];
  return trueTrace(values, context, 1)[(level - 1) * nodes.length + node];
}

export const solve: Solver<Values> = (values, context) => {
  const orders = midpointGrid(0, 1, values.nq);
  const weights = orders.map(() => 1 / values.nq);
  const truth = values.weight === '' ? undefined : trueWeight(values, context);
  const unknown: Profile = { name: 'weight', axes: ['Order α', 'μ(α)'], nodes: orders, truth };
  const prior = firstGuess(values, context, orders);
  const model = modelOf(values, context, 1);
  const noisy = observe(values, context, model);
  const data = traceFromValues(model, noisy);
  const objective = { model, data, prior, penalty: penaltyOf(values, norm(data)) };
  const visible = visibilityAtGuess(values, context, objective);
  if (visible.values[0] === 0) {
    context.warn(
      'The solution stays at its initial state on the top edge, so the data carry no information about the weight.',
    );
  }
  const current = search(objective, values, context.progress);
  warnOfSearch(current, values, context);

  const { start, end, iterates, outcome } = current;
  const testDirection = orders.map((order) => Math.cos(3 * order) + order);
  return {
    metrics: {
      ...errorMetrics(end.weight, truth, weights),
      ...checkGradient(objective, start, testDirection),
      regParam: objective.penalty,
      residual: end.residual,
      dataNorm: norm(data),
      iterations: outcome.iterations,
      converged: Number(outcome.converged),
      probe: truth && probe(values, context, model),
      sigmaMax: visible.values[0],
      sigma3: visible.values[2],
    },
    figures: () => [
      weightFigure(unknown, end.weight, prior),
      dataFigure(model, noisy),
      solutionFigure(model, truth ?? end.weight, truth ? 'true' : 'recovered'),
      historyFigure(unknown, weights, { iterates, first: 0 }),
      shapesFigure(unknown, visible),
    ],
    workbench: () => [
      weightFigure(unknown, end.weight, prior),
      iteratesFigure(unknown, { iterates, first: 0 }),
      historyFigure(unknown, weights, { iterates, first: 0 }),
      singularValuesFigure(visible, objective.penalty),
      shapesFigure(unknown, visible),
    ],
    survey: () => survey({ values, context, objective, unknown, weights, current }),
  };
};
