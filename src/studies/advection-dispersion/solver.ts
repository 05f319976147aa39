import { notConverged } from '../../engine/failure-wording';
import type { Current } from '../../engine/parameter';
import type { Context, Solver } from '../../engine/solver';
import { spaceTime, spaceTimeErrors, type Sampler } from '../../engine/spectral/space-time';
import { OWN_PROBLEM } from '../../engine/study';
import { applyKronecker } from '../../numerics/linear/tensor';
import { addScaled, largestModulus } from '../../numerics/vector';
import { chebyshevTable, valueTable } from './basis';
import { figures } from './figures';
import type { Values } from './parameters';
import { PROJECTIONS } from './projections';
import { solveCoefficients } from './scheme';
import { boundaryPart, linearSystem } from './system';

/** Below this order, collocation of the one-sided derivative has been seen to have growing modes. */
const STABLE_ORDER = 1.8;
/** A boundary value such as sin(π) counts as zero. */
const NEGLIGIBLE = 1e-14;

function warnOfRisks(values: Current<Values>, times: Float64Array, context: Context): void {
  const { operator, method, beta, example, exact } = values;
  if (operator === 'rl' && method === 'collocation' && beta < STABLE_ORDER) {
    context.warn(
      'Below β = 1.8, collocation of the Riemann-Liouville derivative can have spurious growing modes: compare with Petrov-Galerkin.',
    );
  }
  const hasMatchingSource = example !== OWN_PROBLEM && exact !== '';
  if (beta === 2 || hasMatchingSource) return;
  for (const side of operator === 'rl' ? ['Left'] : ['Left', 'Right']) {
    if (largestModulus(context.formula(`boundary${side}`).grid(times)) <= NEGLIGIBLE) continue;
    context.warn(
      `The ${side.toLowerCase()} boundary value is not zero, so the fractional derivative is infinite at that end. The result is reliable only if the source has the same singularity.`,
    );
  }
}

function series(values: Values, coefficients: Float64Array, context: Context): Sampler {
  return (x, t) => {
    const table = valueTable(x, values);
    const u = applyKronecker([chebyshevTable(t, values.T, values.degree), table.interior], coefficients);
    addScaled(u, 1, boundaryPart(table, t, context));
    return { re: u };
  };
}

export const solve: Solver<Values> = (values, context) => {
  const { method, degree, length, T, probeX, probeT } = values;
  const projection = PROJECTIONS[method](values);
  const system = linearSystem(values, projection, context);
  const { coefficients, outcome } = solveCoefficients(system, context.formula('reaction'));

  warnOfRisks(values, projection.integral.nodes, context);
  if (!outcome.converged) {
    const advice = 'Lower T or the degree, or check that the reaction is finite and moderate from u = 0 on.';
    context.warn(notConverged('Newton’s method', outcome, 'last', advice));
  }

  const exact: Sampler = (x, t) => ({ re: context.formula('exact').grid(x, t) });
  const result = spaceTime([0, length], T, series(values, coefficients, context), values.exact ? exact : undefined);
  const [probe] = result.solution(Float64Array.of(probeX), Float64Array.of(probeT)).re;
  return {
    metrics: outcome.converged ? { ...spaceTimeErrors(result), probe } : {},
    figures: () => figures(result, coefficients, { degree, probeX, probeT }),
  };
};
