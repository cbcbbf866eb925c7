import { Zip, type ZipInputFile } from "fflate";
import { crc32 } from "./crc32";
import { bytesIn, type OutputFile, type StreamedFile } from "./chunks";
import { deflatePiece } from "./deflate";

const DEFLATED = 8;
/** Debian's `unzip` garbles UTF-8 names unless they come from Unix. The high half holds the mode, `-rw-r--r--`. */
const ORIGIN = { os: 3, attrs: 0o100644 * 2 ** 16 };
/** A zip comes out in pieces as small as a header. Each would otherwise cost a write to disk. */
const PIECE_BYTES = 1 << 16;

/** The start of a file, packed into whole blocks after which any others may follow. */
interface Opening {
  readonly size: number;
  readonly crc: number;
  readonly packed: readonly Uint8Array<ArrayBuffer>[];
}

function packOpening(chunk: string | Uint8Array): Opening {
  const bytes = bytesIn(chunk);
  return { size: bytes.length, crc: crc32(bytes, 0), packed: deflatePiece(bytes, false) };
}

class DeflatedFile implements ZipInputFile {
  readonly compression = DEFLATED;
  readonly os = ORIGIN.os;
  readonly attrs = ORIGIN.attrs;
  size = 0;
  crc = 0;
  /** The zip sets it. */
  ondata?: ZipInputFile["ondata"];
  /** The latest chunk, which may prove to be the last. */
  private held: Uint8Array | null = null;

  constructor(readonly filename: string) {}

  /** Only before anything is written. */
  start({ size, crc, packed }: Opening): void {
    this.size = size;
    this.crc = crc;
    for (const piece of packed) this.ondata?.(null, piece, false);
  }

  write(bytes: Uint8Array): void {
    if (bytes.length === 0) return;
    if (this.held) this.pack(this.held, false);
    this.held = bytes;
  }

  close(): void {
    this.pack(this.held ?? new Uint8Array(), true);
    // The zip keeps every entry until its end.
    this.held = null;
  }

  private pack(bytes: Uint8Array, isLast: boolean): void {
    this.size += bytes.length;
    this.crc = crc32(bytes, this.crc);
    for (const piece of deflatePiece(bytes, isLast)) this.ondata?.(null, piece, isLast);
  }
}

/** Packs one file after another, and holds only what has not been taken from it yet. */
export class ZipWriter {
  private readonly packed: Uint8Array[] = [];
  private size = 0;
  private readonly zip = new Zip((error, bytes) => {
    if (error) throw error;
    this.packed.push(bytes);
    this.size += bytes.length;
  });

  /** The file before it must have been closed. */
  open(name: string): Pick<DeflatedFile, "start" | "write" | "close"> {
    const entry = new DeflatedFile(name);
    this.zip.add(entry);
    return entry;
  }

  /** The archive's next piece, if enough has been packed for one. */
  take(): Uint8Array<ArrayBuffer>[] {
    return this.size < PIECE_BYTES ? [] : [this.takeAll()];
  }

  /** The archive's last piece. */
  finish(): Uint8Array<ArrayBuffer> {
    this.zip.end();
    return this.takeAll();
  }

  private takeAll(): Uint8Array<ArrayBuffer> {
    const whole = new Uint8Array(this.size);
    let at = 0;
    for (const piece of this.packed.splice(0)) {
      whole.set(piece, at);
      at += piece.length;
    }
    this.size = 0;
    return whole;
  }
}

/**
 * Packs each file as it is made. A file is not read until the one before it has been packed. Files that begin
 * with the same chunk, as statements do with their styles, share the work of packing it.
 */
export function* zipChunks(files: Iterable<OutputFile>): Generator<Uint8Array> {
  const zip = new ZipWriter();
  let previous: { readonly chunk: string | Uint8Array; opening?: Opening } | undefined;
  for (const { name, chunks } of files) {
    const entry = zip.open(name);
    let isFirst = true;
    for (const chunk of chunks) {
      if (isFirst && chunk === previous?.chunk) entry.start((previous.opening ??= packOpening(chunk)));
      else {
        if (isFirst) previous = { chunk };
        entry.write(bytesIn(chunk));
      }
      isFirst = false;
      yield* zip.take();
    }
    entry.close();
  }
  yield zip.finish();
}

/** Like `zipChunks`, for files that must be waited for. A piece comes after each chunk, even an empty one, so that the reader can stop. */
export async function* streamedZipChunks(files: Iterable<StreamedFile>): AsyncGenerator<Uint8Array> {
  const zip = new ZipWriter();
  for (const { name, chunks } of files) {
    const entry = zip.open(name);
    for await (const chunk of chunks) {
      entry.write(bytesIn(chunk));
      yield zip.take().at(0) ?? new Uint8Array();
    }
    entry.close();
  }
  yield zip.finish();
}
