// A text file: its encoding, its lines and their cells.
import Papa from "papaparse";
import { pieces, readBytes, type SourceFile } from "../../../base/bytes";
import { HEAD_ROWS, LIMITS, type Grid, type Line } from "./cells";

const SEPARATORS = [",", ";", "\t", "|"];
/** Odd quotes are judged within a block of lines, so this size is part of the format. */
const PIECE_BYTES = 1 << 16;

export interface TextFile extends SourceFile {
  readonly encoding: string;
  /** Enough of the start to work out the layout. */
  readonly start: string;
  readonly startIsAll: boolean;
}

export async function openText(file: SourceFile, chosenEncoding: string | undefined): Promise<TextFile> {
  const { name, blob } = file;
  const encoding = await encodingOf(file, chosenEncoding);
  let start = "";
  for await (const [text, isLast] of decodedPieces(file, encoding)) {
    start += text;
    const enough = start.length > 2 * LIMITS.line || start.split(/\r\n?|\n/, HEAD_ROWS).length === HEAD_ROWS;
    if (enough && !isLast) return { name, blob, encoding, start, startIsAll: false };
  }
  return { name, blob, encoding, start, startIsAll: true };
}

async function* decodedPieces(
  file: SourceFile,
  encoding: string,
): AsyncGenerator<[text: string, isLast: boolean]> {
  const decoder = new TextDecoder(encoding);
  let read = 0;
  for await (const bytes of pieces(file, PIECE_BYTES)) {
    read += bytes.length;
    yield [decoder.decode(bytes, { stream: true }), read === file.blob.size];
  }
  yield [decoder.decode(), true];
}

async function encodingOf(file: SourceFile, chosen: string | undefined): Promise<string> {
  const start = await readBytes(file, 0, 4096);
  const known = byMark(start) ?? chosen ?? unmarkedUtf16(start);
  if (known) return known;
  const sample = await firstBeyondAscii(file);
  return isUtf8(sample) ? "utf-8" : likeliestCodePage(sample);
}

function byMark([first, second, third]: Uint8Array): string | null {
  if (first === 0xef && second === 0xbb && third === 0xbf) return "utf-8";
  if (first === 0xff && second === 0xfe) return "utf-16le";
  return first === 0xfe && second === 0xff ? "utf-16be" : null;
}

/** The high bytes of Latin and Cyrillic letters are 0 to 4, which no other text holds. */
function unmarkedUtf16(bytes: Uint8Array): string | null {
  const low = [0, 0];
  bytes.forEach((byte, i) => (low[i % 2] += Number(byte <= 4)));
  if (Math.max(...low) <= bytes.length / 4) return null;
  return low[1] > low[0] ? "utf-16le" : "utf-16be";
}

async function firstBeyondAscii(file: SourceFile): Promise<Uint8Array> {
  let offset = 0;
  for await (const bytes of pieces(file, PIECE_BYTES)) {
    const at = bytes.findIndex((byte) => byte > 127);
    if (at >= 0) return readBytes(file, Math.max(0, offset + at - 64), offset + at + PIECE_BYTES / 4);
    offset += bytes.length;
  }
  return new Uint8Array();
}

/** A few damaged letters do not make it a code page: the rows that hold them are rejected later. */
function isUtf8(sample: Uint8Array): boolean {
  const cutShort = sample.length >= PIECE_BYTES / 4;
  const text = new TextDecoder().decode(sample, { stream: cutShort });
  const damaged = text.match(/\uFFFD/g)?.length ?? 0;
  const beyondAscii = text.match(/\P{ASCII}/gu)?.length ?? 0;
  return damaged * 4 <= beyondAscii;
}

/** Letters beyond ASCII, the commonest first. */
const RUSSIAN = "оеаинтсрвлкмдпуяыьгзбчйхжшюцщэфъё";
const CYRILLIC = [RUSSIAN, "оаніиветрскдлумпязьбгчхцїжйюєшщфґ", "аиоенрстјвдукмплгзбчшцћњжљхђфџ"];
const WESTERN = ["üäöß", "éèàçêôîâûëïùœ", "óíáéñúü", "ãçáéíóõêúâô", "àèùòìé", "åøæé", "äöåé"];
const CENTRAL = ["łóężąśćńź", "íáéěýřčžšůúňťď", "áíýčéžšúľťôňäďóĺŕ", "éáöóőüíúű", "ăîşţâ", "čšžćđ"];

