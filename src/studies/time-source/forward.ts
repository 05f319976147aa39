import type { Context } from '../../engine/solver';
import { timeGrid, uniformGrid } from '../../numerics/grid';
import { keptSteps } from '../../numerics/kept-steps';
import { dotAt } from '../../numerics/linear/kernels';
import { matrixFromRows, matrixRow, tabulateMatrix, type Matrix } from '../../numerics/linear/matrix';
import { combineRows } from '../../numerics/linear/products';
import { convolver } from '../../numerics/transforms/convolution';
import { cosineSynthesis2d } from '../../numerics/transforms/cosine-rows';
import { modelInputs, modelOf, tracesOf, type Model } from './model';
import type { Values } from './parameters';
import { sensorsOf } from './sensors';

const SHOWN_STEPS = { '1': 50, '2': 25 };
const SHOWN_INTERVALS = { '1': 128, '2': 32 };

/** The solution at some times, with a row for each, on the interval or the square with these nodes. */
export interface Field {
  times: Float64Array;
  nodes: Float64Array;
  values: Matrix;
}

interface Simulation {
  /** At t_1..t_nt, sensor after sensor. */
  data: Float64Array;
  model: Model;
  /** p at t_1, t_2, … of the finer grid. */
  timeFactor: Float64Array;
}

/** The direct problem on a grid `refine` times finer in space and time. */
function simulate(values: Values, context: Context): Simulation {
  const { T, nt, refine } = values;
  const steps = refine * nt;
  const model = modelOf(values, context, refine);
  const timeFactor = context.formula('timeFactor').sample(timeGrid(T, steps).slice(1));
  const traces = tracesOf(model, sensorsOf(values));
  const drive = convolver(timeFactor, steps);
  const data = new Float64Array(traces.pulse.rows * nt);
  for (let s = 0; s < traces.pulse.rows; s++) {
    const [forced, free] = [drive(matrixRow(traces.pulse, s)), matrixRow(traces.release, s)];
    for (let n = 0, fine = refine - 1; n < nt; n++, fine += refine) data[s * nt + n] = forced[fine] + free[fine];
  }
  return { data, model, timeFactor };
}

/** What multiplies the coefficients of the source at each of the levels, and then those of the initial value. */
function amplitudesAt({ model: { responses }, timeFactor }: Simulation, levels: readonly number[]): Matrix {
  const { rows, columns: steps, data: pulse } = responses.pulse;
  const backwards = timeFactor.toReversed();
  return tabulateMatrix(rows, 2 * levels.length, (row, column) => {
    const n = levels[column % levels.length];
    if (column < levels.length) return dotAt(pulse, row * steps, backwards, steps - n, n);
    return n === 0 ? 1 : responses.release.data[row * steps + n - 1];
  });
}

function fieldOf(simulation: Simulation, { T, dim, nx, nt, refine }: Values): Field {
  const { columns, source, initial, groups, responses } = simulation.model;
  const intervals = Math.min(refine * nx, SHOWN_INTERVALS[dim]);
  const levels = [...keptSteps(refine * nt, SHOWN_STEPS[dim])];
  const amplitudes = amplitudesAt(simulation, levels);
  const tables = levels.map(() => new Float64Array(source.length));
  const own = new Float64Array(amplitudes.columns);
  groups.forEach(({ modes }, group) => {
    combineRows(amplitudes, responses.shares(group), own);
    for (const mode of modes) {
      for (let k = 0; k < tables.length; k++)
        tables[k][mode] = source[mode] * own[k] + initial[mode] * own[tables.length + k];
    }
  });
  const grid = timeGrid(T, refine * nt);
  return {
    times: Float64Array.from(levels, (n) => grid[n]),
    nodes: uniformGrid(0, 1, intervals),
    values: matrixFromRows(tables.map((table) => cosineSynthesis2d(table, columns, intervals))),
  };
}

/** The simulated data, and the solution that they come from. */
export function solveForward(values: Values, context: Context): { data: Float64Array; field(): Field } {
  const inputs = [...modelInputs(values, context), context.formula('timeFactor'), values.refine];
  const simulation = context.stage('forward', inputs, () => simulate(values, context));
  return { data: simulation.data, field: () => context.stage('field', inputs, () => fieldOf(simulation, values)) };
}
