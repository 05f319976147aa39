import { addressOf, wholeAddress } from '../store/address';
import { explorer } from '../store/explorer';
import { currentPlace } from './place';

/** What Share offers: the tour at its current scene while one is playing, and otherwise the state. */
export function sharedAddress(): string {
  const place = currentPlace();
  return place ? wholeAddress(place.link) : addressOf(explorer().state);
}
