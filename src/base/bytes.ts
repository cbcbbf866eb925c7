import { isOutOfMemory } from "./outOfMemory";

export interface SourceFile {
  readonly name: string;
  readonly blob: Blob;
  /** Where they have been read already. Most files of a folder end within them, and are read only once. */
  readonly firstBytes?: Uint8Array;
}

/** `unreadable`: the file was moved or changed after it was chosen. `damaged`: a zip is not what its directory says. */
export class FileError extends Error {
  constructor(
    readonly fault: "unreadable" | "damaged",
    readonly file: string,
  ) {
    super(`${file} is ${fault}`);
  }
}

/** A browser takes milliseconds to begin each read. */
const READ_BYTES = 1 << 22;

export async function readBytes(file: SourceFile, start: number, end: number): Promise<Uint8Array> {
  if (file.firstBytes && Math.min(end, file.blob.size) <= file.firstBytes.length)
    return file.firstBytes.slice(start, end);
  try {
    return new Uint8Array(await file.blob.slice(start, end).arrayBuffer());
  } catch (error) {
    if (isOutOfMemory(error)) throw error;
    throw new FileError("unreadable", file.name);
  }
}

/** Reads a stretch of a file in pieces of at most `size` bytes. */
export async function* pieces(
  file: SourceFile,
  size: number,
  start = 0,
  end = file.blob.size,
): AsyncGenerator<Uint8Array> {
  const readFrom = (at: number): Promise<Uint8Array> => readBytes(file, at, Math.min(end, at + READ_BYTES));
  let next: Promise<Uint8Array> | undefined;
  for (let at = start; at < end; at += READ_BYTES) {
    const bytes = await (next ?? readFrom(at));
    // The disk reads on while this stretch is worked through. A failure is thrown only if the next one is wanted.
    next = at + READ_BYTES < end ? readFrom(at + READ_BYTES) : undefined;
    next?.catch(() => undefined);
    for (let i = 0; i < bytes.length; i += size) yield bytes.subarray(i, i + size);
  }
}

export async function haveSameBytes(a: SourceFile, b: SourceFile): Promise<boolean> {
  if (a.blob.size !== b.blob.size) return false;
  for (let at = 0; at < a.blob.size; at += READ_BYTES) {
    const [left, right] = await Promise.all([a, b].map((file) => readBytes(file, at, at + READ_BYTES)));
    for (let i = 0; i < left.length; i++) if (left[i] !== right[i]) return false;
  }
  return true;
}

/**
 * Counts line ends without decoding, so that too long a file is refused at once. It gives up where the lines so far
 * are too long for the limit to be near; reading counts the rows in any case.
 */
export async function hasMoreLines(file: SourceFile, limit: number): Promise<boolean> {
  let [feeds, returns, seen] = [0, 0, 0];
  for await (const bytes of pieces(file, READ_BYTES)) {
    feeds += countByte(bytes, 10);
    returns += countByte(bytes, 13);
    seen += bytes.length;
    const lines = Math.max(feeds, returns);
    if (lines > limit) return true;
    if ((lines / seen) * file.blob.size < limit / 4) break;
  }
  return false;
}

function countByte(bytes: Uint8Array, byte: number): number {
  let count = 0;
  for (let at = bytes.indexOf(byte); at >= 0; at = bytes.indexOf(byte, at + 1)) count++;
  return count;
}
