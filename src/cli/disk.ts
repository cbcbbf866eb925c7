import type { i18n } from "i18next";
import { openAsBlob } from "node:fs";
import { access, constants, mkdir, readFile, stat, writeFile } from "node:fs/promises";
import { dirname } from "node:path";
import type { SourceFile } from "../import/reading";
import { CommandError } from "./exit";

const KNOWN_CAUSES = ["ENOENT", "EACCES", "EISDIR", "ENOTDIR", "EEXIST", "ENOSPC"] as const;

export async function openFile(path: string, translator: i18n): Promise<SourceFile> {
  try {
    await access(path, constants.R_OK);
    // The reader goes over a file more than once, which a pipe does not allow.
    const blob = (await stat(path)).isFile() ? await openAsBlob(path) : new Blob([await readFile(path)]);
    return { name: path, blob };
  } catch (error) {
    throw diskFailure("cannotRead", path, error, translator);
  }
}

export async function saveFile(
  path: string,
  chunks: Iterable<string | Uint8Array>,
  translator: i18n,
): Promise<void> {
  try {
    await mkdir(dirname(path), { recursive: true });
    await writeFile(path, chunks);
  } catch (error) {
    throw diskFailure("cannotWrite", path, error, translator);
  }
}

function diskFailure(
  action: "cannotRead" | "cannotWrite",
  path: string,
  error: unknown,
  translator: i18n,
): unknown {
  const { code = "", syscall } = error as NodeJS.ErrnoException;
  if (!syscall) return error;
  const t = translator.getFixedT(null, "terminal");
  const known = KNOWN_CAUSES.find((cause) => cause === code);
  return new CommandError(t(`disk.${action}`, { path, cause: known ? t(`disk.${known}`) : code }));
}
