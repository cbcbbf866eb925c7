import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex } from "@noble/hashes/utils.js";
import { readBytes, type SourceFile } from "../../base/bytes";
import { listZip, unpack, type ZipEntry } from "../../base/unzip";
import { LIMITS } from "../../import/limits";
import { isOutOfMemory } from "../../base/outOfMemory";
import { ProjectError, type ProjectProblem } from "../problems";
import { CHECKSUMS } from "./archiveWriter";

const MIB = 2 ** 20;
/** Unpacked sizes, which docs/project-format.md states. In a text, each edit of the longest list takes about 10 MiB. */
const CAPS = { archive: 3 * LIMITS.textBytes, part: LIMITS.textBytes, text: 256 * MIB };
const BATCH_BYTES = 4 * MIB;

/** Reads the parts of a project file. Whatever is wrong with it is thrown as a `ProjectError`. */
export class Archive {
  private checksums = new Map<string, string>();

  private constructor(private readonly entries: ReadonlyMap<string, ZipEntry>) {}

  static async open(file: SourceFile): Promise<Archive> {
    const entries = await listEntries(file).catch((error: unknown) => {
      throw blaming({ code: "damaged" }, error);
    });
    // Archivers add an entry for each folder.
    const parts = [...entries].filter(([path]) => !path.endsWith("/"));
    refusePast(
      CAPS.archive,
      parts.reduce((sum, [, { bytes }]) => sum + bytes, 0),
    );
    return new Archive(new Map(parts));
  }

  get paths(): string[] {
    return [...this.entries.keys()];
  }

  /** From here on, each part that is read is checked against its listed hash. */
  async requireChecksums(): Promise<void> {
    const lines = (await this.text(CHECKSUMS)).matchAll(/^([0-9a-f]{64}) [ *](.+)$/gm);
    this.checksums = new Map(Array.from(lines, ([, hash, path]) => [path, hash]));
    for (const part of this.checksums.keys()) this.entry(part);
    for (const part of this.paths)
      if (part !== CHECKSUMS && !this.checksums.has(part)) throw new ProjectError({ code: "added", part });
  }

  hashOf(part: string): string {
    const hash = this.checksums.get(part);
    if (hash === undefined) throw new ProjectError({ code: "missing", part });
    return hash;
  }

  /** A part has passed its checks only once it has been read to its end. */
  async *read(part: string): AsyncGenerator<Uint8Array> {
    const entry = this.entry(part);
    const hash = sha256.create();
    try {
      for await (const bytes of unpack(entry)) {
        hash.update(bytes);
        yield bytes;
      }
    } catch (error) {
      throw blaming({ code: "altered", part }, error);
    }
    if (this.checksums.has(part) && this.hashOf(part) !== bytesToHex(hash.digest()))
      throw new ProjectError({ code: "altered", part });
  }

  async blob(part: string): Promise<Blob> {
    refusePast(CAPS.part, this.entry(part).bytes);
    const batches: Blob[] = [];
    const batch: BlobPart[] = [];
    let size = 0;
    for await (const bytes of this.read(part)) {
      batch.push(bytes as Uint8Array<ArrayBuffer>);
      size += bytes.length;
      if (size > BATCH_BYTES * (batches.length + 1)) batches.push(new Blob(batch.splice(0)));
    }
    return new Blob([...batches, ...batch]);
  }

  async json(part: string): Promise<unknown> {
    const text = await this.text(part);
    try {
      return JSON.parse(text);
    } catch (error) {
      throw blaming({ code: "altered", part }, error);
    }
  }

  private async text(part: string): Promise<string> {
    refusePast(CAPS.text, this.entry(part).bytes);
    return (await this.blob(part)).text();
  }

  private entry(part: string): ZipEntry {
    const entry = this.entries.get(part);
    if (!entry) throw new ProjectError({ code: "missing", part });
    return entry;
  }
}

const END_RECORD = { bytes: 22, entryCount: 10 };

/** Of two parts with one name, we could check the one while an archiver shows the other. */
async function listEntries(file: SourceFile): Promise<Map<string, ZipEntry>> {
  const entries = await listZip(file);
  const end = new DataView((await readBytes(file, -END_RECORD.bytes, file.blob.size)).buffer);
  if (end.getUint16(END_RECORD.entryCount, true) !== entries.size)
    throw new ProjectError({ code: "damaged" });
  return entries;
}

/** An auditor must not be told that a sound file was altered, only because memory ran out while it was read. */
function blaming(problem: ProjectProblem, error: unknown): unknown {
  return isOutOfMemory(error) ? error : new ProjectError(problem);
}

function refusePast(cap: number, bytes: number): void {
  if (bytes > cap) throw new ProjectError({ code: "tooLarge", megabytes: cap / MIB });
}
