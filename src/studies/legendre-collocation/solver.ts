import { notConverged } from '../../engine/failure-wording';
import type { Solution, Solver } from '../../engine/solver';
import { spaceTime, spaceTimeErrors, type Sampler } from '../../engine/spectral/space-time';
import { complexHalves } from '../../numerics/linear/complex-matrix';
import { applyKronecker } from '../../numerics/linear/tensor';
import { interpolationMatrix } from '../../numerics/polynomials/barycentric';
import { exactSolution, nodalData } from './data';
import { figures } from './figures';
import { collocationOperators, type Operators } from './operators';
import { isComplex, type Values } from './parameters';
import { collocate } from './scheme';
import { collocationSystem } from './system';

/** Past this time Newton's method, started from the initial value, has been seen to settle on false roots. */
const TRUSTED_TIME = 1;

function interpolant(values: Values, { space, time }: Operators, nodal: Float64Array): Sampler {
  return (x, t) => {
    const z = t.map((instant) => (2 * instant) / values.T - 1);
    const factors = [interpolationMatrix(time.nodes, z), interpolationMatrix(space.nodes, x)];
    if (!isComplex(values)) return { re: applyKronecker(factors, nodal) };
    const { re, im } = complexHalves(nodal);
    return { re: applyKronecker(factors, re), im: applyKronecker(factors, im) };
  };
}

function probeMetrics(solution: Sampler, { probeX, probeT }: Values): Solution['metrics'] {
  const { re, im } = solution(Float64Array.of(probeX), Float64Array.of(probeT));
  return im ? { probeRe: re[0], probeIm: im[0] } : { probe: re[0] };
}

export const solve: Solver<Values> = (values, context) => {
  const { T, equation } = values;
  const isLinear = equation === 'diffusion';
  const operators = collocationOperators(values, context);
  const times = operators.time.nodes.map((z) => (T * (1 + z)) / 2);
  const data = nodalData(values, context, operators.space.nodes, times);
  const { nodal, outcome } = collocate(collocationSystem(values, operators), data, isLinear, context.progress);

  if (!outcome.converged) {
    const remedy = isLinear ? 'Scale the data down.' : 'Lower T or the size of the data, or change the degrees.';
    context.warn(notConverged('Newton’s method', outcome, 'last', remedy));
  } else if (!isLinear && T > TRUSTED_TIME) {
    context.warn('Beyond T = 1 Newton’s method can settle on a false root: check that other degrees agree.');
  }

  const result = spaceTime([-1, 1], T, interpolant(values, operators, nodal), exactSolution(values, context));
  return {
    metrics: outcome.converged ? { ...spaceTimeErrors(result), ...probeMetrics(result.solution, values) } : {},
    figures: () => figures(result, values),
  };
};
