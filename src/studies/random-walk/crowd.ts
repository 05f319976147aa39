import { logarithmicGrid } from '../../numerics/grid';
import { Random } from '../../numerics/random';
import type { Values } from './parameters';
import { Walk } from './walk';

const MOST_KEPT = 50000;
const SNAPSHOTS = 12;
/** The mean square follows its power law from the first jump, but the median only after about this many. */
const JUMPS_FOR_MEDIAN = 10;
/** Snapshots begin no later than this share of the jumps. */
const LATEST_SHARE = 0.3;

export interface Crowd {
  /** As shares of T. The last is 1. */
  times: Float64Array;
  /** At each of the times, the positions of the first walkers. */
  snapshots: Float64Array[];
  /** Over all the walkers, at T. */
  meanCos: number;
  meanSquare: number;
}

/** The natural unit of distance at T. */
export function widthOf({ alpha, beta, T }: Values): number {
  return T ** (alpha / beta);
}

export function simulateCrowd(values: Values, progress: (fraction: number) => void): Crowd {
  const { alpha, beta, steps, walkers, seed } = values;
  const width = widthOf(values);
  const firstJumps = beta === 2 ? 1 : JUMPS_FOR_MEDIAN;
  const times = logarithmicGrid(Math.min(LATEST_SHARE, firstJumps / steps) ** (1 / alpha), 1, SNAPSHOTS - 1);
  const snapshots = Array.from(times, () => new Float64Array(Math.min(walkers, MOST_KEPT)));
  const walk = new Walk(values, new Random(seed));
  const positions = new Float64Array(SNAPSHOTS);
  let cosines = 0;
  let squares = 0;
  for (let walker = 0; walker < walkers; walker++) {
    walk.trace(times, positions);
    if (walker < MOST_KEPT) for (let k = 0; k < SNAPSHOTS; k++) snapshots[k][walker] = width * positions[k];
    const x = width * positions[SNAPSHOTS - 1];
    cosines += Math.cos(x);
    squares += x * x;
    progress(walker / walkers);
  }
  return { times, snapshots, meanCos: cosines / walkers, meanSquare: squares / walkers };
}
