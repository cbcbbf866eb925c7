import { Deflate, Zip, ZipPassThrough } from "fflate";
import type { OutputFile } from "./chunks";

const DEFLATED = 8;

/** Unlike fflate's own `ZipDeflate`, this lets go of its compressor's buffers: a zip keeps its entries to the end. */
class Entry extends ZipPassThrough {
  private deflate: Deflate | null = null;

  constructor(name: string) {
    super(name);
    this.compression = DEFLATED;
  }

  protected override process(chunk: Uint8Array, final: boolean): void {
    this.deflate ??= new Deflate({ level: 1, mem: 4 }, (data, last) => this.ondata(null, data, last));
    this.deflate.push(chunk, final);
    if (final) this.deflate = null;
  }
}

/** Packs each file as it is made. Nothing is asked of a file until the one before it has been packed. */
export function* zipChunks(files: Iterable<OutputFile>): Generator<Uint8Array> {
  const encoder = new TextEncoder();
  const packed: Uint8Array[] = [];
  const zip = new Zip((error, data) => {
    if (error) throw error;
    packed.push(data);
  });
  for (const { name, chunks } of files) {
    const entry = new Entry(name);
    zip.add(entry);
    for (const chunk of chunks) {
      entry.push(typeof chunk === "string" ? encoder.encode(chunk) : chunk);
      yield* packed.splice(0);
    }
    entry.push(new Uint8Array(), true);
  }
  zip.end();
  yield* packed;
}
