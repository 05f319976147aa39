import { deflateSync, Inflate, strFromU8, strToU8 } from 'fflate';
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

function inflateWithin(bytes: Uint8Array, budget: Budget): Uint8Array {
  const pieces: Uint8Array[] = [];
  const inflater = new Inflate((piece) => {
    budget.bytes -= piece.length;
    if (budget.bytes < 0)
      throw new InputError(`it unpacks to more than ${MOST_UNPACKED_BYTES / 1e6} MB, the limit for a link`);
    pieces.push(piece);
  });
  for (let start = 0; start < bytes.length; start += INFLATE_CHUNK) {
    inflater.push(bytes.subarray(start, start + INFLATE_CHUNK), start + INFLATE_CHUNK >= bytes.length);
  }
  const whole = new Uint8Array(pieces.reduce((total, piece) => total + piece.length, 0));
  pieces.reduce((offset, piece) => (whole.set(piece, offset), offset + piece.length), 0);
  return whole;
}

/** Throws an `InputError` if the text is damaged or too large. */
export function unpack(packed: string, budget: Budget): string {
  try {
    const bytes = strToU8(atob(packed.replaceAll('-', '+').replaceAll('_', '/')), true);
    if (bytes.length > 0) return strFromU8(inflateWithin(bytes, budget));
  } catch (error) {
    if (error instanceof InputError) throw error;
  }
  throw new InputError('it is cut off or damaged');
}
