import { isOutOfMemory } from "../../base/outOfMemory";
import { tableName } from "../answers";
import { readBytes, type SourceFile } from "../../base/bytes";
import type { Member } from "../grid";
import { resultFileAmong } from "../ownFiles";
import { containerOf } from "./signatures";
import { damaged, readDirectory, unpack, type ZipEntry } from "../../base/unzip";
import { LIMITS } from "../limits";
import { problemIn, ReadError, type Problem } from "../problems";
import { isSystemFile } from "./systemFiles";

export interface Unpacked extends Member {
  readonly firstBytes: Uint8Array;
  /** Why it could not be unpacked. */
  readonly problem?: Problem;
}

/** Parts that make a zip one document, and not a set of files. */
const DOCUMENT_PARTS =
  /^(_rels\/\.rels|\[content_types\]\.xml|xl\/workbook\.(xml|bin)|mimetype|content\.xml|scontra\.json)$/i;
const BATCH_PIECES = 64;
const FIRST_BYTES = 1 << 15;
/** A browser takes as long to read one small file as to read many side by side. */
const FILES_AT_ONCE = 64;

/** Puts the files of each zip in its place. */
export async function membersOf(files: readonly SourceFile[]): Promise<Unpacked[]> {
  const members: Unpacked[] = [];
  const unpacked = { bytes: 0, files: 0 };

  async function add(member: Unpacked, depth: number): Promise<void> {
    const entries = member.problem ? null : await archiveEntries(member);
    if (!entries) return void members.push(member);
    const table = member.name;
    unpacked.files += entries.length;
    unpacked.bytes += entries.reduce((sum, { bytes }) => sum + bytes, 0);
    if (entries.length === 0) throw new ReadError({ code: "emptyArchive", table });
    if (depth >= LIMITS.zipDepth)
      throw new ReadError({ code: "archiveTooDeep", table, limit: LIMITS.zipDepth });
    if (unpacked.files > LIMITS.files)
      throw new ReadError({ code: "tooManyFiles", table, limit: LIMITS.files });
    if (unpacked.bytes > LIMITS.unpackedBytes)
      throw new ReadError({ code: "archiveTooLarge", table, limit: LIMITS.unpackedBytes });

    const result = resultFileAmong(entries.map(({ path }) => path));
    if (result) throw new ReadError({ code: "resultsInside", table, value: result });

    const taken = new Set<string>();
    for (const entry of entries) {
      // Answers tell tables apart by name.
      let own = entry.path;
      for (let copy = 2; taken.has(own); copy++) own = `${entry.path} (${copy})`;
      taken.add(own);
      const path = pathIn(member.path, own);
      const name = tableName(member.file, path);
      const content = await contentOf(entry, name);
      await add(await withFirstBytes({ name, file: member.file, path, ...content }), depth + 1);
    }
  }

  const given = files.map(({ name, blob, firstBytes }) => ({
    name,
    blob,
    firstBytes,
    file: name,
    path: null,
  }));
  while (given.length > 0)
    for (const member of await Promise.all(given.splice(0, FILES_AT_ONCE).map(withFirstBytes)))
      await add(member, 0);
  return members;
}

async function withFirstBytes(member: Omit<Unpacked, "firstBytes">): Promise<Unpacked> {
  return { ...member, firstBytes: await readBytes(member, 0, FIRST_BYTES) };
}

export function pathIn(outer: string | null, inner: string): string {
  return outer === null ? inner : `${outer}/${inner}`;
}

/** Null for anything but a sound zip of files. */
async function archiveEntries(file: Unpacked): Promise<ZipEntry[] | null> {
  if (containerOf(file.firstBytes) !== "zip") return null;
  const directory = await readDirectory(file).catch((error: unknown) => {
    if (error instanceof RangeError && !isOutOfMemory(error)) return null;
    throw error;
  });
  if (!directory || directory.entries.some(({ path }) => DOCUMENT_PARTS.test(path))) return null;
  const { entries, isWhole } = directory;
  // A directory that breaks off early would lose files unnoticed.
  if (!isWhole) throw damaged(file);
  return entries
    .filter(({ path }) => !path.endsWith("/") && !isSystemFile(path))
    .sort((a, b) => Number(a.path > b.path) - Number(a.path < b.path));
}

async function contentOf(entry: ZipEntry, table: string): Promise<Pick<Unpacked, "blob" | "problem">> {
  if (entry.locked) return { blob: new Blob(), problem: { code: "lockedMember", table } };
  const batches: Blob[] = [];
  const batch: BlobPart[] = [];
  try {
    for await (const bytes of unpack(entry))
      if (batch.push(bytes as Uint8Array<ArrayBuffer>) === BATCH_PIECES || bytes.length > 2 ** 20)
        batches.push(new Blob(batch.splice(0)));
  } catch (error) {
    if (isOutOfMemory(error) || problemIn(error)?.code === "unreadable") throw error;
    return { blob: new Blob(), problem: { code: "damagedMember", table } };
  }
  return { blob: new Blob([...batches, ...batch]) };
}
