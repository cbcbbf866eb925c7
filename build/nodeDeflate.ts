// Stands for src/export/deflate.ts in the command line. Node's own is several times as fast, but browsers have none that answers at once.
import { constants, deflateRawSync } from "node:zlib";

export function deflatePiece(bytes: Uint8Array, isLast: boolean): Uint8Array[] {
  return [
    deflateRawSync(bytes, { level: 1, finishFlush: isLast ? constants.Z_FINISH : constants.Z_SYNC_FLUSH }),
  ];
}
