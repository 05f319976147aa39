import { median } from '../../numerics/statistics';
import { run, type Runnable } from '../run';
import type { Scene } from '../study';

/** A scene's metrics, or with `seeds` their medians over seeds 1 to n. A metric that any run lacks is left out. */
export function measure(
  runnable: Runnable,
  { example, set, seeds }: Scene & { seeds?: number },
): Record<string, number> {
  if (!seeds) return run(runnable, { example, set }).metrics;
  const draws = Array.from(
    { length: seeds },
    (_, k) => run(runnable, { example, set: { ...set, seed: k + 1 } }).metrics,
  );
  const names = Object.keys(draws[0]).filter((name) => draws.every((metrics) => name in metrics));
  return Object.fromEntries(names.map((name) => [name, median(Float64Array.from(draws, (metrics) => metrics[name]))]));
}
