import { Inflate } from "fflate";
import { pieces, readBytes } from "../decode/bytes";
import { ReadError } from "../problems";
import type { SourceFile } from "../reading";

export interface ZipEntry {
  readonly file: SourceFile;
  readonly offset: number;
  readonly deflated: boolean;
  readonly packedBytes: number;
  readonly bytes: number;
  readonly checksum: number;
}

const END_OF_DIRECTORY = 0x06054b50;
const DIRECTORY_ENTRY = 0x02014b50;
const IN_ZIP64_FIELD = 0xffffffff;
/** Deflate unpacks to about 1,000 times its size at most, so a piece stays within a few megabytes. */
const PIECE_BYTES = 1 << 13;

export function damaged(file: SourceFile): ReadError {
  return new ReadError({ code: "damagedWorkbook", table: file.name });
}

/** Lists an archive by lower-case path, from its directory alone: sizes are known before anything is unpacked. */
export async function listZip(file: SourceFile): Promise<Map<string, ZipEntry>> {
  const tail = await view(file, Math.max(0, file.blob.size - 2 ** 22), file.blob.size);
  let end = tail.byteLength - 22;
  while (tail.getUint32(end, true) !== END_OF_DIRECTORY) end--;
  let at = tail.getUint32(end + 16, true) - (file.blob.size - tail.byteLength);

  const entries = new Map<string, ZipEntry>();
  while (tail.getUint32(at, true) === DIRECTORY_ENTRY) {
    const [nameLength, extraLength, commentLength] = [28, 30, 32].map((field) =>
      tail.getUint16(at + field, true),
    );
    const name = new TextDecoder().decode(new Uint8Array(tail.buffer, at + 46, nameLength));
    let wide = at + 46 + nameLength + 4;
    const [bytes, packedBytes, offset] = [24, 20, 42].map((field) => {
      const value = tail.getUint32(at + field, true);
      return value === IN_ZIP64_FIELD ? Number(tail.getBigUint64((wide += 8) - 8, true)) : value;
    });
    const deflated = tail.getUint16(at + 10, true) !== 0;
    const checksum = tail.getInt32(at + 16, true);
    entries.set(name.toLowerCase().replaceAll("\\", "/"), {
      file,
      offset,
      deflated,
      packedBytes,
      bytes,
      checksum,
    });
    at += 46 + nameLength + extraLength + commentLength;
  }
  return entries;
}

/** Unpacks piece by piece, and stops as soon as an entry outgrows the size that it declared. */
export async function* unpack(entry: ZipEntry): AsyncGenerator<Uint8Array> {
  const header = await view(entry.file, entry.offset, entry.offset + 30);
  const start = entry.offset + 30 + header.getUint16(26, true) + header.getUint16(28, true);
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

async function view(file: SourceFile, start: number, end: number): Promise<DataView> {
  return new DataView((await readBytes(file, start, end)).buffer);
}

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  return crc;
});

/** One flipped bit can unpack to a well-formed sheet with another amount in it. */
function crc32(bytes: Uint8Array, earlier: number): number {
  let crc = ~earlier;
  for (let i = 0; i < bytes.length; i++) crc = CRC_TABLE[(crc ^ bytes[i]) & 255] ^ (crc >>> 8);
  return ~crc;
}
