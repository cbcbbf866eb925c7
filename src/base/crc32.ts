// The command line has Node's own in place of this file: see build/nodeCrc32.ts.

const STRIDE = 8;

/** Entry `256 * k + byte` is the checksum of that byte followed by `k` zeros, so eight bytes take one step. */
const TABLE = new Int32Array(256 * STRIDE);
for (let entry = 0; entry < TABLE.length; entry++) {
  let crc = entry < 256 ? entry : TABLE[entry - 256];
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  TABLE[entry] = crc;
}

/** A zip's checksum. One flipped bit can unpack to a well-formed sheet with another amount in it. */
export function crc32(bytes: Uint8Array, earlier: number): number {
  let crc = ~earlier;
  let i = 0;
  for (; i + STRIDE <= bytes.length; i += STRIDE) {
    crc =
      TABLE[1792 + ((crc ^ bytes[i]) & 255)] ^
      TABLE[1536 + (((crc >>> 8) ^ bytes[i + 1]) & 255)] ^
      TABLE[1280 + (((crc >>> 16) ^ bytes[i + 2]) & 255)] ^
      TABLE[1024 + ((crc >>> 24) ^ bytes[i + 3])] ^
      TABLE[768 + bytes[i + 4]] ^
      TABLE[512 + bytes[i + 5]] ^
      TABLE[256 + bytes[i + 6]] ^
      TABLE[bytes[i + 7]];
  }
  for (; i < bytes.length; i++) crc = TABLE[(crc ^ bytes[i]) & 255] ^ (crc >>> 8);
  return ~crc;
}
