import { stoppedAt } from '../../engine/failure-wording';
import type { Current } from '../../engine/parameter';
import type { Context } from '../../engine/solver';
import { History } from '../../numerics/fractional/history';
import { timeGrid } from '../../numerics/grid';
import { keptSteps } from '../../numerics/kept-steps';
import type { Matrix } from '../../numerics/linear/matrix';
import { unlessSingular } from '../../numerics/linear/solver';
import { convectionEquation } from './convection';
import { createForcing, initialState, readData } from './data';
import type { Mesh } from './mesh';
import { fieldsOf, isComplex, type Values } from './parameters';
import { schrodingerEquation } from './schrodinger';
import { createStepper, type StepEquation } from './step-equation';
import { memoryKernel } from './time-operator';

/** The most steps that are kept for display. */
const KEPT_STEPS = 50;

export interface Evolution {
  /** The kept times, from 0, and the state at each. */
  times: number[];
  states: Float64Array[];
  /** Whether the last of them is at the final time. */
  complete: boolean;
}

function stepEquation(values: Values, leading: number, laplacian: Matrix, mesh: Mesh, context: Context): StepEquation {
  if (!isComplex(values)) return convectionEquation(leading, values.epsilon, laplacian, context.formula('flux'), mesh);
  const epsilons = fieldsOf(values).map((suffix) => values[`epsilon${suffix}`]);
  return schrodingerEquation(leading, epsilons, laplacian, readData('potential', values, context), mesh);
}

/** Fully implicit L1 steps from the projection of the initial data. */
export function march(values: Current<Values>, mesh: Mesh, laplacian: Matrix, context: Context): Evolution {
  const { nt, T } = values;
  const kernel = memoryKernel(values, context);
  const forcing = createForcing(values, mesh, kernel, context);
  let state = initialState(values, mesh, context);
  const evolution = { times: [0], states: [state], complete: false };
  const equation = unlessSingular(() => stepEquation(values, kernel[0], laplacian, mesh, context));
  if (!equation) {
    context.warn(
      'The matrix of a time step is singular, or too large to represent. Rescale the weight, epsilon or the domain.',
    );
    return evolution;
  }
  const advance = createStepper(equation, mesh);
  const history = new History(kernel, state.length);
  const [known, increment] = [new Float64Array(state.length), new Float64Array(state.length)];
  const times = timeGrid(T, nt);
  const kept = keptSteps(nt, KEPT_STEPS);

  for (let step = 0; step < nt; step++) {
    const next = state.slice();
    for (let k = 0; k < next.length; k++) {
      known[k] = kernel[0] * state[k] - history.sum(k);
      next[k] += increment[k];
    }
    equation.addSource(known, forcing(step));
    const outcome = advance(known, next, state);
    if (!outcome.converged) {
      const advice = 'Try more time steps, smaller data or a weaker nonlinear term.';
      context.warn(stoppedAt({ t: times[step + 1] }, `Newton’s method ${outcome.description}. ${advice}`));
      return evolution;
    }
    for (let k = 0; k < next.length; k++) increment[k] = next[k] - state[k];
    history.push(increment);
    state = next;
    if (kept.has(step + 1)) {
      evolution.times.push(times[step + 1]);
      evolution.states.push(state);
    }
    context.progress((step + 1) / nt);
  }
  return { ...evolution, complete: true };
}
