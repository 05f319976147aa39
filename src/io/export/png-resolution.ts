const INCHES_PER_METRE = 1 / 0.0254;
/** The signature and the header chunk, which every PNG starts with. */
const HEADER_BYTES = 33;
const CHUNK_BYTES = 21;
const CRC_POLYNOMIAL = 0xedb88320;

function crc32(bytes: Uint8Array): number {
  let crc = ~0;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? CRC_POLYNOMIAL : 0);
  }
  return ~crc >>> 0;
}

/** Adds the `pHYs` chunk that a canvas leaves out, so that LaTeX and word processors place the picture at its size. */
export function withResolution(png: Uint8Array, dotsPerInch: number): Uint8Array<ArrayBuffer> {
  const marked = new Uint8Array(png.length + CHUNK_BYTES);
  marked.set(png.subarray(0, HEADER_BYTES));
  marked.set(png.subarray(HEADER_BYTES), HEADER_BYTES + CHUNK_BYTES);
  const chunk = marked.subarray(HEADER_BYTES, HEADER_BYTES + CHUNK_BYTES);
  const words = new DataView(marked.buffer, HEADER_BYTES);
  // Length, type, pixels per unit across and down, the unit (1 is the metre), and a checksum of all but the length.
  words.setUint32(0, 9);
  chunk.set(new TextEncoder().encode('pHYs'), 4);
  for (const offset of [8, 12]) words.setUint32(offset, Math.round(dotsPerInch * INCHES_PER_METRE));
  chunk[16] = 1;
  words.setUint32(17, crc32(chunk.subarray(4, 17)));
  return marked;
}
