// Stands for src/base/deflate.ts in the command line. Node's own is several times as fast, but browsers have none that answers at once.
import { constants, deflateRawSync } from "node:zlib";

/** Up to this size, setting up the usual tables takes longer than the packing. */
const SMALL = 1 << 14;
const FOR_SMALL = { windowBits: 13, memLevel: 5, chunkSize: 3072 };

export function deflatePiece(bytes: Uint8Array, isLast: boolean): Uint8Array[] {
  const finishFlush = isLast ? constants.Z_FINISH : constants.Z_SYNC_FLUSH;
  return [
    deflateRawSync(bytes, {
      level: 1,
      finishFlush,
      ...(bytes.length <= SMALL ? FOR_SMALL : { chunkSize: 1 << 16 }),
    }),
  ];
}
