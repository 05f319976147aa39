import type { Figure } from '../../engine/figure';
import type { State } from '../../engine/view';
import { explorer, useExplorer } from './explorer';
import { ANALYSIS_TABS, mainJob } from './jobs';
import { results, useResults, type Results } from './results';

export type Status = 'working' | 'ready' | 'error';

const NONE: readonly Figure[] = [];

/** The open tab's own figures. The workbench shows the analysis's after them. */
export function tabFigures(
  state: State,
  { answer, analysis }: Pick<Results, 'answer' | 'analysis'>,
): readonly Figure[] {
  if (ANALYSIS_TABS.includes(state.view.tab)) return analysis.figures;
  return state.view.tab !== 'notes' && answer?.job.views === mainJob(state).views ? answer.figures : NONE;
}

export function useTabFigures(): readonly Figure[] {
  const state = useExplorer((now) => now.state);
  return useResults((now) => tabFigures(state, now));
}

function statusOf(state: State, refused: boolean, now: Results): Status {
  const phases = ANALYSIS_TABS.includes(state.view.tab) ? [now.phase, now.analysis.phase] : [now.phase];
  if (refused || phases.some((phase) => phase !== 'working' && phase !== 'done')) return 'error';
  if (phases.includes('working')) return 'working';
  const figures = tabFigures(state, now);
  const shown = now.drawn !== undefined && [...figures, ...now.analysis.figures].includes(now.drawn);
  return figures.length === 0 || shown ? 'ready' : 'working';
}

/** `ready` when the main figure shows the current values; `error` when it will not until the reader acts. */
export function useStatus(): Status {
  const state = useExplorer((now) => now.state);
  const refused = useExplorer((now) => now.refusal !== undefined);
  return useResults((now) => statusOf(state, refused, now));
}

export function currentStatus(): Status {
  const { state, refusal } = explorer();
  return statusOf(state, refusal !== undefined, results());
}
