import { outOfMemory } from "./outOfMemory";

/** A file's content, made piece by piece as it is asked for, so that it is never in memory all at once. */
export type Chunks = Iterable<string | Uint8Array>;

/** Called with the share of a file, from 0 to 1, that has been made. It is called often. */
export type OnWritten = (done: number) => void;

export interface OutputFile {
  readonly name: string;
  readonly chunks: Chunks;
}

/** A file that may have to be waited for. */
export interface StreamedFile {
  readonly name: string;
  readonly chunks: Chunks | AsyncIterable<Uint8Array>;
  /** What the user must know about it. Ask only once all the chunks have been read. */
  readonly warnings?: () => readonly string[];
}

const encoder = new TextEncoder();
const scratch = new Uint8Array(1 << 16);

export function bytesIn(chunk: string | Uint8Array): Uint8Array {
  if (typeof chunk !== "string") return chunk;
  // `encode` reads a text twice, to measure it first.
  const fits = 3 * chunk.length <= scratch.length;
  return fits ? scratch.slice(0, encoder.encodeInto(chunk, scratch).written) : encoder.encode(chunk);
}

const CHUNK_LENGTH = 1 << 18;

/** Joins many short texts into a few long ones. */
export function* gathered(texts: Iterable<string>): Generator<string> {
  let chunk = "";
  for (const text of texts) {
    chunk += text;
    if (chunk.length < CHUNK_LENGTH) continue;
    yield chunk;
    chunk = "";
  }
  yield chunk;
}

/**
 * Joins blobs into the file that a user is given. A browser that has no memory for a blob still creates it,
 * and it fails only when it is read: so it is read here, while the user can still be told.
 */
export async function wholeBlob(parts: BlobPart[], type?: string): Promise<Blob> {
  const blob = new Blob(parts, { type });
  try {
    await blob.slice(-1).arrayBuffer();
  } catch {
    throw outOfMemory();
  }
  return blob;
}
