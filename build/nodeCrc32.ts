// Stands for src/base/crc32.ts in the command line, and is signed as that is.
import { crc32 as unsigned } from "node:zlib";

export function crc32(bytes: Uint8Array, earlier: number): number {
  // Node gives 0 for an array that has no memory behind it.
  return bytes.length === 0 ? earlier : unsigned(bytes, earlier >>> 0) | 0;
}
