import { Inflate } from "fflate";
import { FileError, pieces, readBytes, type SourceFile } from "./bytes";
import { crc32 } from "./crc32";

export interface ZipEntry {
  readonly file: SourceFile;
  readonly path: string;
  /** It has a password, or is packed in a way that we cannot undo. */
  readonly locked: boolean;
  readonly offset: number;
  readonly deflated: boolean;
  readonly packedBytes: number;
  readonly bytes: number;
  readonly checksum: number;
}

const END_OF_DIRECTORY = 0x06054b50;
const DIRECTORY_ENTRY = 0x02014b50;
const ZIP64_LOCATOR = 0x07064b50;
const IN_ZIP64_FIELD = 0xffffffff;
const EXTRA = { zip64: 0x0001, unicodePath: 0x7075 };
const DEFLATE = 8;
const UTF8_FLAG = 1 << 11;
const CP866 = new TextDecoder("ibm866");
/** Deflate unpacks to about 1,000 times its size at most, so a piece stays within a few megabytes. */
const PIECE_BYTES = 1 << 13;

export function damaged(file: SourceFile): FileError {
  return new FileError("damaged", file.name);
}

/** An archive's entries by lower-case path. Of two with one path, the later is kept. */
export async function listZip(file: SourceFile): Promise<Map<string, ZipEntry>> {
  return new Map((await readDirectory(file)).entries.map((entry) => [entry.path.toLowerCase(), entry]));
}

/** Sizes are known from here before anything is unpacked. A damaged directory throws a `RangeError`. */
export async function readDirectory(file: SourceFile): Promise<{ entries: ZipEntry[]; isWhole: boolean }> {
  const tail = await view(file, Math.max(0, file.blob.size - 2 ** 22), file.blob.size);
  const skipped = file.blob.size - tail.byteLength;
  let end = tail.byteLength - 22;
  while (tail.getUint32(end, true) !== END_OF_DIRECTORY) end--;
  let start = tail.getUint32(end + 16, true);
  if (start === IN_ZIP64_FIELD && tail.getUint32(end - 20, true) === ZIP64_LOCATOR)
    start = Number(tail.getBigUint64(Number(tail.getBigUint64(end - 12, true)) - skipped + 48, true));

  const entries: ZipEntry[] = [];
  for (let at = start - skipped; tail.getUint32(at, true) === DIRECTORY_ENTRY;) {
    const [flags, method, nameLength, extraLength, commentLength] = [8, 10, 28, 30, 32].map((field) =>
      tail.getUint16(at + field, true),
    );
    const extra = at + 46 + nameLength;
    const name = new Uint8Array(tail.buffer, at + 46, nameLength);
    let wide = extraField(tail, extra, extraLength, EXTRA.zip64)?.start ?? extra + 4;
    const [bytes, packedBytes, offset] = [24, 20, 42].map((field) => {
      const value = tail.getUint32(at + field, true);
      return value === IN_ZIP64_FIELD ? Number(tail.getBigUint64((wide += 8) - 8, true)) : value;
    });
    const unicode = extraField(tail, extra, extraLength, EXTRA.unicodePath);
    const hasUnicode = unicode && unicode.length > 5 && name.some((byte) => byte > 127 || byte === 0x3f);
    entries.push({
      file,
      path: hasUnicode
        ? pathOf(new Uint8Array(tail.buffer, unicode.start + 5, unicode.length - 5), true)
        : pathOf(name, (flags & UTF8_FLAG) !== 0),
      locked: (flags & 1) === 1 || (method !== 0 && method !== DEFLATE),
      offset,
      deflated: method !== 0,
      packedBytes,
      bytes,
      checksum: tail.getInt32(at + 16, true),
    });
    at = extra + extraLength + commentLength;
  }
  const declared = tail.getUint16(end + 10, true);
  return { entries, isWhole: declared === 0xffff || declared === entries.length % 2 ** 16 };
}

function extraField(
  data: DataView,
  start: number,
  length: number,
  id: number,
): { start: number; length: number } | null {
  for (let at = start; at + 4 <= start + length; at += 4 + data.getUint16(at + 2, true))
    if (data.getUint16(at, true) === id) return { start: at + 4, length: data.getUint16(at + 2, true) };
  return null;
}

/**
 * Russian Windows writes names in CP866. Many archivers leave the flag for UTF-8 unset, and a few letters in CP866 are
 * also valid UTF-8. Latin and Cyrillic letters in UTF-8 never read as Russian ones in CP866, but dashes and `№` do.
 */
function pathOf(name: Uint8Array, isUtf8: boolean): string {
  const text = new TextDecoder().decode(name);
  const isRussian = (): boolean =>
    /^[ -~А-яЁё]*$/.test(CP866.decode(name)) && /[^ -~\u2000-\u214f]/.test(text);
  const isCp866 = text.includes("\uFFFD") || (!isUtf8 && isRussian());
  return (isCp866 ? CP866.decode(name) : text).replaceAll("\\", "/");
}

/** Unpacks piece by piece, and stops as soon as an entry outgrows the size that it declared. */
export async function* unpack(entry: ZipEntry): AsyncGenerator<Uint8Array> {
  const start = await dataStart(entry);
  const ready: Uint8Array[] = [];
  const inflate = new Inflate((bytes) => ready.push(bytes));
  let size = 0;
  let checksum = 0;
  for await (const packed of pieces(entry.file, PIECE_BYTES, start, start + entry.packedBytes)) {
    if (entry.deflated) inflate.push(packed);
    else ready.push(packed);
    for (const bytes of ready.splice(0)) {
      size += bytes.length;
      if (size > entry.bytes) throw damaged(entry.file);
      checksum = crc32(bytes, checksum);
      yield bytes;
    }
  }
  if (size !== entry.bytes || checksum !== entry.checksum) throw damaged(entry.file);
}

/** Several times faster, with the platform's own code, for an entry that `unpack` will check later. */
export async function* unpackUnchecked(entry: ZipEntry): AsyncGenerator<Uint8Array> {
  if (!entry.deflated) {
    yield* unpack(entry);
    return;
  }
  const start = await dataStart(entry);
  const packed = pieces(entry.file, 4 * PIECE_BYTES, start, start + entry.packedBytes);
  const source = new ReadableStream<BufferSource>({
    async pull(controller) {
      const piece = await packed.next();
      if (piece.done) controller.close();
      else controller.enqueue(piece.value as Uint8Array<ArrayBuffer>);
    },
  });
  const reader = source.pipeThrough(new DecompressionStream("deflate-raw")).getReader();
  try {
    for (let size = 0; size < entry.bytes;) {
      const { done, value } = await reader.read();
      if (done) return;
      size += value.length;
      yield value;
    }
  } finally {
    reader.cancel().catch(() => undefined);
  }
}

async function dataStart({ file, offset }: ZipEntry): Promise<number> {
  const header = await view(file, offset, offset + 30);
  return offset + 30 + header.getUint16(26, true) + header.getUint16(28, true);
}

async function view(file: SourceFile, start: number, end: number): Promise<DataView> {
  return new DataView((await readBytes(file, start, end)).buffer);
}
