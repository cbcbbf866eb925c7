import { SaxesParser } from "saxes";
import { isOutOfMemory } from "../../ledger/outOfMemory";
import { LIMITS } from "../limits";
import { ReadError } from "../problems";
import { damaged, unpack, type ZipEntry } from "./zip";

export type Attributes = Partial<Record<string, string>>;

/** Hears elements by their names without a prefix. `text` is what stands directly before the closing tag. */
export interface XmlListener {
  open?(name: string, attributes: Attributes): void;
  close?(name: string, text: string): void;
}

const MAX_DEPTH = 64;

/** Streams one part of a workbook through `listener`, yielding now and then the share that is done. */
export async function* scanXml(entry: ZipEntry, listener: XmlListener): AsyncGenerator<number> {
  const parser = new SaxesParser({ position: false, xmlns: false });
  const decoder = new TextDecoder();
  let text = "";
  let depth = 0;
  let read = 0;
  let readAtLastTag = 0;
  parser.on("text", (more) => (text += more));
  parser.on("cdata", (more) => (text += more));
  parser.on("opentag", ({ name, attributes }) => {
    if (++depth > MAX_DEPTH) throw damaged(entry.file);
    readAtLastTag = read;
    text = "";
    listener.open?.(localName(name), attributes);
  });
  parser.on("closetag", ({ name }) => {
    depth--;
    listener.close?.(localName(name), text);
  });

  try {
    for await (const bytes of unpack(entry)) {
      // The parser holds an element's text whole.
      if (read - readAtLastTag > LIMITS.line) throw damaged(entry.file);
      read += bytes.length;
      parser.write(decoder.decode(bytes, { stream: true }));
      yield read / entry.bytes;
    }
    parser.close();
  } catch (error) {
    throw error instanceof ReadError || isOutOfMemory(error) ? error : damaged(entry.file);
  }
}

/** Reads a part to its end. A part that is absent is taken as empty. */
export async function readXml(entry: ZipEntry | undefined, listener: XmlListener): Promise<void> {
  if (!entry) return;
  const scan = scanXml(entry, listener);
  while (!(await scan.next()).done);
}

function localName(name: string): string {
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
    return text.replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
  }
}
