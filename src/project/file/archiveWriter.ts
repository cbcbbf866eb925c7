import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex } from "@noble/hashes/utils.js";
import { bytesIn, wholeBlob, type Chunks } from "../../base/chunks";
import { ZipWriter } from "../../base/zip";

/** Lists every other part with its hash, in the form that `sha256sum -c` reads. */
export const CHECKSUMS = "sha256sums";

/** Writes a project file part by part. What is packed goes into blobs, which the browser may keep on disk. */
export class ArchiveWriter {
  private readonly zip = new ZipWriter();
  private readonly written: Blob[] = [];
  private readonly checksums: string[] = [];

  /** Returns the part's hash. */
  async add(path: string, chunks: Chunks | AsyncIterable<Uint8Array>): Promise<string> {
    const part = this.zip.open(path);
    const hash = sha256.create();
    for await (const chunk of chunks) {
      const bytes = bytesIn(chunk);
      hash.update(bytes);
      part.write(bytes);
      for (const piece of this.zip.take()) this.written.push(new Blob([piece]));
    }
    part.close();
    const digest = bytesToHex(hash.digest());
    this.checksums.push(`${digest}  ${path}\n`);
    return digest;
  }

  addJson(path: string, value: unknown): Promise<string> {
    return this.add(path, [`${JSON.stringify(value, null, 2)}\n`]);
  }

  async finish(): Promise<Blob> {
    await this.add(CHECKSUMS, [this.checksums.join("")]);
    return wholeBlob([...this.written, this.zip.finish()], "application/octet-stream");
  }
}
