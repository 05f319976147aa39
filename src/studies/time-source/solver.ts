import { observe } from '../../engine/inverse/data';
import { isSolvedFor } from '../../engine/inverse/data-parameters';
import { invert } from '../../engine/inverse/inversion';
import { relativeNoise } from '../../engine/inverse/noise';
import { linearSolution } from '../../engine/inverse/solution';
import type { Context, Solver } from '../../engine/solver';
import { timeGrid } from '../../numerics/grid';
import { nearestIndex } from '../../numerics/interpolation';
import { largestModulus } from '../../numerics/vector';
import { fieldFigure, noiseLevelsFigure } from './figures';
import { solveForward } from './forward';
import { modelInputs, modelOf, tracesOf } from './model';
import { COLUMNS, menu, type Values } from './parameters';
import { sensorsOf, type Sensors } from './sensors';
import { decomposeKernels, type Decomposition } from './singular-system';

/** A kernel below this fraction of the source's own effect is only the rounding left where modes cancel. */
const INVISIBLE = 1e-12;

/** The sensors record known + K p, where `known` is what the initial value leaves there. */
function sensorSystem(values: Values, sensors: Sensors, context: Context): Decomposition & { known: Float64Array } {
  return context.stage('system', modelInputs(values, context), () => {
    const model = modelOf(values, context, 1);
    const { pulse, release } = tracesOf(model, sensors);
    if (largestModulus(pulse.data) <= INVISIBLE * model.pulseSize) {
      context.warn(
        'The sensor cannot see the source, which has no effect there. Move it, or change the source’s shape.',
      );
      pulse.data.fill(0);
    }
    return { ...decomposeKernels(pulse, sensors.weights, values.T / values.nt), known: release.data };
  });
}

export const solve: Solver<Values> = (values, context) => {
  const { T, nt, penalty, maxIter } = values;
  const nodes = timeGrid(T, nt).slice(1);
  const sensors = sensorsOf(values);
  const { multipliers, left, right, known } = sensorSystem(values, sensors, context);
  const truth = values.timeFactor === '' ? undefined : context.formula('timeFactor').sample(nodes);
  const data = observe(values, context, {
    nodes,
    columns: COLUMNS,
    weights: left.weights,
    simulate: () => solveForward(values, context).data,
    sampleObserved: (formula) =>
      Float64Array.from([...sensors.x].flatMap((x) => [...formula.sample(x, sensors.y, nodes)])),
    inverseCrime: values.refine === 1,
    noise: relativeNoise(),
  });
  const cg = { penalty: (delta: number): number => penalty * delta ** 2, cap: maxIter };
  const inversion = invert(values, context, menu, {
    system: { multipliers, nullBelow: 0, dataCount: known.length, cg },
    left,
    right,
    unknown: { name: 'time factor', axes: ['t', 'p(t)'], nodes, truth },
    data,
    known,
    keepOutside: sensors.x.length > 1 || multipliers[nt - 1] === 0,
  });
  const probed = nearestIndex(nodes, values.probeT);
  return linearSolution(inversion, {
    metrics: {
      probe: inversion.reconstruction[probed],
      dataProbe: (data.clean ?? data.noisy).at(probed - nt),
      sigmaMax: multipliers[0],
      sigmaMin: multipliers[nt - 1],
    },
    figures: () => [
      ...(isSolvedFor(values) ? [fieldFigure(solveForward(values, context).field(), sensors, values)] : []),
      ...(data.clean ? [noiseLevelsFigure(inversion, values.seed)] : []),
    ],
  });
};
