// The command line has Node's own in place of this file: see build/nodeDeflate.ts.
import { Deflate, deflateSync } from "fflate";

/** The usual table of a stream has two megabytes. It takes longer to clear than a small piece takes to pack, and saves nothing. */
const FASTEST = { level: 1, mem: 2 } as const;

/** Packs a piece of a file by itself. The pieces of one file, end to end, are one DEFLATE stream. */
export function deflatePiece(bytes: Uint8Array, isLast: boolean): Uint8Array<ArrayBuffer>[] {
  if (isLast) return [deflateSync(bytes, FASTEST)];
  const packed: Uint8Array<ArrayBuffer>[] = [];
  const stream = new Deflate(FASTEST, (data) => packed.push(data));
  stream.push(bytes);
  stream.flush(true);
  return packed;
}
