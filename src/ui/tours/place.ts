import { create } from 'zustand';
import type { State } from '../../engine/view';
import type { Opened } from '../../io/link/link';
import type { Tour } from '../../io/tour/tour';

/** A scene of the tour that is playing. */
export interface Place {
  tour: Tour;
  index: number;
  /** The scene as it opened, before any slider was moved. */
  opening: State;
  /** The part of its address from `#`. */
  link: string;
}

export const usePlace = create<{ place?: Place; revealed: boolean }>()(() => ({ revealed: false }));

export const currentPlace = (): Place | undefined => usePlace.getState().place;

const arrivals = new WeakMap<State, Place | undefined>();

/** Says where `opened` stands, in a tour or outside any. That takes effect with its state, so a caption never meets another scene. */
export function arriveAt(place: Place | undefined, opened: Opened): Opened {
  arrivals.set(opened.state, place);
  return opened;
}

/** To be told of each new state. A tour plays on through the reader's changes, until the presentation is left. */
export function followPlace(state: State): void {
  const place = currentPlace();
  if (arrivals.has(state)) usePlace.setState({ place: arrivals.get(state), revealed: false });
  else if (place && (state.view.mode !== 'present' || state.study !== place.opening.study))
    usePlace.setState({ place: undefined });
}
