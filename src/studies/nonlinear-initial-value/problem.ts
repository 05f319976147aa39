import { observe } from '../../engine/inverse/data';
import { aprioriBound, type LinearProblem } from '../../engine/inverse/inversion';
import { relativeNoise } from '../../engine/inverse/noise';
import type { Profile } from '../../engine/inverse/profiles';
import type { Context, Solution } from '../../engine/solver';
import { uniformGrid } from '../../numerics/grid';
import { nearestIndex } from '../../numerics/interpolation';
import { sineBasis } from '../../regularisation/sine-basis';
import { decayRates, relaxation, sampleInside } from './modes';
import { COLUMNS, type Values } from './parameters';

/** Beyond this smoothness the quasi-boundary method converges no faster. */
const SATURATION = 2;

function unknownOf({ nx, initial }: Values, context: Context): Profile {
  const truth = initial === '' ? undefined : sampleInside(context.formula('initial'), nx);
  return { name: 'initial state', axes: ['x', 'u(x, 0)'], nodes: uniformGrid(0, Math.PI, nx), truth };
}

/** The data, and the map from f to u(·, T) without the source. `simulate` gives the true final state at the nodes. */
export function problemOf(values: Values, context: Context, simulate: () => Float64Array): LinearProblem {
  const { alpha, beta, T, nx, smoothness } = values;
  const unknown = unknownOf(values, context);
  const basis = sineBasis(nx, 1 / (nx + 1));
  const multipliers = relaxation(alpha, decayRates(values, nx))(T);
  const weights = multipliers.map((_, k) => (k + 1) ** (2 * beta * smoothness));
  const bound = aprioriBound(values.bound, basis, unknown.truth, weights);
  const p = Math.min(smoothness, SATURATION);
  return {
    system: { multipliers, weights },
    right: basis,
    unknown,
    data: observe(values, context, {
      nodes: unknown.nodes,
      columns: COLUMNS,
      weights: basis.weights,
      simulate,
      sampleObserved: (formula) => sampleInside(formula, nx),
      inverseCrime: values.refine === 1,
      noise: relativeNoise(),
    }),
    apriori: (delta) => (delta / bound) ** (2 / (p + 2)),
    rate: values.method === 'quasiBoundary' ? p / (p + 2) : undefined,
  };
}

export function probes({ unknown, data }: LinearProblem, x: number, recovered?: Float64Array): Solution['metrics'] {
  const node = nearestIndex(unknown.nodes, x);
  return { probe: recovered?.[node], dataProbe: (data.clean ?? data.noisy)[node] };
}
