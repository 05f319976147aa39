import { MAX_BYTES, MAX_MEGABYTES, pastLimit } from './limits';
import { TableError } from './table-error';

const SIGNATURES: [start: string, kind: string][] = [
  ['PK\x03\x04', 'a spreadsheet (.xlsx, .ods) or a zip archive'],
  ['\xd0\xcf\x11\xe0', 'a spreadsheet (.xls)'],
  ['%PDF', 'a PDF'],
  ['\x1f\x8b', 'compressed (.gz)'],
  ['\x93NUMPY', 'a NumPy array (.npy)'],
  ['MATLAB 5.0 MAT', 'a MATLAB file (.mat)'],
  ['\x89HDF', 'an HDF5 file'],
];
const SNIFFED_LENGTH = 4096;
const END_OF_FILE = 0x1a;

/** Windows-1252 from 0x80 to 0x9f. Some versions of Node decode these as Latin-1 control codes. */
const WINDOWS_EXTRAS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** The text of a file in UTF-8 or UTF-16, with or without a byte-order mark, or else in Windows-1252. */
export function decodeBytes(bytes: Uint8Array): string {
  if (bytes.length > MAX_BYTES) throw new TableError(`the file ${pastLimit(MAX_MEGABYTES, 'MB')}`);
  const head = bytes.subarray(0, SNIFFED_LENGTH);
  const start = String.fromCharCode(...head);
  const signature = SIGNATURES.find(([mark]) => start.startsWith(mark));
  if (signature) throw notText(signature[1]);
  const wide = wideEncoding(head);
  const text = wide ? new TextDecoder(wide).decode(bytes) : decodeNarrow(bytes);
  if ([...text.slice(0, SNIFFED_LENGTH)].some(isControl)) throw notText('binary, or in an unknown encoding');
  return text;
}

function notText(kind: string): TableError {
  return new TableError(`the file is ${kind}; save the table as CSV text, or paste its cells`);
}

function isControl(character: string): boolean {
  return character < ' ' && !/\s/.test(character) && character.charCodeAt(0) !== END_OF_FILE;
}

/** Without a mark, UTF-16 shows in the zero high bytes of its digits. */
function wideEncoding(head: Uint8Array): string | undefined {
  if (head[0] === 0xff && head[1] === 0xfe) return 'utf-16le';
  if (head[0] === 0xfe && head[1] === 0xff) return 'utf-16be';
  const zeros = (parity: number): number => head.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  if (zeros(1) > head.length / 4) return 'utf-16le';
  return zeros(0) > head.length / 4 ? 'utf-16be' : undefined;
}

function decodeNarrow(bytes: Uint8Array): string {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    const text = new TextDecoder('windows-1252').decode(bytes);
    return text.replace(/[\x80-\x9f]/g, (character) => WINDOWS_EXTRAS[character.charCodeAt(0) - 0x80]);
  }
}
