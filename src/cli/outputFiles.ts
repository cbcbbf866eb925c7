import { randomUUID } from "node:crypto";
import { constants } from "node:fs";
import { access, copyFile, mkdir, realpath, rename, rm, stat, writeFile } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import type { i18n } from "i18next";
import type { Chunks } from "../base/chunks";
import { numberedName } from "../project/sources";
import { onDisk } from "./disk";
import { CommandError } from "./exit";
import { announceUnfinished, beginCommit } from "./interruption";
import { warn } from "./output";

/** Beside the file that was replaced. A folder keeps the copies out of a pattern such as `out/*.csv`. */
const KEPT_FOLDER = "replaced-inputs";

/** A whole file that waits to be put in place. */
interface Staged {
  /** As the user named it. */
  readonly path: string;
  /** Where links lead. */
  readonly target: string;
  readonly temporary: string;
  readonly replaces: boolean;
  /** Why the file that it replaces must be kept, if it must. */
  readonly keeps: "inputKept" | "workKept" | null;
}

/**
 * Writes all of a command's files, or none. Each is written into a hidden folder beside its place, and they are moved
 * only when all are whole. An input that is replaced is first copied aside.
 */
export class OutputFiles {
  private readonly staged: Staged[] = [];
  /** By the folder that each stands in. A file can be moved in one step only within its own disk. */
  private readonly temporaryFolders = new Map<string, string>();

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

  /** With `holdsWork`, the file that is there now is kept as an input would be. */
  write(path: string, chunks: Chunks | AsyncIterable<Uint8Array>, { holdsWork = false } = {}): Promise<void> {
    return this.onDisk(path, async () => {
      const present = await stat(path).catch(() => null);
      // A pipe or a device cannot be replaced, and holds nothing to lose.
      if (present && !present.isFile()) return writeFile(path, chunks);
      const target = present ? await realpath(path) : await this.newPlace(path);
      if (this.staged.some((file) => isSamePlace(file.target, target)))
        throw new CommandError(this.translator.t("terminal:writtenTwice", { path }));
      // Moving a file over another would not ask whether that one may be written.
      if (present) await access(target, constants.W_OK);
      const temporary = join(await this.temporaryFolder(dirname(target)), String(this.staged.length));
      await writeFile(temporary, chunks, { flush: true, mode: present?.mode });
      const keeps = (await this.isInput(path)) ? "inputKept" : present && holdsWork ? "workKept" : null;
      this.staged.push({ path, target, temporary, replaces: present !== null, keeps });
    });
  }

  /** Runs `work`, which writes the files. If anything fails, every file stays as it was. */
  async writeAll<T>(work: () => Promise<T>): Promise<T> {
    const undo: (() => Promise<void>)[] = [];
    try {
      const result = await work();
      if (this.staged.length > 0 && !beginCommit()) throw new CommandError("");
      const notices: string[] = [];
      for (const file of this.staged) if (file.keeps) notices.push(await this.keep(file, file.keeps, undo));
      for (const file of this.staged) await this.onDisk(file.path, () => putInPlace(file, undo));
      undo.length = 0;
      for (const notice of notices) warn(notice);
      return result;
    } finally {
      // If this fails too, the temporary folder stays: it holds the earlier files.
      for (const step of undo.reverse()) await step();
      for (const folder of this.temporaryFolders.values()) await rm(folder, { recursive: true, force: true });
    }
  }

  private async keep(
    { path }: Staged,
    why: "inputKept" | "workKept",
    undo: (() => Promise<void>)[],
  ): Promise<string> {
    const folder = join(dirname(path), KEPT_FOLDER);
    const kept = await this.onDisk(folder, () => copyInto(folder, path));
    undo.push(() => rm(kept));
    return this.translator.t(`terminal:${why}`, { path, kept });
  }

  private async newPlace(path: string): Promise<string> {
    await mkdir(dirname(path), { recursive: true });
    return join(await realpath(dirname(path)), basename(path));
  }

  private async temporaryFolder(parent: string): Promise<string> {
    const known = this.temporaryFolders.get(parent);
    if (known) return known;
    const folder = join(parent, `.scontra-${randomUUID()}`);
    announceUnfinished(folder);
    await mkdir(folder, { recursive: true });
    this.temporaryFolders.set(parent, folder);
    return folder;
  }

  private onDisk<T>(path: string, work: () => Promise<T>): Promise<T> {
    return onDisk("cannotWrite", path, this.translator, work);
  }
}

/** The earlier file is moved aside, to come back if a later one cannot be replaced, as one that is open in Excel cannot. */
async function putInPlace(
  { target, temporary, replaces }: Staged,
  undo: (() => Promise<void>)[],
): Promise<void> {
  const earlier = `${temporary}.${basename(target)}`;
  if (replaces) {
    await rename(target, earlier);
    undo.push(() => rename(earlier, target));
  }
  await rename(temporary, target);
  if (!replaces) undo.push(() => rm(target));
}

/** The disks of Windows and macOS usually ignore case. */
function isSamePlace(one: string, other: string): boolean {
  return process.platform === "linux" ? one === other : one.toLowerCase() === other.toLowerCase();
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
