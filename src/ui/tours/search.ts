import type { ShippedTour } from '../../io/tour/shipped/catalogue';
import { matches } from '../gallery/search';

/** Words that find the shelf itself, with all that is on it. */
const SHELF_WORDS = 'make a guided tours lectures slides teaching';

/** The tours that mention every word of `query`, or nothing if the shelf has nothing to offer it. */
export function searchTours(tours: readonly ShippedTour[], query: string): readonly ShippedTour[] | undefined {
  if (matches(SHELF_WORDS, query)) return tours;
  const found = tours.filter(({ title, summary, scenes }) =>
    matches(['tour', title, summary, ...scenes.flatMap((scene) => [scene.title, scene.caption])].join(' '), query),
  );
  return found.length > 0 ? found : undefined;
}
