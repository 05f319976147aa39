import type { Current } from '../../engine/parameter';
import type { Context, Solution, Solver, StageInput } from '../../engine/solver';
import { concatenate, difference, largestModulus, norm } from '../../numerics/vector';
import { readData } from './data';
import { separateFields, type Field } from './fields';
import { drawFigures } from './figures';
import { march } from './march';
import { cellwise, createMesh, valueAt, type Mesh } from './mesh';
import { isComplex, type Values } from './parameters';
import { fractionalLaplacian } from './space-operator';

type Metrics = Solution['metrics'];

function fieldMetrics(
  { suffix, levels, exact }: Field,
  { width, points, rule, synthesis }: Mesh,
  time: number,
): Metrics {
  const parts = levels[levels.length - 1];
  const size = { [`norm${suffix}`]: Math.sqrt(width) * norm(concatenate(parts)) };
  if (!exact) return size;
  const errors = exact.grid(points, time).map((truth, k) => difference(cellwise(synthesis, parts[k]), truth));
  const moduli = points.map((_, q) => Math.hypot(...errors.map((error) => error[q])));
  const weighted = moduli.map((modulus, q) => modulus * Math.sqrt(width * rule.weights[q % rule.weights.length]));
  return { ...size, [`errorL2${suffix}`]: norm(weighted), [`errorMax${suffix}`]: largestModulus(moduli) };
}

function finalMetrics(values: Values, mesh: Mesh, fields: readonly Field[]): Metrics {
  const { levels } = fields[0];
  const [re, im] = levels[levels.length - 1].map((part) => valueAt(mesh, part, values.probeX));
  const probe: Metrics = isComplex(values) ? { probeRe: re, probeIm: im } : { probe: re };
  return fields.reduce((all, field) => ({ ...all, ...fieldMetrics(field, mesh, values.T) }), probe);
}

/** All that the time stepping reads, besides the space operator. */
function marchInputs(values: Current<Values>, context: Context): StageInput[] {
  const { example, equation, epsilon, epsilonV, forcing, nt, nq, T } = values;
  const formulas = [isComplex(values) ? 'potential' : 'flux', 'initial', 'source'].flatMap((name) =>
    readData(name, values, context),
  );
  return [example, equation, epsilon, epsilonV, forcing, nt, nq, T, context.formula('weight'), ...formulas];
}

export const solve: Solver<Values> = (values, context) => {
  const { xMin, xMax, nx, degree, beta, method, fluxSide, penalty } = values;
  const mesh = createMesh(values);
  const space = [xMin, xMax, nx, degree, beta, method, fluxSide, penalty];
  const laplacian = context.stage('laplacian', space, () => fractionalLaplacian(values, mesh));
  const evolution = context.stage('evolution', [...space, ...marchInputs(values, context)], () =>
    march(values, mesh, laplacian, context),
  );
  const fields = separateFields(values, evolution, context);
  return {
    metrics: evolution.complete ? finalMetrics(values, mesh, fields) : {},
    figures: () => drawFigures(values, mesh, Float64Array.from(evolution.times), fields, context.formula('weight')),
  };
};
