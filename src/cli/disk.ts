import type { i18n } from "i18next";
import { openAsBlob } from "node:fs";
import { access, constants, readFile, stat } from "node:fs/promises";
import type { SourceFile } from "../import/reading";
import { CommandError } from "./exit";

const KNOWN_CAUSES = ["ENOENT", "EACCES", "EISDIR", "ENOTDIR", "EEXIST", "ENOSPC"] as const;

export function openFile(path: string, translator: i18n): Promise<SourceFile> {
  return onDisk("cannotRead", path, translator, async () => {
    await access(path, constants.R_OK);
    const stats = await stat(path);
    // The reader goes over a file more than once, which a pipe does not allow.
    if (!stats.isFile()) return { name: path, blob: new Blob([await readFile(path)]) };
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
