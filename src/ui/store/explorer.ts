import { create } from 'zustand';
import type { Current, Settings } from '../../engine/parameter';
import { resolve } from '../../engine/resolve';
import type { Problem, Prompt, Study } from '../../engine/study';
import type { State } from '../../engine/view';

/** How a change enters the history. Changes in quick succession with the same `merge` key make one entry. */
export type Step = 'push' | 'replace' | { merge: string };

/** What the reader has asked for. What has been computed from it is in `results.ts`. */
export interface Explorer {
  study: Study;
  state: State;
  values: Current<Settings>;
  step: Step;
  /** The scene came from a link or a file, not from the reader's own hand. */
  foreign: boolean;
  /** The last edit, if it was refused. The state is as it was before. */
  refusal?: Problem;
  /** The "Try this" prompt that set the scene. */
  prompt?: Prompt;
}

/** Empty until the first `commit`. Nothing but the root component renders before that. */
export const useExplorer = create<Explorer>()(() => ({}) as Explorer);

export const explorer = (): Explorer => useExplorer.getState();

/** The one way in which the state changes. */
export function commit(study: Study, state: State, step: Step, foreign = false): void {
  const before = explorer();
  const sameScene = study === before.study && state.scene === before.state.scene;
  if (sameScene) return useExplorer.setState({ state, step });
  const prompt = study === before.study ? before.prompt : undefined;
  useExplorer.setState({
    study,
    state,
    values: resolve(study, state.scene).values,
    step,
    foreign,
    refusal: undefined,
    prompt,
  });
}