/** A tie goes to the earlier. */
const CODE_PAGES: [string, string[]][] = [
  ["windows-1252", WESTERN],
  ["windows-1251", CYRILLIC],
  ["windows-1250", CENTRAL],
  ["ibm866", [RUSSIAN]],
  ["koi8-r", [RUSSIAN]],
];

/** The one whose decoding looks most like words. */
function likeliestCodePage(sample: Uint8Array): string {
  const scores = CODE_PAGES.map(([encoding, alphabets]) => {
    // Node's unstreamed decoder takes Windows-1252 for Latin-1.
    const text = new TextDecoder(encoding).decode(sample, { stream: true });
    const words = text.match(/[\p{L}\p{M}]+/gu)?.filter((word) => /\P{ASCII}/u.test(word)) ?? [];
    const wordScores = alphabets.map((alphabet) =>
      words.reduce((sum, word) => sum + wordScore(word, alphabet), 0),
    );
    return Math.max(...wordScores) + signScore(text);
  });
  return CODE_PAGES[scores.indexOf(Math.max(...scores))][0];
}

function wordScore(word: string, alphabet: string): number {
  const letters = word.toLowerCase().match(/\P{ASCII}/gu) ?? [];
  const cyrillic = CYRILLIC.includes(alphabet);
  const plain = word.length - letters.length;
  // A Cyrillic word has no Latin letters, and a Latin word is not made of accents alone.
  if (cyrillic ? plain > 0 : letters.length > 3 * plain) return -letters.length;
  if (/\p{Ll}\p{Lu}/u.test(word) && !/^\p{Lu}\p{Ll}/u.test(word)) return -letters.length;
  let score = cyrillic && /^[ьъы]|[аеиоуыэюя][ьъы]/i.test(word) ? -3 : 0;
  for (const letter of letters) {
    const rank = alphabet.indexOf(letter);
    score += rank < 0 ? -2 : cyrillic ? 2 - (1.5 * rank) / alphabet.length : 1.5 - rank / 50;
  }
  return word.length === 1 ? score / 4 : score;
}

/** Quotes, dashes, hard spaces and currency signs belong in a table. Box drawing and the like do not. */
function signScore(text: string): number {
  const signs = text.match(/[^\p{ASCII}\p{L}\p{M}]/gu) ?? [];
  const withinWords = text.match(/(\p{L}[«»„“”€№]|[£¥])\p{L}/gu)?.length ?? 0;
  return signs.reduce((sum, sign) => sum + ("\u00a0«»„“”‘’–—€£¥№".includes(sign) ? 1 : -2), -2 * withinWords);
}

/**
 * Takes whole lines, each ending in "\n", the first of which is `line`. Returns how many characters and lines it
 * used. Unless the block is the last, it may leave some to be offered again with more text.
 */
type OnBlock = (block: string, line: number, last: boolean) => [characters: number, lines: number];

/** Gives `onBlock` the text in blocks of whole lines, whatever their line ends. Null ends the text. */
function lineBlocks(onBlock: OnBlock): (piece: string | null) => void {
  let pending = "";
  let afterReturn = false;
  let line = 1;
  return (piece) => {
    if (piece === null) {
      // DOS programs close a file with Ctrl+Z.
      const rest = pending.endsWith("\x1a") ? pending.slice(0, -1) : pending;
      if (rest !== "") onBlock(rest.endsWith("\n") ? rest : `${rest}\n`, line, true);
    } else if (piece !== "") {
      const fresh = afterReturn && piece.startsWith("\n") ? piece.slice(1) : piece;
      afterReturn = piece.endsWith("\r");
      const text = pending + fresh.replace(/\r\n?/g, "\n");
      const end = text.lastIndexOf("\n") + 1;
      const [characters, lines] = end > 0 ? onBlock(text.slice(0, end), line, false) : [0, 0];
      line += lines;
      pending = text.slice(characters);
      if (pending.length > LIMITS.line) throw new Error("A line is too long");
    }
  };
}

export async function scanBlocks(file: TextFile, onBlock: OnBlock): Promise<void> {
  const push = lineBlocks(onBlock);
  for await (const [text] of decodedPieces(file, file.encoding)) push(text);
  push(null);
}

