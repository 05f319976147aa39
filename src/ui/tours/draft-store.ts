import { create } from 'zustand';
import { InputError } from '../../engine/input-error';
import type { Tour, TourScene } from '../../io/tour/tour';
import { readTourFile, writeTourFile } from '../../io/tour/tour-file';
import { keep, recall } from '../common/storage';

const KEY = 'tour-draft';

export interface DraftScene extends TourScene {
  /** Tells it from the others, wherever it is moved. */
  key: number;
}

export interface DraftTour extends Tour {
  scenes: readonly DraftScene[];
}

/** Takes back one loss, and leaves what has been edited since. */
export interface Undo {
  label: string;
  restore(tour: DraftTour): DraftTour;
}

interface Draft {
  tour: DraftTour;
  /** The key of the scene whose form is open. */
  selected?: number;
  undos: readonly Undo[];
  /** What has just happened, or why it could not. */
  message?: { text: string; fault?: boolean };
  /** A tour that waits to replace the draft or to join it. */
  offered?: Tour;
  /** The browser would not store the last change. */
  unsaved: boolean;
}

let lastKey = 0;

export const withKey = (scene: TourScene): DraftScene => ({ ...scene, key: ++lastKey });

export const asDraft = ({ title, scenes }: Tour): DraftTour => ({ title, scenes: scenes.map(withKey) });

function storedTour(): DraftTour {
  try {
    return asDraft(readTourFile(recall(KEY) ?? '').tour);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { title: '', scenes: [] };
  }
}

export const useDraft = create<Draft>()(() => ({ tour: storedTour(), undos: [], unsaved: false }));

export const draft = (): Draft => useDraft.getState();

/** The one way in which the draft changes. */
export function saveDraft(tour: DraftTour, more: Partial<Draft> = {}): void {
  useDraft.setState({ tour, unsaved: !keep(KEY, writeTourFile(tour)), message: undefined, ...more });
}

export function tell(text: string, fault = false): void {
  useDraft.setState({ message: { text, fault } });
}

// Another tab has changed the draft: without this, the next edit here would overwrite its work.
window.addEventListener('storage', ({ key }) => {
  if (key?.endsWith(KEY)) useDraft.setState({ tour: storedTour(), selected: undefined, undos: [] });
});
