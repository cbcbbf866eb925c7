/*
 * Named columns in one blob: the length of a JSON header in four bytes, that header, then each column's blocks.
 * docs/project-format.md describes it. Libraries for such formats build the whole file in one buffer, which ten
 * million debts do not allow.
 */
import { z } from "zod";
import { isNumbers, type ColumnValues, type NumberArray, type TextColumn } from "../../ledger/columns";
import { isOutOfMemory } from "../../base/outOfMemory";
import { PackedText } from "../../ledger/packedText";
import { ProjectError } from "../problems";

const ENCODINGS = { u8: Uint8Array, i32: Int32Array, f64: Float64Array };
type NumberEncoding = keyof typeof ENCODINGS;

const LENGTH_BYTES = 4;
const BLOCK_CHARACTERS = 2 ** 20;

const entrySchema = z.object({
  encoding: z.enum(["u8", "i32", "f64", "text"]),
  /** The size of each in bytes. */
  blocks: z.array(z.int().min(0)),
});
const headerSchema = z.object({ facts: z.unknown(), columns: z.record(z.string(), entrySchema) });
const textBlockSchema = z.object({ lengths: z.array(z.int().min(0)), text: z.string() });
type Entry = z.infer<typeof entrySchema>;

export class ColumnWriter {
  private readonly entries: Record<string, Entry> = {};
  private readonly blocks: Blob[] = [];
  /** A document's number is both a detail and a carried column. */
  private readonly written = new Map<TextColumn, Blob[]>();

  add(name: string, values: ColumnValues, count: number): void {
    const encoding = isNumbers(values) ? narrowestFor(values) : "text";
    const blocks = isNumbers(values)
      ? [numberBlock(values, encoding as NumberEncoding)]
      : (this.written.get(values) ?? textBlocks(values, count));
    if (!isNumbers(values)) this.written.set(values, blocks);
    this.entries[name] = { encoding, blocks: blocks.map(({ size }) => size) };
    this.blocks.push(...blocks);
  }

  /** `facts` is whatever else must be stored, as plain JSON. */
  finish(facts: unknown): Blob {
    const header = new Blob([JSON.stringify({ facts, columns: this.entries })]);
    return new Blob([Uint32Array.of(header.size), header, ...this.blocks]);
  }
}

/** Most amounts fit in half a double, and that halves the time to pack and to hash them. */
function narrowestFor(values: NumberArray): NumberEncoding {
  let bits = 0;
  for (let row = 0; row < values.length; row++) {
    if ((values[row] | 0) !== values[row]) return "f64";
    bits |= values[row];
  }
  return bits >>> 8 === 0 ? "u8" : "i32";
}

function numberBlock(values: NumberArray, encoding: NumberEncoding): Blob {
  const Type = ENCODINGS[encoding];
  return new Blob([(values instanceof Type ? values : new Type(values)) as BlobPart]);
}

/** Each block is JSON: the length of each text, and all of them joined. A string for each row would be slow to write. */
function textBlocks(values: TextColumn, count: number): Blob[] {
  const blocks: Blob[] = [];
  let [lengths, text] = [[] as number[], ""];
  const close = (): void => {
    blocks.push(new Blob([JSON.stringify({ lengths, text })]));
    [lengths, text] = [[], ""];
  };
  for (const { starts, text: more } of PackedText.blocksOf(values, count)) {
    for (let i = 1; i < starts.length; i++) lengths.push(starts[i] - starts[i - 1]);
    text += more;
    if (text.length + lengths.length >= BLOCK_CHARACTERS) close();
  }
  if (lengths.length > 0) close();
  return blocks;
}

/** Whatever is wrong with the blob is thrown as a `ProjectError` that names `part`. */
export class ColumnReader {
  private constructor(
    private readonly part: string,
    readonly facts: unknown,
    private readonly unread: Map<string, { encoding: Entry["encoding"]; blocks: Blob[] }>,
  ) {}

  static async open(blob: Blob, part: string): Promise<ColumnReader> {
    return orAltered(part, async () => {
      let at = LENGTH_BYTES;
      const next = (bytes: number): Blob => blob.slice(at, (at += bytes));
      const length = new DataView(await blob.slice(0, at).arrayBuffer()).getUint32(0, true);
      const { facts, columns } = headerSchema.parse(JSON.parse(await next(length).text()));
      const entries = Object.entries(columns).map(
        ([name, { encoding, blocks }]) => [name, { encoding, blocks: blocks.map(next) }] as const,
      );
      if (at !== blob.size) throw new RangeError("The blocks do not fill the file");
      return new ColumnReader(part, facts, new Map(entries));
    });
  }

  has(name: string): boolean {
    return this.unread.has(name);
  }

  numbers<Values extends NumberArray>(
    name: string,
    Type: new (values: ArrayLike<number>) => Values,
  ): Promise<Values> {
    const { encoding, blocks } = this.take(name);
    return orAltered(this.part, async () => {
      if (encoding === "text") throw new TypeError("Text in place of numbers");
      const stored = new ENCODINGS[encoding](await new Blob(blocks).arrayBuffer());
      if (stored instanceof Type) return stored;
      const values = new Type(stored);
      if (values.BYTES_PER_ELEMENT < stored.BYTES_PER_ELEMENT)
        throw new RangeError("The numbers are too wide");
      return values;
    });
  }

  texts<Texts extends { push(text: string): unknown }>(name: string, texts: Texts): Promise<Texts> {
    const { blocks } = this.take(name);
    return orAltered(this.part, async () => {
      for (const block of blocks) {
        const { lengths, text } = textBlockSchema.parse(JSON.parse(await block.text()));
        let at = 0;
        for (const length of lengths) texts.push(text.slice(at, (at += length)));
        if (at !== text.length) throw new RangeError("The lengths do not add up to the text");
      }
      return texts;
    });
  }

  /** A column that this release does not know may matter, so it is never dropped silently. */
  finish(): void {
    for (const name of this.unread.keys()) throw new ProjectError({ code: "invalid", place: name });
  }

  private take(name: string): { encoding: Entry["encoding"]; blocks: Blob[] } {
    const column = this.unread.get(name);
    if (!column) throw new ProjectError({ code: "invalid", place: name });
    this.unread.delete(name);
    return column;
  }
}

async function orAltered<T>(part: string, read: () => Promise<T>): Promise<T> {
  try {
    return await read();
  } catch (error) {
    throw isOutOfMemory(error) ? error : new ProjectError({ code: "altered", part });
  }
}
