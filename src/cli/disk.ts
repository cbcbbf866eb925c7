import type { i18n } from "i18next";
import { openAsBlob, readFileSync, statSync } from "node:fs";
import { access, constants, readdir, readFile, realpath } from "node:fs/promises";
import { join } from "node:path";
import type { SourceFile } from "../base/bytes";
import { isSystemFile } from "../import/files/systemFiles";
import { LIMITS } from "../import/limits";
import { resultFileAmong } from "../import/ownFiles";
import { describeProblem } from "../wording/describeReading";
import { CommandError } from "./exit";

const KNOWN_CAUSES = [
  "ENOENT",
  "EACCES",
  "EISDIR",
  "ENOTDIR",
  "EEXIST",
  "ENOSPC",
  "EDQUOT",
  "EFBIG",
  "EROFS",
  "EBUSY",
  "EPERM",
  "EIO",
] as const;

/** A blob opens its file again for each read, which is slow for a folder of thousands. */
const SMALL_BYTES = 1 << 15;

/** The paths, with the files of each folder in its place, in order of name. */
export async function filePaths(paths: readonly string[], translator: i18n): Promise<string[]> {
  const expand = async (given: string): Promise<string[]> => {
    const found: string[] = [];
    const entered = new Set<string>();
    const visit = (path: string): Promise<void> =>
      onDisk("cannotRead", path, translator, async () => {
        if (!statSync(path).isDirectory()) {
          if (found.push(path) <= LIMITS.files) return;
          throw new CommandError(
            describeProblem({ code: "tooManyFiles", table: given, limit: LIMITS.files }, translator),
          );
        }
        // A link may lead back to a folder above it.
        const real = await realpath(path);
        if (entered.has(real)) return;
        entered.add(real);
        for (const name of (await readdir(path)).sort())
          if (!isSystemFile(name)) await visit(join(path, name));
      });
    await visit(given);
    if (found.length === 0)
      throw new CommandError(describeProblem({ code: "emptyArchive", table: given }, translator));
    const result = resultFileAmong(found);
    if (result)
      throw new CommandError(
        describeProblem({ code: "resultsInside", table: given, value: result }, translator),
      );
    return found;
  };
  return (await Promise.all(paths.map(expand))).flat();
}

export function openFile(path: string, translator: i18n): Promise<SourceFile> {
  return onDisk("cannotRead", path, translator, async () => {
    const stats = statSync(path);
    // The reader goes over a file more than once, which a pipe does not allow.
    if (!stats.isFile()) return { name: path, blob: new Blob([await readFile(path)]) };
    if (stats.size <= SMALL_BYTES) {
      const firstBytes = new Uint8Array(readFileSync(path));
      return { name: path, blob: new Blob([firstBytes]), firstBytes };
    }
    await access(path, constants.R_OK);
    const blob = await openAsBlob(path);
    // Node takes a file's size modulo 4 GiB, and would give only the start of a larger one.
    if (blob.size < stats.size) throw new CommandError(translator.t("terminal:disk.tooLarge", { path }));
    return { name: path, blob };
  });
}

/** Puts a failure of the file system into words. */
export async function onDisk<T>(
  action: "cannotRead" | "cannotWrite",
  path: string,
  translator: i18n,
  work: () => Promise<T>,
): Promise<T> {
  try {
    return await work();
  } catch (error) {
    const { code = "", syscall } = error as NodeJS.ErrnoException;
    if (!syscall) throw error;
    const t = translator.getFixedT(null, "terminal");
    const known = KNOWN_CAUSES.find((cause) => cause === code);
    throw new CommandError(t(`disk.${action}`, { path, cause: known ? t(`disk.${known}`) : code }));
  }
}
