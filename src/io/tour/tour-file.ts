import { InputError } from '../../engine/input-error';
import { quote } from '../../engine/wording';
import { isRecord, readTour, writtenScene, type ReadTour, type Tour } from './tour';

export const TOUR_FORMAT = 'fracscope-tour';
const VERSION = 1;

export const MOST_FILE_BYTES = 4_000_000;

export function writeTourFile({ title, scenes }: Tour): string {
  return `${JSON.stringify({ format: TOUR_FORMAT, version: VERSION, title, scenes: scenes.map(writtenScene) }, null, 2)}\n`;
}

/** Throws an `InputError` for a size above the limit, so that such a file need not be read at all. */
export function checkFileSize(bytes: number): void {
  if (bytes > MOST_FILE_BYTES)
    throw new InputError(`the file is larger than ${MOST_FILE_BYTES / 1e6} MB, the limit for a tour`);
}

function parse(text: string): unknown {
  try {
    // Some editors put a byte order mark first.
    return JSON.parse(text.trimStart());
  } catch {
    throw new InputError('the file is not JSON, or is cut off');
  }
}

/** Opens all that can be read of a tour's file. Throws an `InputError` if that is nothing. */
export function readTourFile(text: string): ReadTour {
  checkFileSize(text.length);
  const file = parse(text);
  if (!isRecord(file) || file.format !== TOUR_FORMAT)
    throw new InputError(`the file is not a tour: its "format" must be "${TOUR_FORMAT}"`);
  if (!Array.isArray(file.scenes)) throw new InputError('the file has no list of "scenes"');
  const { tour, problems } = readTour(file.title, file.scenes);
  if (file.version !== VERSION) {
    const stated = typeof file.version === 'object' ? 'unknown' : quote(file.version ?? 'unknown');
    problems.unshift({ message: `the file is in format ${stated}, and this release reads format ${VERSION}` });
  }
  return { tour, problems };
}
