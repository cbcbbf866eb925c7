import { z } from "zod";
import { pieces, readBytes } from "../../import/decode/bytes";
import type { SourceFile } from "../../import/reading";
import { listZip } from "../../import/workbook/zip";
import { ProjectError, validated } from "../problems";
import { assembleWork, describeWork, FORMAT_VERSION, readDescription, refuseNewer, type Work } from "../work";
import { Archive } from "./archive";
import { ArchiveWriter } from "./archiveWriter";

export const PROJECT_ENDING = ".scontra";

export const PART_PATHS = {
  header: "scontra.json",
  /** Names each input file by its hash, so the hash of this part is a fingerprint of all that decides the plan. */
  inputs: "inputs.json",
  certificate: "certificate.f64",
} as const;

const header = z.looseObject({ format: z.literal("scontra"), version: z.int().min(1) });
const CHUNK_BYTES = 1 << 20;

/** Told by its name or by its content, so that a damaged or a renamed one is not taken for a table. */
export async function isProjectFile(file: SourceFile): Promise<boolean> {
  if (file.name.toLowerCase().endsWith(PROJECT_ENDING)) return true;
  try {
    const start = new TextDecoder("latin1").decode(await readBytes(file, 0, 64));
    return (
      start.startsWith("PK") &&
      (start.includes(PART_PATHS.header) || (await listZip(file)).has(PART_PATHS.header))
    );
  } catch {
    return false;
  }
}

export async function writeProject(work: Work): Promise<Blob> {
  const archive = new ArchiveWriter();
  await addWork(archive, work);
  return archive.finish();
}

/** Gives the fingerprint of the inputs. */
export async function addWork(archive: ArchiveWriter, work: Work): Promise<string> {
  const { project, particulars, certificate } = work;
  await archive.addJson(PART_PATHS.header, { format: "scontra", version: FORMAT_VERSION, particulars });
  const hashes: string[] = [];
  for (const [i, file] of project.sources.files.entries())
    hashes.push(await archive.add(inputPath(file.name, i), pieces(file, CHUNK_BYTES)));
  if (certificate)
    await archive.add(
      PART_PATHS.certificate,
      pieces({ name: PART_PATHS.certificate, blob: certificate }, CHUNK_BYTES),
    );
  return archive.addJson(PART_PATHS.inputs, { ...describeWork(work, hashes), particulars: undefined });
}

/** A user's file name never becomes a path: only a plain ending is kept, so that the part opens by double click. */
function inputPath(name: string, index: number): string {
  return `inputs/${index + 1}${/\.[a-z]{1,5}$/.exec(name.toLowerCase())?.[0] ?? ""}`;
}

export interface UnpackedProject {
  readonly archive: Archive;
  readonly work: Work;
  /** The SHA-256 of each of the project's files. */
  readonly hashes: readonly string[];
}

export async function unpackProject(file: SourceFile): Promise<UnpackedProject> {
  const archive = await Archive.open(file);
  // The version comes first: a later one may keep its checksums in another way.
  refuseNewer(validated(header, await archive.json(PART_PATHS.header)).version);
  await archive.demandChecksums();
  const { version, particulars } = validated(header, await archive.json(PART_PATHS.header));
  const inputs = validated(z.looseObject({}), await archive.json(PART_PATHS.inputs));
  const description = readDescription({ ...inputs, particulars }, version);

  const unread = archive.paths.filter((path) => path.startsWith("inputs/"));
  const takeInput = (hash: string): Promise<Blob> => {
    const place = unread.findIndex((path) => archive.hashOf(path) === hash);
    if (place < 0) throw new ProjectError({ code: "otherInputs" });
    return archive.blob(unread.splice(place, 1)[0]);
  };
  const certificate = archive.paths.includes(PART_PATHS.certificate)
    ? await archive.blob(PART_PATHS.certificate)
    : null;
  const work = await assembleWork(description, takeInput, certificate);
  if (unread.length > 0) throw new ProjectError({ code: "added", part: unread[0] });
  return { archive, work, hashes: description.files.map(({ key }) => key) };
}
