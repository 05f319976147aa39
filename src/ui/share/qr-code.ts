import { encode } from 'uqr';

/** What the largest code holds, at the least error correction. An address is ASCII, so these are bytes too. */
export const MOST_QR_CHARACTERS = 2953;

/** The blank margin that the standard asks for, in modules. */
const QUIET_ZONE = 4;

/** Beyond this version, of 57 modules a side, a module on a screen 2 m high is under 3 cm. */
const MOST_CLEAR_VERSION = 10;

export interface QrCode {
  /** The side in modules, with the quiet zone. */
  size: number;
  /** The dark modules, as an SVG path. */
  path: string;
  dense: boolean;
}

function rowPath(row: readonly boolean[], y: number): string {
  const runs = row.map(Number).join('').matchAll(/1+/g);
  return [...runs].map(({ 0: { length }, index }) => `M${index} ${y}h${length}v1h-${length}z`).join('');
}

/** The coarsest code for an address, if any can hold it. A screen is not smudged, so large modules matter more than error correction. */
export function qrCodeOf(address: string): QrCode | undefined {
  if (address.length > MOST_QR_CHARACTERS) return undefined;
  const { data, size, version } = encode(address, { ecc: 'L', boostEcc: true, border: QUIET_ZONE });
  return { size, path: data.map(rowPath).join(''), dense: version > MOST_CLEAR_VERSION };
}
