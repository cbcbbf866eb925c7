import { isOutOfMemory } from "../../base/outOfMemory";
import { tableName } from "../answers";
import { readBytes, type SourceFile } from "../../base/bytes";
import { containerOf } from "../decode/container";
import { damaged, readDirectory, unpack, type ZipEntry } from "../../base/unzip";
import { LIMITS } from "../limits";
import { problemIn, ReadError, type Problem } from "../problems";
import { resultFileAmong } from "./resultFiles";
import { isSystemFile } from "./systemFiles";

/** A file as it was given, or one from inside a zip. Its name is the one that messages use. */
export interface Member extends SourceFile {
  /** The name of the file that was given. */
  readonly file: string;
  /** Inside that file. */
  readonly path: string | null;
  /** Why it could not be unpacked. */
  readonly problem?: Problem;
}

/** Parts that make a zip one document, and not a set of files. */
const DOCUMENT_PARTS =
  /^(_rels\/\.rels|\[content_types\]\.xml|xl\/workbook\.(xml|bin)|mimetype|content\.xml|scontra\.json)$/i;
const BATCH_PIECES = 64;

/** Puts the files of each zip in its place. */
export async function membersOf(files: readonly SourceFile[]): Promise<Member[]> {
  const members: Member[] = [];
  const unpacked = { bytes: 0, files: 0 };

  async function add(member: Member, depth: number): Promise<void> {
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
      await add({ name, file: member.file, path, ...(await contentOf(entry, name)) }, depth + 1);
    }
  }

  for (const { name, blob } of files) await add({ name, blob, file: name, path: null }, 0);
  return members;
}

export function pathIn(outer: string | null, inner: string): string {
  return outer === null ? inner : `${outer}/${inner}`;
}

/** Null for anything but a sound zip of files. */
async function archiveEntries(file: SourceFile): Promise<ZipEntry[] | null> {
  if (containerOf(await readBytes(file, 0, 8)) !== "zip") return null;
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

async function contentOf(entry: ZipEntry, table: string): Promise<Pick<Member, "blob" | "problem">> {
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
