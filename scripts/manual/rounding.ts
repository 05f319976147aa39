import { run, type Runnable } from '../../src/engine/run';
import { StageCache } from '../../src/engine/stage-cache';
import { Random } from '../../src/numerics/random';

/** The functions whose last bit the language leaves to each engine and processor. */
const INEXACT = ['exp', 'expm1', 'log', 'log1p', 'pow', 'sin', 'cos', 'tan', 'atan2', 'hypot', 'sinh', 'cosh'] as const;
const SEEDS = [1, 2, 3, 4];

/** Does some work as another machine might: with one result of those functions in four changed in its last bit. */
function withOtherRounding<T>(seed: number, work: () => T): T {
  const random = new Random(seed);
  const originals = Object.fromEntries(INEXACT.map((name) => [name, Math[name] as (...args: number[]) => number]));
  const nudge = (value: number): number =>
    Number.isInteger(value) || random.uniform() > 1 / 4
      ? value
      : value * (1 + (random.uniform() < 0.5 ? Number.EPSILON : -Number.EPSILON));
  for (const name of INEXACT) Math[name] = (...args: number[]) => nudge(originals[name](...args));
  try {
    return work();
  } finally {
    Object.assign(Math, originals);
  }
}

/** How far rounding alone moves each of an example's metrics. */
export function roundingSpread(
  runnable: Runnable,
  example: string,
  metrics: Record<string, number>,
): Record<string, number> {
  const others = SEEDS.map((seed) =>
    withOtherRounding(seed, () => run(runnable, { example }, { cache: new StageCache() }).metrics),
  );
  const spread = (name: string): number => Math.max(...others.map((other) => Math.abs(other[name] - metrics[name])));
  return Object.fromEntries(Object.keys(metrics).map((name) => [name, spread(name)]));
}
