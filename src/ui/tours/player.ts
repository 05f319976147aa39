import { InputError } from '../../engine/input-error';
import { readLink, type Opened } from '../../io/link/link';
import { readAddress } from '../../io/link/query';
import type { ReadTour, Tour } from '../../io/tour/tour';
import { readTourLink, writeTourLink } from '../../io/tour/tour-link';
import { loadStudy } from '../../studies/catalogue';
import { openWhenLoaded } from '../store/actions';
import { arriveAt, currentPlace, usePlace } from './place';

/** A scene is read as any link is, so it too waits for consent to a long run. */
async function readScene(tour: Tour, index: number, lost: Partial<Opened> = {}): Promise<Opened> {
  const { study, state, problems, notices } = await readLink(tour.scenes[index].link);
  const opening = { ...state, view: { ...state.view, mode: 'present' as const } };
  const following = tour.scenes.at(index + 1);
  // Only a head start: if it fails, that is reported when the scene is reached.
  if (following) loadStudy(readAddress(following.link).route).catch(() => undefined);
  return arriveAt(
    { tour, index, opening, link: writeTourLink(tour, index) },
    {
      study,
      state: opening,
      problems: [...(lost.problems ?? []), ...problems],
      notices: [...(lost.notices ?? []), ...notices],
    },
  );
}

/** The scene that a tour's address names. If there is none, the landing page and the reason. */
export async function readTourAddress(link: string): Promise<Opened> {
  try {
    const { tour, index, ...lost } = await readTourLink(link);
    return await readScene(tour, index, lost);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const landing = await readLink('');
    return arriveAt(undefined, { ...landing, notices: [`This tour could not be opened: ${error.message}`] });
  }
}

export function playTour(tour: Tour, index = 0, problems: ReadTour['problems'] = []): void {
  void openWhenLoaded(readScene(tour, index, { problems }), 'push', 'tour');
}

/** An index past the end is the last scene. */
export function goToScene(index: number): void {
  const tour = currentPlace()?.tour;
  if (tour) playTour(tour, Math.min(index, tour.scenes.length - 1));
}

export function restoreScene(): void {
  const place = currentPlace();
  if (place) goToScene(place.index);
}

export function revealAnswer(): void {
  usePlace.setState({ revealed: true });
}

/** Reveals a hidden answer first, so that one button of a clicker gives the whole lecture. */
export function advance(): void {
  const { place, revealed } = usePlace.getState();
  if (!place) return;
  if (place.tour.scenes[place.index].answer !== '' && !revealed) revealAnswer();
  else if (place.index < place.tour.scenes.length - 1) goToScene(place.index + 1);
}

export function goBack(): void {
  const place = currentPlace();
  if (place && place.index > 0) goToScene(place.index - 1);
}
