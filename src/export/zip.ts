import { Deflate, deflateSync, Zip, ZipPassThrough } from "fflate";
import type { OutputFile } from "./chunks";

const DEFLATED = 8;
const FASTEST = { level: 1 } as const;
/** A zip comes out in pieces as small as a header. Each would otherwise cost a write to disk. */
const PIECE_BYTES = 1 << 16;

/** A file that comes in one chunk is spared the large buffers of a stream, which thousands of them would churn. */
class Entry extends ZipPassThrough {
  private stream: Deflate | null = null;

  constructor(name: string) {
    super(name);
    this.compression = DEFLATED;
  }

  protected override process(chunk: Uint8Array, final: boolean): void {
    if (final && !this.stream) {
      this.ondata(null, deflateSync(chunk, FASTEST), true);
      return;
    }
    this.stream ??= new Deflate(FASTEST, (data, last) => this.ondata(null, data, last));
    this.stream.push(chunk, final);
  }
}

/** Packs each file as it is made. Nothing is asked of a file until the one before it has been packed. */
export function* zipChunks(files: Iterable<OutputFile>): Generator<Uint8Array> {
  const packed: Uint8Array[] = [];
  const zip = new Zip((error, data) => {
    if (error) throw error;
    packed.push(data);
  });
  for (const { name, chunks } of files) {
    const entry = new Entry(name);
    zip.add(entry);
    for (const [bytes, final] of markingLast(chunks)) {
      entry.push(bytes, final);
      if (sizeOf(packed) >= PIECE_BYTES) yield joined(packed.splice(0));
    }
  }
  zip.end();
  yield joined(packed);
}

const encoder = new TextEncoder();

function* markingLast(chunks: OutputFile["chunks"]): Generator<[bytes: Uint8Array, final: boolean]> {
  let held: Uint8Array | undefined;
  for (const chunk of chunks) {
    if (held) yield [held, false];
    held = typeof chunk === "string" ? encoder.encode(chunk) : chunk;
  }
  yield [held ?? new Uint8Array(), true];
}

function sizeOf(pieces: readonly Uint8Array[]): number {
  return pieces.reduce((size, { length }) => size + length, 0);
}

function joined(pieces: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(sizeOf(pieces));
  let at = 0;
  for (const piece of pieces) {
    whole.set(piece, at);
    at += piece.length;
  }
  return whole;
}
