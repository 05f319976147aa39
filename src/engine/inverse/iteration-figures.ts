import { keptSteps } from '../../numerics/kept-steps';
import { concatenate } from '../../numerics/vector';
import type { CurvesFigure, Series } from '../figure';
import { errorMetrics, reconstructionFigure, type Profile } from './profiles';

/** Where a nonlinear solver stood after one iteration. */
export interface Iterate {
  /** The unknown, at its nodes. */
  profile: Float64Array;
  residual: number;
  /** What the stopping test looks at. A first guess has none. */
  change?: number;
}

interface Progress {
  iterates: readonly Iterate[];
  /** The number of the first: 0 for a first guess, and 1 for the result of a first sweep. */
  first: number;
}

const MOST_FRAMES = 60;
const MOST_MARKED = 40;

/** All the iterates of a short run, and of a long one mostly the early ones, in which most happens. */
function framesOf(count: number): number[] {
  if (count <= MOST_FRAMES) return [...Array(count).keys()];
  return [...keptSteps(count - 1, MOST_FRAMES - 1, 2)];
}

/** The reconstruction, with a frame for each iterate. */
export function iteratesFigure(unknown: Profile, { iterates, first }: Progress): CurvesFigure {
  const frames = framesOf(iterates.length);
  const profiles = concatenate(frames.map((k) => iterates[k].profile));
  return {
    ...reconstructionFigure(unknown, profiles),
    id: 'iterates',
    title: 'Step by step',
    caption: `The ${unknown.name} after each iteration. Play, or drag through them.`,
    frames: { label: 'iteration', values: Float64Array.from(frames, (k) => first + k) },
  };
}

/** Error, residual and change against the iteration. `weights` are those of the unknown's norm. */
export function historyFigure({ truth }: Profile, weights: Float64Array, { iterates, first }: Progress): CurvesFigure {
  const x = Float64Array.from(iterates, (_, k) => first + k);
  const draw = iterates.length <= MOST_MARKED ? 'both' : 'line';
  const curve = (label: string, role: Series['role'], read: (iterate: Iterate) => number | undefined): Series => ({
    label,
    role,
    draw,
    x,
    y: Float64Array.from(iterates, (iterate) => read(iterate) ?? NaN),
  });
  return {
    kind: 'curves',
    id: 'history',
    title: 'Against the iteration',
    caption: 'The iteration stops once the change is small. That says nothing about the error, which may rise again.',
    x: { label: 'Iteration' },
    y: { label: 'Size', scale: 'log' },
    series: [
      curve('Relative error', 'error', ({ profile }) => errorMetrics(profile, truth, weights).errorRel),
      curve('Residual', 'result', ({ residual }) => residual),
      curve('Change', 'reference', ({ change }) => change),
    ].filter(({ y }) => y.some(Number.isFinite)),
  };
}
