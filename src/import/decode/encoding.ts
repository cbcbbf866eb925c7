import type { Encoding } from "../answers";
import { LIMITS } from "../limits";
import { pieces, readBytes, type SourceFile } from "../../base/bytes";
import { likeliestCodePage } from "./codePage";

/** Small enough that the strings made from a piece die young. */
const PIECE_BYTES = 1 << 16;

/** A byte-order mark is certain, so it outranks the user's choice, which may be meant for another file. */
export async function detectEncoding(file: SourceFile, chosen: Encoding | undefined): Promise<Encoding> {
  const start = await readBytes(file, 0, 4096);
  const known = byMark(start) ?? chosen ?? unmarkedUtf16(start);
  if (known) return known;
  const sample = await firstBeyondAscii(file);
  return isUtf8(sample) ? "utf-8" : likeliestCodePage(sample);
}

/** Each piece comes with the share of the file that has been read. */
type Pieces<Piece> = AsyncGenerator<[piece: Piece, done: number]>;

export async function* decodedPieces(file: SourceFile, encoding: Encoding): Pieces<string> {
  const decoder = new TextDecoder(encoding);
  for await (const [bytes, done] of bytePieces(file)) yield [decoder.decode(bytes, { stream: true }), done];
  yield [decoder.decode(), 1];
}

/** The file in an encoding where a byte below 128 is always its ASCII character: its own, or else UTF-8. */
export function asciiPieces(
  file: SourceFile,
  encoding: Encoding,
): { encoding: Encoding; pieces: Pieces<Uint8Array> } {
  return encoding.startsWith("utf-16")
    ? { encoding: "utf-8", pieces: inUtf8(decodedPieces(file, encoding)) }
    : { encoding, pieces: bytePieces(file) };
}

async function* bytePieces(file: SourceFile): Pieces<Uint8Array> {
  let read = 0;
  for await (const bytes of pieces(file, PIECE_BYTES)) yield [bytes, (read += bytes.length) / file.blob.size];
}

async function* inUtf8(texts: Pieces<string>): Pieces<Uint8Array> {
  const encoder = new TextEncoder();
  for await (const [text, done] of texts) yield [encoder.encode(text), done];
}

function byMark([first, second, third]: Uint8Array): Encoding | null {
  if (first === 0xef && second === 0xbb && third === 0xbf) return "utf-8";
  if (first === 0xff && second === 0xfe) return "utf-16le";
  return first === 0xfe && second === 0xff ? "utf-16be" : null;
}

/** The high bytes of Latin and Cyrillic letters are 0 to 4, which no other text holds. */
function unmarkedUtf16(bytes: Uint8Array): Encoding | null {
  const low = [0, 0];
  bytes.forEach((byte, i) => (low[i % 2] += Number(byte <= 4)));
  if (Math.max(...low) <= bytes.length / 4) return null;
  return low[1] > low[0] ? "utf-16le" : "utf-16be";
}

/** The first telling letter may come after a million plain rows. */
async function firstBeyondAscii(file: SourceFile): Promise<Uint8Array> {
  let offset = 0;
  let lastLineEnd = 0;
  for await (const bytes of pieces(file, PIECE_BYTES)) {
    const at = isAscii(bytes) ? -1 : bytes.findIndex((byte) => byte > 127);
    if (at >= 0) return readBytes(file, Math.max(0, offset + at - 64), offset + at + PIECE_BYTES / 4);
    offset += bytes.length;
    if (bytes.includes(10) || bytes.includes(13)) lastLineEnd = offset;
    // The file will be refused in any encoding.
    if (offset - lastLineEnd > 2 * LIMITS.line) break;
  }
  return new Uint8Array();
}

/** Four bytes at a time, since all of a plain file goes through here. */
function isAscii(bytes: Uint8Array): boolean {
  const words = new Int32Array(bytes.buffer, bytes.byteOffset, bytes.length >> 2);
  return (bitsOf(words) & 0x80808080) === 0 && bytes.subarray(words.byteLength).every((byte) => byte <= 127);
}

function bitsOf(words: Int32Array): number {
  let bits = 0;
  for (let i = 0; i < words.length; i++) bits |= words[i];
  return bits;
}

function isUtf8(sample: Uint8Array): boolean {
  const cutShort = sample.length >= PIECE_BYTES / 4;
  return isMostlyUtf8(new TextDecoder().decode(sample, { stream: cutShort }));
}

/** Of text decoded as UTF-8. A few damaged letters do not make it a code page: the rows that hold them are rejected later. */
export function isMostlyUtf8(text: string): boolean {
  const damaged = text.match(/\uFFFD/g)?.length ?? 0;
  return damaged === 0 || damaged * 4 <= (text.match(/\P{ASCII}/gu)?.length ?? 0);
}
