import { writeLink } from '../../io/link/link';
import { fitsInLink } from '../../io/link/scene-fields';
import {
  MOST_SCENES,
  MOST_STATE_CHARACTERS,
  stateCharacters,
  type SceneText,
  type Tour,
  type TourScene,
} from '../../io/tour/tour';
import { writeTourFile } from '../../io/tour/tour-file';
import { explorer } from '../store/explorer';
import { asDraft, draft, saveDraft, tell, useDraft, withKey, type DraftTour, type Undo } from './draft-store';

const TOO_MUCH_DATA = `The scenes’ values and data may take ${MOST_STATE_CHARACTERS.toLocaleString('en-GB')} characters in all. Use a smaller table.`;

/** Saves the tour if it is within the limits, and otherwise says which it exceeds. Returns whether it was saved. */
function revise(tour: DraftTour, text: string, restore?: Undo['restore']): boolean {
  const fault =
    tour.scenes.length > MOST_SCENES
      ? `A tour may have ${MOST_SCENES} scenes.`
      : stateCharacters(tour.scenes) > MOST_STATE_CHARACTERS && TOO_MUCH_DATA;
  if (fault) tell(fault, true);
  else saveDraft(tour, { message: { text }, ...(restore && { undos: [...draft().undos, { label: text, restore }] }) });
  return !fault;
}

function currentLink(): string | undefined {
  const { state } = explorer();
  if ([state.scene, ...state.view.pins].every(fitsInLink))
    return writeLink({ ...state, view: { ...state.view, mode: undefined } });
  tell(TOO_MUCH_DATA, true);
  return undefined;
}

function withChanges(tour: DraftTour, key: number, changes: Partial<TourScene>): DraftTour {
  return { ...tour, scenes: tour.scenes.map((scene) => (scene.key === key ? { ...scene, ...changes } : scene)) };
}

export function selectScene(key: number | undefined): void {
  useDraft.setState({ selected: key });
}

export function addCurrentView(): void {
  const { tour } = draft();
  const link = currentLink();
  if (link === undefined) return;
  const scene = withKey({ title: explorer().study.title, caption: '', question: '', answer: '', link });
  const scenes = [...tour.scenes, scene];
  if (revise({ ...tour, scenes }, `Scene ${scenes.length} added.`)) selectScene(scene.key);
}

export function editText(key: number, changes: Partial<SceneText>): void {
  saveDraft(withChanges(draft().tour, key, changes));
}

export function replaceView(index: number): void {
  const { tour } = draft();
  const { key, link: before } = tour.scenes[index];
  const link = currentLink();
  if (link === before) tell(`Scene ${index + 1} has this view already.`);
  else if (link !== undefined)
    revise(withChanges(tour, key, { link }), `View of scene ${index + 1} replaced.`, (now) =>
      withChanges(now, key, { link: before }),
    );
}

export function moveScene(from: number, to: number): void {
  const { tour } = draft();
  if (to < 0 || to >= tour.scenes.length) return;
  const scenes = tour.scenes.toSpliced(from, 1).toSpliced(to, 0, tour.scenes[from]);
  revise({ ...tour, scenes }, `Scene ${from + 1} is now scene ${to + 1}.`);
}

export function deleteScene(index: number): void {
  const { tour } = draft();
  const scene = tour.scenes[index];
  revise({ ...tour, scenes: tour.scenes.toSpliced(index, 1) }, `Scene ${index + 1} deleted.`, (now) => ({
    ...now,
    scenes: now.scenes.toSpliced(index, 0, scene),
  }));
}

export function undo(): void {
  const { tour, undos } = draft();
  const last = undos.at(-1);
  if (last && revise(last.restore(tour), `Undone: ${last.label}`)) useDraft.setState({ undos: undos.slice(0, -1) });
}

export function replaceDraft(next: Tour, text: string): void {
  const { tour } = draft();
  revise(asDraft(next), text, tour.scenes.length > 0 ? () => tour : undefined);
}

/** Brings a tour into the editor. A draft that has scenes is never replaced unasked. */
export function offerTour(offered: Tour): void {
  const { tour } = draft();
  if (tour.scenes.length === 0) replaceDraft(offered, 'Tour opened.');
  else if (writeTourFile(offered) !== writeTourFile(tour)) useDraft.setState({ offered });
}

export function settleOffer(choice: 'replace' | 'append' | 'cancel'): void {
  const { tour, offered } = draft();
  useDraft.setState({ offered: undefined });
  if (offered && choice === 'replace') replaceDraft(offered, 'Draft replaced.');
  if (offered && choice === 'append')
    revise({ ...tour, scenes: [...tour.scenes, ...offered.scenes.map(withKey)] }, 'Scenes added.');
}
