import { edit } from '../edit';
import { InputError } from '../input-error';
import type { Settings } from '../parameter';
import { resolve } from '../resolve';
import { run, type Runnable, type RunOptions } from '../run';
import type { Scene } from '../study';
import { describeDuration } from '../wording';

/** An analysis makes many runs unasked, so it leaves out any that is expected to take longer than this. */
const MOST_SECONDS = 20;

export interface Attempt {
  /** Empty if the run was not made. */
  metrics: Readonly<Record<string, number | undefined>>;
  milliseconds: number;
  /** Why the run was not made, or its first warning. */
  remark?: string;
}

/** Runs a variation of a scene. A refusal is an outcome like any other. */
export function attempt(runnable: Runnable, scene: Scene, changes: Settings, options?: RunOptions): Attempt {
  const refused = (remark: string): Attempt => ({ metrics: {}, milliseconds: NaN, remark });
  const edited = edit(runnable.study, scene, changes);
  if (edited.problem) return refused(edited.problem.message);
  const { seconds } = runnable.study.cost(resolve(runnable.study, edited.scene).values);
  if (seconds > MOST_SECONDS) return refused(`left out: it would take about ${describeDuration(seconds)}`);
  try {
    const start = performance.now();
    const { metrics, warnings } = run(runnable, edited.scene, options);
    return { metrics, milliseconds: performance.now() - start, remark: warnings()[0] };
  } catch (error) {
    if (error instanceof InputError) return refused(error.message);
    throw error;
  }
}
