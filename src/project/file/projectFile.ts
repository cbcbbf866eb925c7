import { z } from "zod";
import { pieces, readBytes, type SourceFile } from "../../base/bytes";
import { listZip } from "../../base/unzip";
import { ProjectError, validated } from "../problems";
import { SNAPSHOT_PARTS } from "../snapshot/snapshot";
import { V1_CERTIFICATE_PART } from "../v1/parts";
import {
  assembleWork,
  ATTACHMENT_KINDS,
  attachmentsOf,
  describeWork,
  readDescription,
  refuseNewer,
  WRITTEN_BY,
  type AttachmentKind,
  type Work,
} from "../work";
import { Archive } from "./archive";
import { ArchiveWriter, CHECKSUMS } from "./archiveWriter";

export const PROJECT_ENDING = ".scontra";

const HEADER = "scontra.json";
/** Names each input file and the ledger by its hash, so its own hash is a fingerprint of all that decides the plan. */
const INPUTS = "inputs.json";
/** Signatures and earlier rounds. They change no plan, and so stay out of the fingerprint. */
const RECORD = "record.json";
/** Scenarios, and what was asked about invitations and refusals. They too stay out of the fingerprint. */
const STUDIES = "studies.json";

const header = z.looseObject({
  format: z.literal("scontra"),
  version: z.int().min(1),
  writtenBy: z.string().max(100).optional(),
});
const CHUNK_BYTES = 1 << 20;

/** Recognised by its name or its content, so that a damaged or renamed one is not mistaken for a table. */
export async function isProjectFile(file: SourceFile): Promise<boolean> {
  if (file.name.toLowerCase().endsWith(PROJECT_ENDING)) return true;
  try {
    const start = new TextDecoder("latin1").decode(await readBytes(file, 0, 64));
    return start.startsWith("PK") && (start.includes(HEADER) || (await listZip(file)).has(HEADER));
  } catch {
    return false;
  }
}

export async function writeProject(work: Work): Promise<Blob> {
  const archive = new ArchiveWriter();
  await addWork(archive, work);
  return archive.finish();
}

/** Returns the fingerprint of the inputs. */
export async function addWork(archive: ArchiveWriter, work: Work): Promise<string> {
  const { project, particulars, snapshot } = work;
  const { version } = snapshot;
  const add = async (name: string, blob: Blob | null): Promise<string | undefined> =>
    blob ? archive.add(name, pieces({ name, blob }, CHUNK_BYTES)) : undefined;

  await archive.addJson(HEADER, { format: "scontra", version, writtenBy: WRITTEN_BY, particulars });
  const hashes = new Map<Blob, string>();
  const attachments = attachmentsOf(work);
  for (const kind of ATTACHMENT_KINDS) {
    for (const [i, blob] of attachments[kind].entries()) {
      const { name } = kind === "inputs" ? project.sources.files[i] : { name: `${kind}.columns` };
      hashes.set(
        blob,
        await archive.add(
          `${kind}/${i + 1}${kind === "inputs" ? plainExtension(name) : ".columns"}`,
          pieces({ name, blob }, CHUNK_BYTES),
        ),
      );
    }
  }
  const ledger = await add(SNAPSHOT_PARTS.ledger, snapshot.ledger);
  await add(certificatePart(version), snapshot.certificate);
  const { record, studies, ...inputs } = describeWork(work, (blob) => hashes.get(blob) ?? "");
  if (record) await archive.addJson(RECORD, record);
  if (studies) await archive.addJson(STUDIES, studies);
  return archive.addJson(INPUTS, { ...inputs, particulars: undefined, ledger });
}

/** A user's file name never becomes a path: only this is kept, so that the part opens by double click. */
function plainExtension(name: string): string {
  return /\.[a-z]{1,5}$/.exec(name.toLowerCase())?.[0] ?? "";
}

export function certificatePart(version: number): string {
  return version === 1 ? V1_CERTIFICATE_PART : SNAPSHOT_PARTS.certificate;
}

export interface UnpackedProject {
  readonly archive: Archive;
  readonly work: Work;
  readonly formatVersion: number;
  /** The release that wrote it. Version 1 did not say. */
  readonly writtenBy: string | null;
  readonly fingerprint: string;
  /** The SHA-256 of each of the project's files. */
  readonly hashes: readonly string[];
  /** The parts that do not belong to the saved work. */
  readonly otherParts: readonly string[];
}

export async function unpackProject(file: SourceFile): Promise<UnpackedProject> {
  const archive = await Archive.open(file);
  // The version comes first: a later one may keep its checksums in another way.
  refuseNewer(validated(header, await archive.json(HEADER)).version);
  await archive.requireChecksums();
  const { version, writtenBy = null, particulars } = validated(header, await archive.json(HEADER));
  const inputs = validated(z.looseObject({ ledger: z.string().optional() }), await archive.json(INPUTS));
  const ifThere = (part: string): unknown => (archive.paths.includes(part) ? archive.json(part) : undefined);
  const [record, studies] = [await ifThere(RECORD), await ifThere(STUDIES)];
  const description = readDescription({ ...inputs, particulars, record, studies }, version);

  if (description.files.length === 0) throw new ProjectError({ code: "invalid", place: "files" });
  const unread = new Set(archive.paths);
  for (const part of [HEADER, INPUTS, RECORD, STUDIES, CHECKSUMS]) unread.delete(part);
  const take = (part: string): Promise<Blob> | null => (unread.delete(part) ? archive.blob(part) : null);
  const takeAttachment = async (hash: string, kind: AttachmentKind): Promise<Blob> => {
    const part = [...unread].find((path) => path.startsWith(`${kind}/`) && archive.hashOf(path) === hash);
    const blob = await take(part ?? "");
    if (!blob) throw new ProjectError({ code: "otherInputs" });
    return blob;
  };

  // The fingerprint must decide the debts: nobody may swap the ledger, or have it ignored by claiming version 1.
  const ledger = version === 1 ? null : await take(SNAPSHOT_PARTS.ledger);
  if (inputs.ledger !== (ledger ? archive.hashOf(SNAPSHOT_PARTS.ledger) : undefined))
    throw new ProjectError({ code: "otherInputs" });
  const certificate = await take(certificatePart(version));
  const work = await assembleWork(description, takeAttachment, { version, ledger, certificate });

  const otherParts = [...unread];
  const stray = otherParts.find((path) => ATTACHMENT_KINDS.some((kind) => path.startsWith(`${kind}/`)));
  if (stray !== undefined) throw new ProjectError({ code: "added", part: stray });
  const hashes = description.files.map(({ key }) => key);
  return {
    archive,
    work,
    formatVersion: version,
    writtenBy,
    fingerprint: archive.hashOf(INPUTS),
    hashes,
    otherParts,
  };
}
