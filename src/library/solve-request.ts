import { InputError } from '../engine/input-error';
import type { Settings } from '../engine/parameter';
import { differences } from '../engine/resolve';
import { run, type Run } from '../engine/run';
import type { Problem } from '../engine/study';
import { stateOf, writeLink } from '../io/link/link';
import { readSettings } from '../io/settings';
import { loadRunnable } from '../studies/runnable';

export interface Request {
  study: string;
  /** The study's first when absent. */
  example?: string;
  /** Numbers may be given as text, such as `1/3`. */
  set?: Readonly<Record<string, unknown>>;
}

/** What `fracscope run --json` prints. */
export interface Report {
  study: string;
  example: string;
  values: Settings;
  metrics: Record<string, number>;
  warnings: string[];
  /** Append it to the explorer's address. */
  link: string;
}

/** Throws an `InputError` that names the fault, if there is one. */
export async function solveRequest(request: Request): Promise<{ report: Report; result: Run }> {
  const runnable = await loadRunnable(request.study);
  const { study } = runnable;
  const problems: Problem[] = [];
  const set = await readSettings(study, Object.entries(request.set ?? {}), problems);
  if (problems.length > 0) throw new InputError(problems[0].message, problems[0].parameter);
  const result = run(runnable, { example: request.example ?? study.examples[0].id, set });
  const { example, ...values } = result.values;
  const link = writeLink(stateOf(study, { example, set: differences(study, result.values) }));
  return {
    report: { study: study.id, example, values, metrics: result.metrics, warnings: result.warnings(), link },
    result,
  };
}
