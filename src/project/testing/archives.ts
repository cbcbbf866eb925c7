import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { unzipSync, zipSync } from "fflate";

export type ArchiveParts = Record<string, Buffer>;

const FIXTURES = new URL("../fixtures/", import.meta.url);

export const fixture = (path: string) => readFileSync(new URL(path, FIXTURES));

export const sha256 = (bytes: Uint8Array) => createHash("sha256").update(bytes).digest("hex");

export function partsOf(archive: Uint8Array): ArchiveParts {
  return Object.fromEntries(
    Object.entries(unzipSync(archive)).map(([path, bytes]) => [path, Buffer.from(bytes)]),
  );
}

export function replaceIn(parts: ArchiveParts, path: string, text: string | RegExp, replacement: string) {
  const before = parts[path].toString();
  const after = before.replace(text, replacement);
  if (after === before) throw new Error(`${path} has no ${text}`);
  parts[path] = Buffer.from(after);
}

/** The archive with some parts changed, and its hashes left as they were. */
export function altered(archive: Uint8Array, change: (parts: ArchiveParts) => unknown): Buffer {
  const parts = partsOf(archive);
  change(parts);
  return Buffer.from(zipSync(parts));
}

/** The archive with some parts changed by someone who knows the format, and has made every hash agree. */
export function forged(
  archive: Uint8Array,
  change: (parts: ArchiveParts) => unknown,
  { keepFingerprint = false } = {},
): Buffer {
  return altered(archive, (parts) => {
    const before = { ...parts };
    change(parts);
    const rehash = (path: string, listedIn: string) => {
      if (before[path] && parts[path] && parts[listedIn] && !before[path].equals(parts[path]))
        replaceIn(parts, listedIn, sha256(before[path]), sha256(parts[path]));
    };
    for (const path in parts) if (path.startsWith("inputs/")) rehash(path, "inputs.json");
    if (!keepFingerprint) rehash("ledger.columns", "inputs.json");
    rehash("inputs.json", "plan.json");
    delete parts.sha256sums;
    const lines = Object.entries(parts).map(([path, bytes]) => `${sha256(bytes)}  ${path}\n`);
    parts.sha256sums = Buffer.from(lines.join(""));
  });
}

/** Changes the numbers of one column in place. It reads the part as docs/project-format.md describes it. */
export function changingColumn(path: string, column: string, change: (values) => unknown) {
  return (parts: ArchiveParts) => {
    const bytes = (parts[path] = Buffer.from(parts[path]));
    let at = 4 + bytes.readUInt32LE(0);
    for (const [name, { encoding, blocks }] of Object.entries(
      JSON.parse(bytes.toString("utf8", 4, at)).columns,
    )) {
      const size = blocks.reduce((sum, block) => sum + block, 0);
      if (name === column) {
        const Type = { u8: Uint8Array, i32: Int32Array, f64: Float64Array }[encoding];
        const values = new Type(Uint8Array.from(bytes.subarray(at, at + size)).buffer);
        change(values);
        return bytes.set(new Uint8Array(values.buffer), at);
      }
      at += size;
    }
    throw new Error(`${path} has no ${column}`);
  };
}
