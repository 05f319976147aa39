import { deflateSync, Inflate, strToU8 } from 'fflate';
import { InputError } from '../../engine/input-error';

/** All the compressed parts of one link together, once unpacked. */
export const MOST_UNPACKED_BYTES = 8_000_000;

/** Deflate expands at most about a thousandfold, so the limit is never overshot by more than a megabyte. */
const INFLATE_CHUNK = 1024;
const CHARACTERS_AT_ONCE = 0x8000;

/** What is left of the limit while one link is read. */
export interface Budget {
  bytes: number;
}

export const newBudget = (): Budget => ({ bytes: MOST_UNPACKED_BYTES });

let lastPacked = { text: '', packed: 'AwA' };

/** Raw deflate in URL-safe base 64. The last result is kept: a table is packed again at every move of a slider. */
export function pack(text: string): string {
  if (text === lastPacked.text) return lastPacked.packed;
  const bytes = deflateSync(strToU8(text));
  let binary = '';
  for (let start = 0; start < bytes.length; start += CHARACTERS_AT_ONCE) {
    binary += String.fromCharCode(...bytes.subarray(start, start + CHARACTERS_AT_ONCE));
  }
  lastPacked = { text, packed: btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '') };
  return lastPacked.packed;
}

/** What can be unpacked before a cut, damage or about `mostBytes`, its size, and whether that is all of it. */
export function unpackStart(packed: string, mostBytes: number): { text: string; size: number; whole: boolean } {
  const [sound] = /^[\w-]*/.exec(packed) ?? [''];
  // One character over a group of four holds no whole byte.
  const digits = sound.slice(0, sound.length - Number(sound.length % 4 === 1));
  const bytes = strToU8(atob(digits.replaceAll('-', '+').replaceAll('_', '/')), true);
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  const unpacked = { text: '', size: 0, whole: false };
  const inflater = new Inflate((piece, last) => {
    unpacked.text += decoder.decode(piece, { stream: !last });
    unpacked.size += piece.length;
    unpacked.whole = last && digits === packed;
  });
  try {
    let start = 0;
    for (; start < bytes.length && unpacked.size <= mostBytes; start += INFLATE_CHUNK)
      inflater.push(bytes.subarray(start, start + INFLATE_CHUNK));
    if (start > 0 && start >= bytes.length) inflater.push(new Uint8Array(), true);
  } catch {
    // What came before the damage has been kept.
  }
  return unpacked;
}

/** Throws an `InputError` if the text is damaged or too large. */
export function unpack(packed: string, budget: Budget): string {
  const { text, size, whole } = unpackStart(packed, budget.bytes);
  budget.bytes -= size;
  if (budget.bytes < 0)
    throw new InputError(`it unpacks to more than ${MOST_UNPACKED_BYTES / 1e6} MB, the limit for a link`);
  if (!whole) throw new InputError('it is cut off or damaged');
  return text;
}
