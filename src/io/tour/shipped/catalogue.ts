import { InputError } from '../../../engine/input-error';
import { unknownName } from '../../../engine/unknown-name';
import type { Tour } from '../tour';

export interface ShippedTour extends Tour {
  id: string;
  /** One line for the gallery. */
  summary: string;
}

/** In the order of the gallery. The ids are permanent: links name them. */
const TOURS = new Map<string, () => Promise<{ tour: Omit<ShippedTour, 'id'> }>>([
  ['random-walks', () => import('./random-walks')],
  ['inverse-problems', () => import('./inverse-problems')],
  ['scheme-order', () => import('./scheme-order')],
]);

export async function loadTour(id: string): Promise<ShippedTour> {
  const load = TOURS.get(id);
  if (!load) throw new InputError(unknownName('tour', id, [...TOURS.keys()]));
  return { id, ...(await load()).tour };
}

export function loadAllTours(): Promise<ShippedTour[]> {
  return Promise.all([...TOURS.keys()].map(loadTour));
}
