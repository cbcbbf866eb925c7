import { SaxesParser } from "saxes";
import type { SourceFile } from "../../base/bytes";
import { isOutOfMemory } from "../../base/outOfMemory";
import { damaged, unpack, type ZipEntry } from "../../base/unzip";
import { LIMITS } from "../limits";
import { problemIn } from "../problems";

export type Attributes = Partial<Record<string, string>>;

/** Hears elements by their names without a prefix. `text` is what stands directly before the closing tag. */
export interface XmlListener {
  open?(name: string, attributes: Attributes): void;
  close?(name: string, text: string): void;
  /** All text, for elements that mix it with others. */
  text?(more: string): void;
  readonly shortcut?: Shortcut;
}

/** Reads a run of like elements in their usual form, several times as fast as the parser would. */
export interface Shortcut {
  /** It is tried right after this closing tag. */
  readonly after: string;
  /** Tells the listener of whole elements only, from `at` on. Returns where the parser must go on. */
  read(xml: string, at: number, listener: XmlListener): number;
}

const MAX_DEPTH = 64;

/** Streams one part of a workbook through `listener`, yielding now and then the share that is done. */
export function scanXml(entry: ZipEntry, listener: XmlListener): AsyncGenerator<number> {
  return parseXml(entry.file, partText(entry, unpack(entry)), listener, entry.bytes);
}

/** A part's text in pieces, each with the share that has been read. XML in UTF-16 starts with a mark or a zero. */
export async function* partText(
  entry: ZipEntry,
  pieces: AsyncIterable<Uint8Array>,
): AsyncGenerator<[text: string, done: number]> {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  let read = 0;
  for await (const bytes of pieces) {
    if (bytes.length === 0) continue;
    const [first, second] = bytes;
    decoder ??= new TextDecoder(
      first === 0xfe || first === 0 ? "utf-16be" : first === 0xff || second === 0 ? "utf-16le" : "utf-8",
    );
    read += bytes.length;
    yield [decoder.decode(bytes, { stream: true }), read / entry.bytes];
  }
}

/** `bytes` is the size of all that the pieces were decoded from. */
export async function* parseXml(
  file: SourceFile,
  pieces: AsyncIterable<[text: string, done: number]>,
  listener: XmlListener,
  bytes = file.blob.size,
): AsyncGenerator<number> {
  const parser = new SaxesParser({ position: false, xmlns: false });
  let text = "";
  let depth = 0;
  let read = 0;
  let readAtLastTag = 0;
  let written = 0;
  let closedAt = -1;
  const onText = (more: string): void => {
    text += more;
    listener.text?.(more);
  };
  parser.on("text", onText);
  parser.on("cdata", onText);
  parser.on("opentag", ({ name, attributes }) => {
    if (++depth > MAX_DEPTH) throw damaged(file);
    readAtLastTag = read;
    text = "";
    listener.open?.(localName(name), attributes);
  });
  parser.on("closetag", ({ name }) => {
    depth--;
    closedAt = parser.position;
    listener.close?.(localName(name), text);
  });

  function write(piece: string): void {
    const { shortcut } = listener;
    for (let at = 0; at < piece.length;) {
      const found = shortcut ? piece.indexOf(shortcut.after, at) : -1;
      const end = shortcut && found >= 0 ? found + shortcut.after.length : piece.length;
      parser.write(piece.slice(at, end));
      written += end - at;
      // The same letters in a comment close nothing.
      at = shortcut && found >= 0 && closedAt === written ? shortcut.read(piece, end, listener) : end;
    }
  }

  try {
    for await (const [piece, done] of pieces) {
      // The parser holds an element's text whole.
      if (read - readAtLastTag > LIMITS.line) throw damaged(file);
      read = Math.round(done * bytes);
      write(piece);
      yield done;
    }
    parser.close();
  } catch (error) {
    throw asDamage(error, file);
  }
}

/** Blames the file for whatever a parser throws, unless the cause is known. */
export function asDamage(error: unknown, file: SourceFile): unknown {
  return problemIn(error) || isOutOfMemory(error) ? error : damaged(file);
}

/** Reads a part to its end. A part that is absent is taken as empty. */
export async function readXml(entry: ZipEntry | undefined, listener: XmlListener): Promise<void> {
  if (!entry) return;
  const scan = scanXml(entry, listener);
  while (!(await scan.next()).done);
}

export async function elements(part: ZipEntry | undefined, wanted: string): Promise<Attributes[]> {
  const found: Attributes[] = [];
  await readXml(part, {
    open(name, attributes) {
      if (name === wanted && found.push(attributes) > 10_000)
        throw new RangeError(`Too many ${wanted} elements`);
    },
  });
  return found;
}

export function isTrue(attribute: string | undefined): boolean {
  return attribute === "1" || attribute === "true";
}

export function localName(name: string): string {
  return name.slice(name.indexOf(":") + 1);
}

/** Gathers the runs of a rich-text string, without their phonetic hints. */
export class RichText {
  private text = "";
  private beforeHint = "";

  open(name: string): void {
    if (name === "rPh") this.beforeHint = this.text;
  }

  close(name: string, text: string): void {
    if (name === "t" && this.text.length <= LIMITS.cell) this.text += text;
    else if (name === "rPh") this.text = this.beforeHint;
  }

  take(): string {
    const { text } = this;
    this.text = "";
    if (!text.includes("_")) return text;
    return text.replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
  }
}
