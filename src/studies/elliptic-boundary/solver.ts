import type { Series } from '../../engine/figure';
import { formatNumber } from '../../engine/format';
import { observe } from '../../engine/inverse/data';
import { isSolvedFor } from '../../engine/inverse/data-parameters';
import {
  aprioriBound,
  invert,
  withCoefficients,
  type Inversion,
  type LinearProblem,
} from '../../engine/inverse/inversion';
import { relativeNoise } from '../../engine/inverse/noise';
import { linearSolution } from '../../engine/inverse/solution';
import type { Context, Solver } from '../../engine/solver';
import { uniformGrid } from '../../numerics/grid';
import { trapezoidWeights } from '../../numerics/quadrature/panels';
import { sum, weightedNorm } from '../../numerics/vector';
import { descend, type Descent } from './descent';
import { fieldFigure, rivalSeries, spectrumFigure } from './figures';
import { COLUMNS, hasTwoSolvers, menu, truthName, type Values } from './parameters';
import { atDepth, boundaryBasis, decayOf, simulateData, trueCoefficients, trueField } from './series';

const WEIGHT_BRACKET = [1e-20, 1e4] as const;

function boundaryProblem(values: Values, context: Context): LinearProblem {
  const { alpha, T, ny, modes, smoothness: p } = values;
  const nodes = uniformGrid(0, Math.PI, ny);
  const basis = boundaryBasis(ny, modes);
  const multipliers = atDepth(new Float64Array(modes).fill(1), T, decayOf(values, context));
  const weights = multipliers.map((_, n) => (n + 1) ** (2 * p));
  const truth = values[truthName(values)] === '' ? undefined : context.formula(truthName(values)).sample(nodes);
  const bound = isSolvedFor(values)
    ? values.bound || weightedNorm(trueCoefficients(values, context).subarray(0, modes), weights)
    : aprioriBound(values.bound, basis, truth, weights);
  return {
    system: { multipliers, weights, step: 1, bracket: WEIGHT_BRACKET },
    right: basis,
    unknown: { name: 'boundary value', axes: ['y', 'f(y)'], nodes, truth },
    data: observe(values, context, {
      nodes,
      columns: COLUMNS,
      weights: trapezoidWeights(nodes),
      simulate: () => simulateData(values, context),
      inverseCrime: values.refine === 1,
      noise: relativeNoise(),
      deltaIsBound: true,
    }),
    apriori: (delta) => (delta / bound) ** 2,
    // The Hölder rate rests on σ_n ~ 1/n, which fails at α = 1.
    rate: values.method === menu.method && alpha < 1 ? p / (p + 1) : undefined,
  };
}

/** Minimises Σ (σ_n a_n − g_n)² + μ W_n a_n² by iteration, at the weight that was chosen for the formula. */
function iterate({ path, reg }: Inversion, tolerance: number): Descent {
  const { values: sigma, weights } = path.spectrum;
  const curvatures = sigma.map((value, n) => value * value + reg * weights[n]);
  const pulls = sigma.map((value, n) => value * path.data.coefficients[n]);
  return descend(curvatures, pulls, tolerance);
}

function warnOfStop({ steps, gradient }: Descent, tolerance: number, context: Context): void {
  const size = formatNumber(gradient);
  if (gradient > tolerance) {
    context.warn(
      `Conjugate gradients did not converge: after ${formatNumber(steps)} steps the gradient is still ${size}. Raise the tolerance, or use the closed formula.`,
    );
  } else if (steps === 0 && gradient > 0) {
    context.warn(
      `Conjugate gradients took no step, since the first gradient, ${size}, is within the tolerance. Lower it.`,
    );
  }
}

function otherSolver(values: Values, formula: Inversion): Series[] {
  if (!hasTwoSolvers(values)) return [];
  if (values.solver === 'cg') return [rivalSeries('Closed formula', formula)];
  return [
    rivalSeries('Conjugate gradients', withCoefficients(formula, iterate(formula, values.tolerance).coefficients)),
  ];
}

export const solve: Solver<Values> = (values, context) => {
  const { T, tolerance, probeX, probeY } = values;
  const problem = boundaryProblem(values, context);
  const formula = invert(values, context, menu, problem);
  const descent = values.solver === 'cg' ? iterate(formula, tolerance) : undefined;
  if (descent) warnOfStop(descent, tolerance, context);
  const inversion = descent ? withCoefficients(formula, descent.coefficients) : formula;
  const decay = decayOf(values, context);
  const terms = atDepth(inversion.coefficients, probeX, decay).map((value, n) => value * Math.sin((n + 1) * probeY));
  const { clean, noisy, source } = problem.data;
  return linearSolution(inversion, {
    metrics: {
      probe: Math.sqrt(2 / Math.PI) * sum(terms),
      dataNorm: weightedNorm(clean ?? noisy, source.weights),
      sigma: decay(values.probeMode, T),
      iterations: descent?.steps ?? 0,
    },
    overlays: () => otherSolver(values, formula),
    figures: () => [
      spectrumFigure(inversion),
      ...(isSolvedFor(values) ? [fieldFigure(trueField(values, context), source.nodes)] : []),
    ],
  });
};
