import { Zip, type ZipInputFile } from "fflate";
import { crc32 } from "./crc32";
import { bytesIn, type OutputFile, type StreamedFile } from "./chunks";
import { deflatePiece } from "./deflate";

const DEFLATED = 8;
const EMPTY_LAST_BLOCK = Uint8Array.of(3, 0);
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

const OPENINGS = { longest: 1 << 14, remembered: 50 };
const openings = new Map<string, Opening>();

/** Statements begin with the same styles, and workbooks have whole parts in common. Each is packed only once. */
function openingOf(text: string): Opening {
  let opening = openings.get(text);
  if (opening) return opening;
  const bytes = bytesIn(text);
  opening = { size: bytes.length, crc: crc32(bytes, 0), packed: deflatePiece(bytes, false) };
  if (openings.size === OPENINGS.remembered) openings.clear();
  openings.set(text, opening);
  return opening;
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

  write(chunk: string | Uint8Array): void {
    if (chunk.length === 0) return;
    if (this.held) this.pack(this.held, false);
    if (this.size === 0 && typeof chunk === "string" && chunk.length <= OPENINGS.longest)
      this.start(openingOf(chunk));
    else this.held = bytesIn(chunk);
  }

  close(): void {
    if (this.held) this.pack(this.held, true);
    else this.ondata?.(null, EMPTY_LAST_BLOCK, true);
    // The zip keeps every entry until its end.
    this.held = null;
  }

  private start({ size, crc, packed }: Opening): void {
    this.size = size;
    this.crc = crc;
    for (const piece of packed) this.ondata?.(null, piece, false);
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
  open(name: string): Pick<DeflatedFile, "write" | "close"> {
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

/** Packs each file as it is made. A file is not read until the one before it has been packed. */
export function* zipChunks(files: Iterable<OutputFile>): Generator<Uint8Array> {
  const zip = new ZipWriter();
  for (const { name, chunks } of files) {
    const entry = zip.open(name);
    for (const chunk of chunks) {
      entry.write(chunk);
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
      entry.write(chunk);
      yield zip.take().at(0) ?? new Uint8Array();
    }
    entry.close();
  }
  yield zip.finish();
}
