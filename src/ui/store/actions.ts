import { asOwnProblem, edit, salvage } from '../../engine/edit';
import type { Settings } from '../../engine/parameter';
import type { Problem, Prompt, Scene } from '../../engine/study';
import { MOST_PINS, PLAIN_VIEW, type FigureView, type View } from '../../engine/view';
import { stateOf, type Opened } from '../../io/link/link';
import { loadStudy } from '../../studies/catalogue';
import { commit, explorer, useExplorer, type Step } from './explorer';
import { endGesture, useGesture } from './gesture';
import { dismiss, notify, notifyOfFailedDownload } from './notices';
import { results } from './results';

export const sameScene = (a: Scene, b: Scene): boolean => {
  const [first, second] = [a.set ?? {}, b.set ?? {}];
  return a.example === b.example && Object.keys({ ...first, ...second }).every((name) => first[name] === second[name]);
};

export function refuse(refusal: Problem | undefined): void {
  useExplorer.setState({ refusal });
}

/** Sets parameters. If that is refused the state stays, and the reason is shown by the control. */
export function change(changes: Settings, step: Step = 'push'): boolean {
  const { study, state } = explorer();
  const { scene, problem } = edit(study, state.scene, changes, results().answer?.metrics);
  refuse(problem && { ...problem, parameter: Object.keys(changes)[0] });
  if (scene && !sameScene(scene, state.scene)) commit(study, { ...state, scene }, step);
  return scene !== undefined;
}

/** One move of a slider, a sweep or a drag along a curve. */
export function slide(name: string, value: number): void {
  const { serial } = useGesture.getState();
  change({ [name]: value }, { merge: `${name} ${serial}` });
}

export function changeView(changes: Partial<View>, step: Step = 'replace'): void {
  const { study, state } = explorer();
  commit(study, { ...state, view: { ...state.view, ...changes } }, step);
}

export function changeFigureView(id: string, changes: FigureView): void {
  const { figures } = explorer().state.view;
  changeView({ figures: { ...figures, [id]: { ...figures[id], ...changes } } });
}

/** Opens another scene of the same study. Zooms and frames belonged to the old one; cameras and pins stay. */
export function showScene(scene: Scene, view: Partial<View> = {}): void {
  const { study, state } = explorer();
  endGesture();
  const figures = Object.entries(state.view.figures).map(([id, figure]) => [
    id,
    { ...figure, frame: undefined, xRange: undefined, yRange: undefined },
  ]);
  const next = {
    scene: salvage(study, scene).scene,
    view: { ...state.view, figures: Object.fromEntries(figures), ...view },
  };
  commit(study, { ...state, ...next }, 'push');
  dropPrompt();
}

export function dropPrompt(): void {
  useExplorer.setState({ prompt: undefined });
}

export function followPrompt(prompt: Prompt): void {
  showScene(prompt, { tab: prompt.tab ?? 'explore', enlarge: undefined });
  useExplorer.setState({ prompt });
}

export function editExample(): void {
  const { study, state } = explorer();
  showScene(asOwnProblem(study, state.scene));
}

export function resetExample(): void {
  showScene({ example: explorer().state.scene.example }, { figures: PLAIN_VIEW.figures });
}

/** The oldest pin makes room for the newest. */
export function pinScene(): void {
  const { scene, view } = explorer().state;
  changeView({ pins: [...view.pins.filter((pin) => !sameScene(pin, scene)), scene].slice(-MOST_PINS) }, 'push');
}

export function unpin(index: number): void {
  changeView({ pins: explorer().state.view.pins.toSpliced(index, 1) }, 'push');
}

let latestOpening = 0;

/** Studies load at different speeds: only the one asked for last may open. */
export async function openWhenLoaded(loading: Promise<Opened>, step: Step, source = 'link'): Promise<void> {
  const opening = ++latestOpening;
  const opened = await loading.catch(notifyOfFailedDownload);
  if (!opened || opening !== latestOpening) return;
  const { study, state, problems, notices } = opened;
  endGesture();
  commit(study, state, step, true);
  dismiss('opening');
  const details = [...problems.map(({ message }) => message), ...notices];
  if (problems.length > 0)
    notify({ topic: 'opening', text: `Not all of this ${source} could be read. The rest is open.`, details });
  else if (notices.length > 0) notify({ topic: 'opening', text: notices.join(' ') });
}

export function openStudy(id: string): Promise<void> {
  return openWhenLoaded(
    loadStudy(id).then((study) => ({ study, state: stateOf(study), problems: [], notices: [] })),
    'push',
  );
}
