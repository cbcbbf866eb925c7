// A file that was joined from two exports, one in UTF-8 and one in a code page.
import type { Encoding } from "../answers";
import { pieces, READ_BYTES, readBytes, type SourceFile } from "../../base/bytes";
import { likeliestCodePage } from "./codePage";
import { isMostlyUtf8 } from "./encoding";

/** A long file is only sampled, at even steps from its start to its end. */
const SAMPLES = 8;
const SAMPLE_BYTES = 1 << 16;
/** Fewer may be damage, or chance. */
const FEWEST_LETTERS = 4;
const LATIN_OR_CYRILLIC = /[À-žЀ-ӿ]/g;

const utf8 = new TextDecoder();

/** The code page of the lines that are not in UTF-8, if the file has lines of both kinds. */
export async function joinedCodePage(file: SourceFile): Promise<Encoding | null> {
  const samples = await samplesOf(file);
  const lines = samples.flatMap((sample) => utf8.decode(sample).split(/[\r\n]/));
  const sound = lines.filter((line) => !line.includes("\uFFFD"));
  if (sound.length === lines.length || !hasLetters(sound, LATIN_OR_CYRILLIC)) return null;
  const foreign = samples.flatMap(linesOf).filter((line) => !isMostlyUtf8(utf8.decode(line)));
  const bytes = Uint8Array.from(foreign.flatMap((line) => [...line]).slice(0, SAMPLE_BYTES));
  return hasLetters([utf8.decode(bytes)], /\uFFFD/g) ? likeliestCodePage(bytes) : null;
}

/** The file with its lines in `codePage` turned into UTF-8. */
export async function wholeInUtf8(file: SourceFile, codePage: Encoding): Promise<Blob> {
  const other = new TextDecoder(codePage);
  const decoded = (line: Uint8Array): string => {
    const text = utf8.decode(line);
    // Node's unstreamed decoder takes Windows-1252 for Latin-1.
    return isMostlyUtf8(text) ? text : other.decode(line, { stream: true });
  };
  const parts: Blob[] = [];
  let unfinished: Uint8Array = new Uint8Array();
  for await (const piece of pieces(file, READ_BYTES)) {
    const bytes = new Uint8Array(unfinished.length + piece.length);
    bytes.set(unfinished);
    bytes.set(piece, unfinished.length);
    const lines = linesOf(bytes);
    // A line longer than a piece will be refused in any encoding.
    unfinished = (lines.length > 1 ? lines.pop() : undefined) ?? new Uint8Array();
    parts.push(new Blob([lines.map(decoded).join("")]));
  }
  return new Blob([...parts, decoded(unfinished)]);
}

function samplesOf(file: SourceFile): Promise<Uint8Array[]> {
  const spare = file.blob.size - SAMPLE_BYTES;
  if (spare <= (SAMPLES - 1) * SAMPLE_BYTES) return Promise.all([readBytes(file, 0, file.blob.size)]);
  const starts = Array.from({ length: SAMPLES }, (_, i) => Math.floor((spare * i) / (SAMPLES - 1)));
  return Promise.all(starts.map((start) => readBytes(file, start, start + SAMPLE_BYTES)));
}

function hasLetters(lines: readonly string[], letter: RegExp): boolean {
  let count = 0;
  return lines.some((line) => (count += line.match(letter)?.length ?? 0) >= FEWEST_LETTERS);
}

/** Each has its line end, but for the last, which may be empty. */
function linesOf(bytes: Uint8Array): Uint8Array[] {
  const lines: Uint8Array[] = [];
  let start = 0;
  for (let at = 0; at < bytes.length; at++)
    if (bytes[at] === 10 || bytes[at] === 13) lines.push(bytes.subarray(start, (start = at + 1)));
  return [...lines, bytes.subarray(start)];
}
