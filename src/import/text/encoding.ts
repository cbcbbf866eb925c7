import { pieces, readBytes, type SourceFile } from "../../base/bytes";
import type { Encoding } from "../answers";
import { LIMITS } from "../limits";

/** Small enough that the strings made from a piece die young. */
const PIECE_BYTES = 1 << 16;
const SAMPLE_BYTES = 1 << 13;
const CTRL_Z = 0x1a;

/** By the detector's names. With KOI8-R among them it misreads names in capitals, so that one can only be chosen. */
const DETECTED: Partial<Record<string, Encoding>> = {
  ascii: "utf-8",
  "utf-8": "utf-8",
  "utf-16-le": "utf-16le",
  "utf-16-be": "utf-16be",
  "windows-1251": "windows-1251",
  ibm866: "ibm866",
  "windows-1252": "windows-1252",
  "windows-1250": "windows-1250",
};

const BYTE_ORDER_MARKS: [Encoding, number[]][] = [
  ["utf-8", [0xef, 0xbb, 0xbf]],
  ["utf-16le", [0xff, 0xfe]],
  ["utf-16be", [0xfe, 0xff]],
];

/** Null if nothing tells. A file's own mark outranks the user's choice, which may be meant for another file. */
export async function encodingOf(file: SourceFile, chosen: Encoding | undefined): Promise<Encoding | null> {
  const start = await readBytes(file, 0, 3);
  const marked = BYTE_ORDER_MARKS.find(([, mark]) => mark.every((byte, i) => start[i] === byte))?.[0];
  return marked ?? chosen ?? detectEncoding(await sampleOf(file));
}

export async function detectEncoding(sample: Uint8Array): Promise<Encoding | null> {
  if (sample.length === 0) return "utf-8";
  const { detect } = await import("jschardet");
  const { encoding } = detect(sample, { detectEncodings: Object.keys(DETECTED) });
  return DETECTED[encoding?.toLowerCase() ?? ""] ?? null;
}

/** Each piece comes with the share of the file that has been read. */
export async function* decodedPieces(
  file: SourceFile,
  encoding: Encoding,
): AsyncGenerator<[text: string, done: number]> {
  const decoder = new TextDecoder(encoding);
  let read = 0;
  for await (const bytes of pieces(file, PIECE_BYTES))
    yield [decoder.decode(bytes, { stream: true }), (read += bytes.length) / file.blob.size];
  yield [decoder.decode(), 1];
}

/** Some lines from the first that is not plain ASCII, which may come after a million that are. Empty if none is. */
async function sampleOf(file: SourceFile): Promise<Uint8Array> {
  let offset = 0;
  let lastLineEnd = 0;
  for await (const bytes of pieces(file, PIECE_BYTES)) {
    if (!isPlain(bytes)) {
      const at = bytes.findIndex((byte) => byte > 127 || byte === 0);
      // An English header would sway the detector. An even start keeps UTF-16 whole.
      const start = (offset + Math.max(at - 256, bytes.lastIndexOf(10, at), 0)) & ~1;
      // The detector takes the mark with which DOS ends a file for a sign that it is no text.
      const sample = await readBytes(file, start, start + SAMPLE_BYTES);
      return sample.includes(0) || !sample.includes(CTRL_Z)
        ? sample
        : sample.filter((byte) => byte !== CTRL_Z);
    }
    offset += bytes.length;
    if (bytes.includes(10) || bytes.includes(13)) lastLineEnd = offset;
    // The file will be refused in any encoding.
    if (offset - lastLineEnd > 2 * LIMITS.line) break;
  }
  return new Uint8Array();
}

/** Four bytes at a time, since all of a plain file goes through here. UTF-16 has a zero in each digit. */
function isPlain(bytes: Uint8Array): boolean {
  const words = new Int32Array(bytes.buffer, bytes.byteOffset, bytes.length >> 2);
  let bits = 0;
  for (let i = 0; i < words.length; i++) bits |= words[i];
  for (const byte of bytes.subarray(words.byteLength)) bits |= byte;
  return (bits & 0x80808080) === 0 && !bytes.includes(0);
}
