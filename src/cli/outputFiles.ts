import type { i18n } from "i18next";
import { constants, copyFile, mkdir, rename, rm, stat, writeFile } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import type { Chunks } from "../export/chunks";
import { numberedName } from "../project/sources";
import { onDisk } from "./disk";
import { warn } from "./output";

/** Beside the file that was replaced. A folder keeps the copies out of a pattern such as `out/*.csv`. */
const KEPT_FOLDER = "replaced-inputs";

/**
 * Writes a command's files, and never loses one of its inputs. A file that would replace an input is kept under a
 * temporary name until all are written, since the input is still being read. The input is then copied aside.
 */
export class OutputFiles {
  private readonly waiting = new Map<string, string>();

  private constructor(
    private readonly inputs: ReadonlySet<string | null>,
    private readonly translator: i18n,
  ) {}

  static async beside(inputs: readonly string[], translator: i18n): Promise<OutputFiles> {
    return new OutputFiles(new Set(await Promise.all(inputs.map(identityOf))), translator);
  }

  async isInput(path: string): Promise<boolean> {
    const identity = await identityOf(path);
    return identity !== null && this.inputs.has(identity);
  }

  async write(path: string, chunks: Chunks | AsyncIterable<Uint8Array>): Promise<void> {
    if (await this.isInput(path)) this.waiting.set(path, `${path}.${process.pid}.partial`);
    await onDisk("cannotWrite", path, this.translator, async () => {
      await mkdir(dirname(path), { recursive: true });
      await writeFile(this.waiting.get(path) ?? path, chunks);
    });
  }

  /** Runs `work`, which writes the files. If it fails, every input stays where it is. */
  async writeAll(work: () => Promise<void>): Promise<void> {
    try {
      await work();
      for (const [path, partial] of this.waiting) await this.replace(path, partial);
    } finally {
      for (const partial of this.waiting.values()) await rm(partial, { force: true });
    }
  }

  private async replace(path: string, partial: string): Promise<void> {
    const folder = join(dirname(path), KEPT_FOLDER);
    const kept = await onDisk("cannotWrite", folder, this.translator, () => copyInto(folder, path));
    await onDisk("cannotWrite", path, this.translator, () => rename(partial, path));
    warn(this.translator.t("terminal:inputKept", { path, kept }));
  }
}

/** The same for every name of one file: links, and other spellings of its path. Null for anything but a file. */
async function identityOf(path: string): Promise<string | null> {
  const stats = await stat(path, { bigint: true }).catch(() => null);
  return stats?.isFile() ? `${stats.dev} ${stats.ino}` : null;
}

async function copyInto(folder: string, path: string): Promise<string> {
  await mkdir(folder, { recursive: true });
  for (let copy = 1; ; copy++) {
    const kept = join(folder, numberedName(basename(path), copy));
    try {
      await copyFile(path, kept, constants.COPYFILE_EXCL);
      return kept;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EEXIST") throw error;
    }
  }
}
