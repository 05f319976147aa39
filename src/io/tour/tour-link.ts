import { InputError } from '../../engine/input-error';
import { quote } from '../../engine/wording';
import { LINK_VERSION, readAddress } from '../link/query';
import { loadTour } from './shipped/catalogue';
import type { ReadTour, Tour } from './tour';
import { packTour, unpackTour } from './tour-data';

interface OpenedTour extends ReadTour {
  /** The scene that the link names, from 0. */
  index: number;
  /** What was mended without loss. */
  notices: string[];
}

/** The part of an address from `#`. A shipped tour is named, and any other is carried whole, after all else. */
export function writeTourLink(tour: Tour, index: number): string {
  const query = `v=${LINK_VERSION}&scene=${index + 1}`;
  return tour.id === undefined ? `#/tour?${query}&data=${packTour(tour)}` : `#/tour/${tour.id}?${query}`;
}

async function tourAt(route: string, data: string | undefined): Promise<ReadTour> {
  const id = route.replace(/^tour\/?/, '');
  if (id !== '') return { tour: await loadTour(id), problems: [] };
  if (data === undefined) throw new InputError('the link names no tour and holds none; it may have been cut off');
  return unpackTour(data);
}

/** Opens all that can be read of a tour's link. Throws an `InputError` if that is nothing. */
export async function readTourLink(link: string): Promise<OpenedTour> {
  const { route, fields, problems, notices } = readAddress(link);
  const given = new Map(fields);
  const { tour, problems: lost } = await tourAt(route, given.get('data'));
  const scene = given.get('scene') ?? '1';
  const exists = /^\d+$/.test(scene) && Number(scene) >= 1 && Number(scene) <= tour.scenes.length;
  const missing = exists ? [] : [{ message: `there is no scene ${quote(scene)}, so the first is shown` }];
  return { tour, index: exists ? Number(scene) - 1 : 0, problems: [...problems, ...lost, ...missing], notices };
}
