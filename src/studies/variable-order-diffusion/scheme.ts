import { stoppedAt } from '../../engine/failure-wording';
import { NOT_NEGATIVE, POSITIVE, sampleWithin } from '../../engine/sampling';
import type { Context } from '../../engine/solver';
import { History } from '../../numerics/fractional/history';
import { midpointGrid, timeGrid, uniformGrid } from '../../numerics/grid';
import { keptSteps } from '../../numerics/kept-steps';
import { unlessSingular } from '../../numerics/linear/solver';
import { factorTridiagonal, type Tridiagonal } from '../../numerics/linear/tridiagonal';
import { allFinite } from '../../numerics/vector';
import type { Values } from './parameters';

/** The most steps that are kept for display. */
const KEPT_STEPS = 100;
const OUT_OF_RANGE =
  'its numbers became too large or too small to represent. Rescale the weight, the diffusivity or the data.';

export interface Evolution {
  nodes: Float64Array;
  /** The kept times, from 0, and the profile at each. */
  times: number[];
  profiles: Float64Array[];
  /** Whether the last of them is at the final time. */
  complete: boolean;
}

interface System extends Tridiagonal {
  right: Float64Array;
}

/** Each takes the index of the step, from 0: the data are those at the end of that step. */
type Rows = (step: number, system: System) => void;

/** The balance of each cell, without its memory. At an end it is that of a half cell through whose wall nothing flows. */
function cellRows({ boundary, length, nx }: Values, nodes: Float64Array, t: Float64Array, context: Context): Rows {
  // Dirichlet ends overwrite their rows, so the data may be singular there.
  const x = boundary === 'dirichlet' ? nodes.map((_, i) => nodes[Math.min(nx - 1, Math.max(1, i))]) : nodes;
  const diffusivity = sampleWithin(context, 'diffusivity', POSITIVE, { x: midpointGrid(0, length, nx), t });
  const reaction = sampleWithin(context, 'reaction', NOT_NEGATIVE, { x, t });
  const source = context.formula('source').grid(x, t);
  const scale = (nx / length) ** 2;
  return (step, { lower, diagonal, upper, right }) => {
    for (let i = 0; i < nx; i++) lower[i] = upper[i] = -scale * diffusivity[step * nx + i];
    upper[0] *= 2;
    lower[nx - 1] *= 2;
    for (let i = 0; i <= nx; i++) {
      diagonal[i] = reaction[step * (nx + 1) + i] - (i > 0 ? lower[i - 1] : 0) - (i < nx ? upper[i] : 0);
      right[i] = source[step * (nx + 1) + i];
    }
  };
}

function endRows({ boundary, length, nx }: Values, t: Float64Array, context: Context): Rows {
  const [leftData, rightData] = ['boundaryLeft', 'boundaryRight'].map((name) => context.formula(name).sample(t));
  if (boundary === 'dirichlet') {
    return (step, { lower, diagonal, upper, right }) => {
      diagonal[0] = diagonal[nx] = 1;
      upper[0] = lower[nx - 1] = 0;
      right[0] = leftData[step];
      right[nx] = rightData[step];
    };
  }
  const [leftRate, rightRate] = ['robinLeft', 'robinRight'].map((name) =>
    sampleWithin(context, name, NOT_NEGATIVE, { t }),
  );
  const halfCell = length / nx / 2;
  return (step, { diagonal, right }) => {
    diagonal[0] += leftRate[step] / halfCell;
    diagonal[nx] += rightRate[step] / halfCell;
    right[0] += leftData[step] / halfCell;
    right[nx] += rightData[step] / halfCell;
  };
}

/** Nothing if the numbers have left the range of doubles: the matrix is diagonally dominant, so no other failure occurs. */
function solveSystem(system: System): Float64Array | undefined {
  const profile = unlessSingular(() => factorTridiagonal(system).solve(system.right));
  return profile && allFinite(profile) ? profile : undefined;
}

/** Alikhanov's implicit scheme: the L1 weights of each node in time, and a conservative difference in space. */
export function march(values: Values, kernels: readonly Float64Array[], context: Context): Evolution {
  const { nx, nt } = values;
  const nodes = uniformGrid(0, values.length, nx);
  const stepEnds = timeGrid(values.T, nt).subarray(1);
  const setCells = cellRows(values, nodes, stepEnds, context);
  const setEnds = endRows(values, stepEnds, context);
  const [diagonal, right, increment] = [nodes.slice(), nodes.slice(), nodes.slice()];
  const system = { lower: new Float64Array(nx), upper: new Float64Array(nx), diagonal, right };
  const history = new History(kernels);
  const kept = keptSteps(nt, KEPT_STEPS);
  let profile = context.formula('initial').sample(nodes);
  const evolution = { nodes, times: [0], profiles: [profile], complete: false };

  for (let step = 0; step < nt; step++) {
    setCells(step, system);
    for (let i = 0; i <= nx; i++) {
      diagonal[i] += kernels[i][0];
      right[i] += kernels[i][0] * profile[i] - history.sum(i);
    }
    setEnds(step, system);
    const next = solveSystem(system);
    if (!next) {
      context.warn(stoppedAt({ t: stepEnds[step] }, OUT_OF_RANGE));
      return evolution;
    }
    for (let i = 0; i <= nx; i++) increment[i] = next[i] - profile[i];
    history.push(increment);
    profile = next;
    if (kept.has(step + 1)) {
      evolution.times.push(stepEnds[step]);
      evolution.profiles.push(profile);
    }
    context.progress((step + 1) / nt);
  }
  return { ...evolution, complete: true };
}
