import { logLogSlope } from '../../numerics/statistics';
import type { Settings } from '../parameter';
import { isShown, offered, resolve } from '../resolve';
import type { Runnable } from '../run';
import { StageCache } from '../stage-cache';
import type { Refinement, RefinementAxis, Scene, Study } from '../study';
import { attempt, type Attempt } from './attempt';

/** The order is fitted to this many of the finest runs, where the leading term of the error dominates. */
const FITTED_RUNS = 3;

const REPEATS = 4;
const SHORT_RUN_MS = 100;
/** A browser's clock is no finer. */
const CLOCK_TICK_MS = 0.1;

export interface Level extends Attempt {
  size: number;
  /** What turns the scene into this run. */
  changes: Settings;
}

/** The runs of one method, coarse to fine. */
export interface Ladder {
  label: string;
  /** Its place among all the options, which fixes its colour. */
  index: number;
  /** Whether it is the method of the scene. */
  current: boolean;
  expected: number | 'spectral' | undefined;
  planned: readonly Settings[];
  levels: Level[];
}

function planLadders(study: Study, { overlay }: Refinement, axis: RefinementAxis, scene: Scene): Ladder[] {
  const { values } = resolve(study, scene);
  const ladder = (label: string, index: number, choice: Settings): Ladder => {
    const chosen = resolve(study, { example: scene.example, set: { ...scene.set, ...choice } }).values;
    const planned = axis.levels(chosen).map((level) => ({ ...choice, ...level }) as Settings);
    const current = Object.keys(choice).every((name) => choice[name] === values[name]);
    return { label, index, current, expected: axis.order?.(chosen), planned, levels: [] };
  };
  const parameter = overlay === undefined ? undefined : study.parameters[overlay];
  if (overlay === undefined || parameter?.kind !== 'choice' || !isShown(parameter, values))
    return [ladder('This scheme', 0, {})];
  return offered(parameter, values).map((option) =>
    ladder(option.label, parameter.options.indexOf(option), { [overlay]: option.id }),
  );
}

/** An empty cache for each run keeps the times comparable. */
function timed(runnable: Runnable, scene: Scene, changes: Settings): Attempt {
  const outcome = attempt(runnable, scene, changes, { cache: new StageCache() });
  return { ...outcome, milliseconds: Math.max(outcome.milliseconds, CLOCK_TICK_MS) };
}

/**
 * Gives each short run the quickest of a few repeats, once all have been made: the first time, it timed the compiler
 * and the page's drawing instead. It pauses after each repeat, and changes the times only at the end.
 */
export function* retime(runnable: Runnable, scene: Scene, ladders: readonly Ladder[]): Generator<void> {
  const short = ladders.flatMap(({ levels }) => levels).filter(({ milliseconds }) => milliseconds < SHORT_RUN_MS);
  const times = short.map(({ milliseconds }) => milliseconds);
  for (let repeat = 0; repeat < REPEATS; repeat++) {
    for (const [k, { changes }] of short.entries()) {
      times[k] = Math.min(times[k], timed(runnable, scene, changes).milliseconds);
      yield;
    }
  }
  short.forEach((level, k) => (level.milliseconds = times[k]));
}

/** Climbs all the ladders together, and yields them after each run. */
export function* refine(
  runnable: Runnable,
  refinement: Refinement,
  axis: RefinementAxis,
  scene: Scene,
): Generator<Ladder[]> {
  const ladders = planLadders(runnable.study, refinement, axis, scene);
  for (let rung = 0; ladders.some(({ planned }) => rung < planned.length); rung++) {
    for (const { planned, levels } of ladders.filter((ladder) => rung < ladder.planned.length)) {
      const changes = planned[rung];
      levels.push({ ...timed(runnable, scene, changes), changes, size: Number(changes[axis.parameter]) });
      yield ladders;
    }
  }
}

export function hasExactSolution(ladders: readonly Ladder[], { error }: Refinement): boolean {
  return ladders.some(({ levels }) => levels.some(({ metrics }) => metrics[error] !== undefined));
}

/** Each level's error: against the exact solution, or else the distance of its probes from those of the finest run. NaN where there is none. */
export function errorsOf({ levels }: Ladder, { error, probes }: Refinement, exact: boolean): number[] {
  if (exact) return levels.map(({ metrics }) => metrics[error] ?? NaN);
  const present = (level: Level): string[] => probes.filter((name) => level.metrics[name] !== undefined);
  const finest = levels.findLast((level) => present(level).length > 0);
  return levels.map((level) =>
    !finest || level === finest
      ? NaN
      : Math.hypot(...present(finest).map((name) => (level.metrics[name] ?? NaN) - (finest.metrics[name] ?? NaN))),
  );
}

/** The p of error ~ size^(−p) that fits the finest runs best; NaN for fewer than two. */
export function observedOrder(sizes: readonly number[], errors: readonly number[]): number {
  const usable = sizes
    .map((_, k) => k)
    .filter((k) => errors[k] > 0)
    .slice(-FITTED_RUNS);
  if (usable.length < 2) return NaN;
  const kept = (series: readonly number[]): Float64Array => Float64Array.from(usable, (k) => series[k]);
  return -logLogSlope(kept(sizes), kept(errors));
}
