import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex } from "@noble/hashes/utils.js";
import { Zip, ZipDeflate } from "fflate";

/** Lists every other part with its hash, in the form that `sha256sum -c` reads. */
export const CHECKSUMS = "sha256sums";

type Chunks = Iterable<string | Uint8Array> | AsyncIterable<Uint8Array>;

/** Writes a zip archive part by part, holding no more of it in memory than the chunk in hand. */
export class ArchiveWriter {
  private readonly written: Blob[] = [];
  private readonly checksums: string[] = [];
  private readonly zip = new Zip((error, bytes) => {
    if (error) throw error;
    this.written.push(new Blob([bytes]));
  });

  /** Gives the part's hash. */
  async add(path: string, chunks: Chunks): Promise<string> {
    const part = new ZipDeflate(path, { level: 1 });
    const hash = sha256.create();
    this.zip.add(part);
    for await (const chunk of chunks) {
      const bytes = typeof chunk === "string" ? new TextEncoder().encode(chunk) : chunk;
      hash.update(bytes);
      part.push(bytes);
    }
    part.push(new Uint8Array(), true);
    const digest = bytesToHex(hash.digest());
    this.checksums.push(`${digest}  ${path}\n`);
    return digest;
  }

  addJson(path: string, value: unknown): Promise<string> {
    return this.add(path, [`${JSON.stringify(value, null, 2)}\n`]);
  }

  async finish(): Promise<Blob> {
    await this.add(CHECKSUMS, [this.checksums.join("")]);
    this.zip.end();
    return new Blob(this.written, { type: "application/octet-stream" });
  }
}
