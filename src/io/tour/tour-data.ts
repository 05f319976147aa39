import { InputError } from '../../engine/input-error';
import { pack, unpackStart } from '../link/pack';
import { isRecord, MOST_SCENES, readTour, writtenScene, type ReadTour, type Tour } from './tour';
import { MOST_FILE_BYTES } from './tour-file';

/** The head, the scenes, and one more to show that there were too many. */
const MOST_LINES = MOST_SCENES + 2;

/** A line of JSON for the title and the count, then one for each scene: a link that is cut off keeps its first scenes. */
export function packTour({ title, scenes }: Tour): string {
  const lines = [{ title, scenes: scenes.length }, ...scenes.map(writtenScene)];
  return pack(lines.map((line) => JSON.stringify(line)).join('\n'));
}

function parseLine(line: string): unknown {
  try {
    return JSON.parse(line);
  } catch {
    return undefined;
  }
}

/** Throws an `InputError` if not even the first scene can be read. */
export function unpackTour(packed: string): ReadTour {
  const { text, size } = unpackStart(packed, MOST_FILE_BYTES);
  if (size > MOST_FILE_BYTES)
    throw new InputError(`the link unpacks to more than ${MOST_FILE_BYTES / 1e6} MB, the limit for a tour`);
  const [head, ...lines] = text.split('\n', MOST_LINES).map(parseLine);
  const scenes = lines.at(-1) === undefined ? lines.slice(0, -1) : lines;
  if (!isRecord(head) || typeof head.scenes !== 'number' || scenes.length === 0)
    throw new InputError('the link is cut off or damaged');
  const { tour, problems } = readTour(head.title, scenes);
  if (scenes.length < Math.min(head.scenes, MOST_SCENES))
    problems.unshift({ message: `the link is cut off or damaged after scene ${scenes.length} of ${head.scenes}` });
  return { tour, problems };
}
