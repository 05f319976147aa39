import type { Context } from '../../engine/solver';
import { timeGrid, uniformGrid } from '../../numerics/grid';
import { keptSteps } from '../../numerics/kept-steps';
import { dotAt } from '../../numerics/linear/kernels';
import { createMatrix, matrixFromRows, matrixRow, type Matrix } from '../../numerics/linear/matrix';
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
  times: Float64Array;
  /** By shown time and group of modes: what multiplies the coefficients of the source, and of the initial value. */
  driven: Matrix;
  released: Matrix;
}

/** The direct problem on a grid `refine` times finer in space and time. */
function simulate(values: Values, context: Context): Simulation {
  const { T, dim, nt, refine } = values;
  const steps = refine * nt;
  const model = modelOf(values, context, refine);
  const grid = timeGrid(T, steps);
  const p = context.formula('timeFactor').sample(grid.slice(1));
  const backwards = p.toReversed();
  const levels = [...keptSteps(steps, SHOWN_STEPS[dim])];
  const count = model.groups.length;
  const [driven, released] = [createMatrix(levels.length, count), createMatrix(levels.length, count)];
  const traces = tracesOf(model, sensorsOf(values), ({ pulse, release }, group) => {
    levels.forEach((n, row) => {
      driven.data[row * count + group] = dotAt(pulse, 0, backwards, steps - n, n);
      released.data[row * count + group] = n === 0 ? 1 : release[n - 1];
    });
    context.progress(group / count);
  });
  const drive = convolver(p, steps);
  const data = new Float64Array(traces.pulse.rows * nt);
  for (let s = 0; s < traces.pulse.rows; s++) {
    const [forced, free] = [drive(matrixRow(traces.pulse, s)), matrixRow(traces.release, s)];
    for (let n = 0, fine = refine - 1; n < nt; n++, fine += refine) data[s * nt + n] = forced[fine] + free[fine];
  }
  return { data, model, times: Float64Array.from(levels, (n) => grid[n]), driven, released };
}

function fieldOf({ model, times, driven, released }: Simulation, intervals: number): Field {
  const { columns, source, initial, groups } = model;
  const coefficients = new Float64Array(source.length);
  const rows = Array.from(times, (_, row) => {
    const [drive, release] = [matrixRow(driven, row), matrixRow(released, row)];
    groups.forEach(({ modes }, group) => {
      for (const mode of modes) coefficients[mode] = source[mode] * drive[group] + initial[mode] * release[group];
    });
    return cosineSynthesis2d(coefficients, columns, intervals);
  });
  return { times, nodes: uniformGrid(0, 1, intervals), values: matrixFromRows(rows) };
}

/** The simulated data, and the solution that they come from. */
export function solveForward(values: Values, context: Context): { data: Float64Array; field(): Field } {
  const { dim, nx, refine } = values;
  const inputs = [...modelInputs(values, context), context.formula('timeFactor'), refine];
  const simulation = context.stage('forward', inputs, () => simulate(values, context));
  const intervals = Math.min(refine * nx, SHOWN_INTERVALS[dim]);
  return { data: simulation.data, field: () => context.stage('field', inputs, () => fieldOf(simulation, intervals)) };
}
