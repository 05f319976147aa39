import { lanes, onWorkerCrash } from '../../../workers/pool';
import type { Failure, Job } from '../../../workers/protocol';
import { CONSENT_SECONDS, excessiveCost } from '../../engine/cost';
import { resolve } from '../../engine/resolve';
import { followAnalysis, stopAnalysis } from './analysing';
import { explorer, useExplorer, type Explorer } from './explorer';
import { endGesture } from './gesture';
import { followPins } from './ghosts';
import { mainJob } from './jobs';
import { notify, notifyOfFailedDownload } from './notices';
import { NO_ANALYSIS, results, useResults } from './results';
import { reuseFigures } from './reuse-figures';

let newest: Job | undefined;

/** What a state asks for in all, pinned runs included. One that will be refused costs nothing. */
export function expectedSeconds({ study, state, values }: Explorer): number {
  const runs = [values, ...state.view.pins.map((pin) => resolve(study, pin).values)];
  return runs.reduce((total, run) => total + (excessiveCost(study, run) ? 0 : study.cost(run).seconds), 0);
}

function fail(job: Job, failure: Failure): void {
  if (job !== newest) return;
  if (failure.cause === 'download') notifyOfFailedDownload();
  useResults.setState({ phase: 'failed', failure, progress: undefined });
}

/** Solves the current state: also after Stop, and as consent to a long run. */
export function solve(): void {
  const job = (newest = mainJob(explorer().state));
  useResults.setState({ phase: 'working', progress: undefined });
  lanes.main.submit({
    async perform(solver) {
      const { value, failure } = await solver.solve(job);
      if (failure) return fail(job, failure);
      // An answer to an earlier move of the slider is still newer than the figure on screen.
      if (job.study !== newest?.study || job.views !== newest.views) return;
      useResults.setState({
        answer: { ...value, figures: reuseFigures(value.figures, results().answer?.figures), job },
        failure: undefined,
        ...(job === newest && { phase: 'done', progress: undefined }),
      });
    },
    onProgress: (progress) => job === newest && useResults.setState({ progress }),
    onAbandoned: () =>
      fail(job, { cause: 'program', message: 'the solver crashed twice on these values; a smaller grid may help' }),
  });
}

export function stop(): void {
  endGesture();
  stopAnalysis();
  if (results().phase !== 'working') return;
  lanes.main.stop();
  lanes.pins.cancel();
  useResults.setState({ phase: 'stopped', progress: undefined });
}

function onChange(now: Explorer, before: Partial<Explorer>): void {
  if (now.state === before.state) return;
  const job = mainJob(now.state);
  const sameScene = job.study === newest?.study && job.scene === newest.scene;
  const { phase } = results();
  if (
    sameScene &&
    (job.views === newest?.views || phase === 'awaiting-consent' || (job.views === 'none' && phase !== 'stopped'))
  )
    return;
  if (job.study !== newest?.study)
    useResults.setState({ answer: undefined, failure: undefined, analysis: NO_ANALYSIS, ghosts: [] });
  if (sameScene || !now.foreign || expectedSeconds(now) <= CONSENT_SECONDS) return solve();
  newest = job;
  lanes.main.stop();
  useResults.setState({ phase: 'awaiting-consent', answer: undefined, failure: undefined });
}

/** From now on, every change of the state is solved. */
export function startSolving(): void {
  lanes.main.warmUp();
  onWorkerCrash(() =>
    notify({ topic: 'crash', text: 'The solver crashed and has been restarted. Your settings are kept.' }),
  );
  useExplorer.subscribe(onChange);
  for (const follow of [followAnalysis, followPins]) {
    useExplorer.subscribe(follow);
    useResults.subscribe((now, before) => now.phase !== before.phase && follow());
  }
}