/** One for each separator that the file may have. */
export function textGrids(file: TextFile, chosenSeparator: string | undefined): Grid[] {
  const declared = /^"?sep=(.)/i.exec(file.start)?.[1];
  const known = chosenSeparator ?? SEPARATORS.find((separator) => separator === declared);
  return (known ? [known] : SEPARATORS).map((separator) => {
    const head: Line[] = [];
    const push = lineBlocks(
      splitter(separator, (line) => {
        if (line.cells.length > LIMITS.columns) throw new Error("Too many columns");
        if (head.length < HEAD_ROWS) head.push(line);
      }),
    );
    push(file.start);
    if (file.startIsAll) push(null);
    return { separator, head, scan: (onLine) => scanBlocks(file, splitter(separator, onLine)) };
  });
}

/** Papa Parse splits a block in which each line is one well-quoted row. */
function splitter(separator: string, onLine: (line: Line) => void): OnBlock {
  const parser = new Papa.Parser({ delimiter: separator, newline: "\n" });
  const paddedQuote = new RegExp(`(^|[${separator}\n]) +"`);
  return (block, line, last) => {
    const { data, errors } = parser.parse(block, 0, false) as Papa.ParseResult<string[]>;
    // The last line end is followed by no row.
    data.pop();
    if (
      block.includes('"') &&
      (errors.length > 0 || data.length !== countOf("\n", block) || paddedQuote.test(block))
    )
      return splitIrregular(block, separator, line, last, onLine);
    data.forEach((cells, i) => onLine({ cells, line: line + i, broken: false }));
    return [block.length, data.length];
  };
}

/** What was read, and where the separator or line end after it stands. */
type Read<T> = { value: T; end: number };

/**
 * Splits a block that has cells of several lines, or quotes that break the rules. A quote that never closes
 * spoils its own line only.
 */
function splitIrregular(
  block: string,
  separator: string,
  firstLine: number,
  last: boolean,
  onLine: (line: Line) => void,
): ReturnType<OnBlock> {
  let at = 0;
  let line = firstLine;
  while (at < block.length) {
    const row = readRow(block, at, separator);
    if (row === "unfinished" && !last && block.length - at <= LIMITS.cell) break;
    const lineEnd = block.indexOf("\n", at);
    const lines = typeof row === "string" ? null : block.slice(at, row.end).split("\n");
    if (typeof row === "string" || !lines || swallowsRows(lines, row.value.length, separator)) {
      onLine({ cells: [block.slice(at, lineEnd)], line: line++, broken: true });
      at = lineEnd + 1;
    } else {
      onLine({ cells: row.value, line, broken: false });
      line += lines.length;
      at = row.end + 1;
    }
  }
  return [at, line - firstLine];
}

function readRow(block: string, start: number, separator: string): Read<string[]> | "unfinished" | "broken" {
  const cells: string[] = [];
  for (let at = start; ;) {
    const cell = readCell(block, at, separator);
    if (typeof cell === "string") return cell;
    cells.push(cell.value);
    if (block[cell.end] === "\n") return { value: cells, end: cell.end };
    at = cell.end + 1;
  }
}

function readCell(block: string, start: number, separator: string): Read<string> | "unfinished" | "broken" {
  let end = start;
  while (block[end] !== separator && block[end] !== "\n") end++;
  const bare = block.slice(start, end);
  const open = skipSpaces(block, start);
  if (block[open] !== '"') return { value: bare, end };

  let close = block.indexOf('"', open + 1);
  while (close >= 0 && block[close + 1] === '"') close = block.indexOf('"', close + 2);
  if (close < 0) return "unfinished";
  const after = skipSpaces(block, close + 1);
  if (block[after] === separator || block[after] === "\n")
    return { value: block.slice(open + 1, close).replaceAll('""', '"'), end: after };

  // The quotes are part of a name: "Alpha" Ltd, or "Firm "Alpha"" from a program that does not double them.
  if (countOf('"', bare) % 2 === 1) return "broken";
  return { value: bare.trim().replace(/^"(.*".*"[^"]*)"$/, "$1"), end };
}

function skipSpaces(text: string, start: number): number {
  let at = start;
  while (text[at] === " ") at++;
  return at;
}

/** Two stray quotes can pair up across lines. The lines between them then look like whole rows. */
function swallowsRows(lines: string[], cells: number, separator: string): boolean {
  if (lines.length === 1) return false;
  return lines.filter((line) => countOf(separator, line) >= Math.max(2, cells - 1)).length > 1;
}

function countOf(character: string, text: string): number {
  return text.split(character).length - 1;
}
