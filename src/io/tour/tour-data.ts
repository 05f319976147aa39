import { Inflate, strFromU8, strToU8 } from 'fflate';
import { InputError } from '../../engine/input-error';
import { pack } from '../link/pack';
import { isRecord, MOST_SCENES, readTour, writtenScene, type ReadTour, type Tour } from './tour';
import { MOST_FILE_BYTES } from './tour-file';

/** Deflate expands at most about a thousandfold, so the limit is never overshot by much. */
const INFLATE_CHUNK = 256;

/** The head, the scenes, and one more to show that there were too many. */
const MOST_LINES = MOST_SCENES + 2;

/** A line of JSON for the title and the count, then one for each scene: a link that is cut off keeps its first scenes. */
export function packTour({ title, scenes }: Tour): string {
  const lines = [{ title, scenes: scenes.length }, ...scenes.map(writtenScene)];
  return pack(lines.map((line) => JSON.stringify(line)).join('\n'));
}

/** Unlike `unpack`, gives what comes before a cut, damage or the limit on size. */
function unpackStart(packed: string): string {
  const [sound] = /^[\w-]*/.exec(packed) ?? [''];
  // One character over a group of four holds no whole byte.
  const digits = sound.slice(0, sound.length - Number(sound.length % 4 === 1));
  const bytes = strToU8(atob(digits.replaceAll('-', '+').replaceAll('_', '/')), true);
  let binary = '';
  const inflater = new Inflate((piece) => (binary += strFromU8(piece, true)));
  try {
    for (let start = 0; start < bytes.length && binary.length <= MOST_FILE_BYTES; start += INFLATE_CHUNK)
      inflater.push(bytes.subarray(start, start + INFLATE_CHUNK), false);
  } catch {
    // What came before the damage has been kept, and the count of scenes tells what is missing.
  }
  return new TextDecoder().decode(strToU8(binary, true));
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
  const text = unpackStart(packed);
  if (text.length > MOST_FILE_BYTES)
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
