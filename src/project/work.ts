import { z } from "zod";
import { version as SCONTRA_VERSION } from "../../package.json";
import { purchaseIn } from "../analysis/whatIf/edit";
import { NO_PARTICULARS, type Particulars, TRANSPORT_PAYERS } from "../export/particulars";
import { answersSchema } from "../import/answers";
import { parseIsoDate, UNCLEAR_DAY } from "../ledger/dates";
import { SCALES } from "../ledger/money";
import { GOALS } from "../models/amendment";
import { decimal, edit, settings, withdrawal } from "./choicesSchema";
import { ProjectError, validated } from "./problems";
import type { InputFile, Project, Edition } from "./project";
import { isBlank, NO_RECORD, type PastRound, type RoundRecord } from "./record";
import { FORMAT_VERSION, NO_SNAPSHOT, SNAPSHOT_PARTS, type Snapshot } from "./snapshot/snapshot";
import { NO_STUDIES, type Studies, studiesSchema } from "./studies";
import { upgradeDescription, upgradeSnapshot } from "./upgrade";

/** All that is saved of a round, in a project file and in the browser alike. */
export interface Work {
  readonly project: Project;
  readonly particulars: Particulars;
  readonly record: RoundRecord;
  readonly studies: Studies;
  readonly snapshot: Snapshot;
}

/** The release that saves work names itself in it. */
export const WRITTEN_BY = SCONTRA_VERSION;

const day = z.string().refine((text) => parseIsoDate(text) !== UNCLEAR_DAY);

/** Here and below, a key stands for each blob. */
const edition = z.object({
  certificate: z.string(),
  date: day,
  goal: z.enum(GOALS).nullable(),
  withdrawn: z.array(withdrawal),
});
const issued = z.object({
  settings,
  edits: z.array(edit).refine((edits) => !purchaseIn(edits)),
  editions: z
    .array(edition)
    .min(1)
    .refine((all) =>
      all.every(({ goal, withdrawn }, i) => (i === 0 ? !goal && withdrawn.length === 0 : goal)),
    ),
});

const signedDecimal = z.string().regex(/^-?\d+(\.\d+)?$/);
const enterprises = z.array(z.int().min(0));
const record = z.object({
  signatures: z.object({ signed: z.array(enterprises), refused: enterprises }),
  closed: day,
  series: z.array(
    z.object({
      name: z.string(),
      closed: day,
      editions: z.int().min(1),
      scale: z.enum(SCALES).nullable(),
      currency: z.string().nullable(),
      total: decimal,
      cleared: signedDecimal,
      borrowed: decimal,
      byEnterprise: z.string(),
    }),
  ),
});

const optionalText = z.string().default("");

const particulars = z.object({
  title: z.string(),
  round: z.string(),
  date: z.string(),
  place: z.string(),
  effective: optionalText,
  deliveryDate: optionalText,
  transportPayer: z.enum(TRANSPORT_PAYERS).default(NO_PARTICULARS.transportPayer),
  organiser: optionalText,
  lender: optionalText,
  currency: optionalText,
  draft: z.boolean().default(NO_PARTICULARS.draft),
  listAll: z.boolean().default(NO_PARTICULARS.listAll),
  printedColumns: z.array(z.string()).readonly().default([]),
  groupBy: optionalText,
  clauses: z
    .object({ setOff: optionalText, barter: optionalText, redistribution: optionalText })
    .prefault({}),
  accounts: z
    .object({ payables: optionalText, receivables: optionalText, loans: optionalText, bank: optionalText })
    .prefault({}),
}) satisfies z.ZodType<Particulars>;

/** `key` says where the file's bytes are, in the terms of whatever holds them. */
const file = z.object({ name: z.string(), key: z.string(), fictional: z.boolean().optional() });

/** One schema reads every version, so whatever is added to it needs a default. */
const description = z.object({
  files: z.array(file),
  answers: answersSchema,
  settings,
  edits: z.array(edit),
  issued: issued.optional(),
  particulars,
  record: record.optional(),
  studies: studiesSchema.optional(),
});

/** Work without its bytes: plain JSON. */
export type Description = z.infer<typeof description>;

/** The kinds of blob that a description names. A project file has a folder for each. */
export const ATTACHMENT_KINDS = ["inputs", "editions", "series"] as const;
export type AttachmentKind = (typeof ATTACHMENT_KINDS)[number];

export function attachmentsOf({ project, record }: Work): Record<AttachmentKind, Blob[]> {
  return {
    inputs: project.sources.files.map(({ blob }) => blob),
    editions: project.issued?.editions.map(({ certificate }) => certificate) ?? [],
    series: record.series.map(({ byEnterprise }) => byEnterprise),
  };
}

export function describeWork(
  { project, particulars, record, studies }: Work,
  keyOf: (blob: Blob) => string,
): Description {
  const { sources, settings, edits, issued } = project;
  // The schema puts the keys in one order, whoever made the objects. That order affects the fingerprint.
  return description.parse({
    files: sources.files.map(({ name, fictional, blob }) => ({ name, key: keyOf(blob), fictional })),
    answers: sources.answers,
    settings,
    edits,
    issued: issued && {
      ...issued,
      editions: issued.editions.map((each) => ({ ...each, certificate: keyOf(each.certificate) })),
    },
    particulars,
    record: isBlank(record)
      ? undefined
      : {
          ...record,
          series: record.series.map((past) => ({ ...past, byEnterprise: keyOf(past.byEnterprise) })),
        },
    studies: studies === NO_STUDIES ? undefined : studies,
  });
}

export function readDescription(stored: unknown, version: number): Description {
  refuseNewer(version);
  return upgradeDescription(validated(description, stored), version);
}

export function refuseNewer(version: number): void {
  if (version > FORMAT_VERSION) throw new ProjectError({ code: "newer", version, known: FORMAT_VERSION });
}

export async function assembleWork(
  { files: listed, answers, settings, edits, issued, particulars, record, studies = NO_STUDIES }: Description,
  blobOf: (key: string, kind: AttachmentKind) => Promise<Blob>,
  snapshot: Snapshot,
): Promise<Work> {
  const files: InputFile[] = [];
  for (const { key, ...file } of listed) files.push({ ...file, blob: await blobOf(key, "inputs") });
  const editions: Edition[] = [];
  for (const each of issued?.editions ?? [])
    editions.push({ ...each, certificate: await blobOf(each.certificate, "editions") });
  const series: PastRound[] = [];
  for (const past of record?.series ?? [])
    series.push({ ...past, byEnterprise: await blobOf(past.byEnterprise, "series") });
  // Editions are plans of one ledger, and reading the files again could give another.
  if (issued && !snapshot.ledger) throw new ProjectError({ code: "missing", part: SNAPSHOT_PARTS.ledger });
  return {
    project: {
      sources: { files, answers },
      settings,
      edits,
      ...(issued && { issued: { ...issued, editions } }),
    },
    particulars,
    record: record ? { ...record, series } : NO_RECORD,
    studies,
    snapshot: upgradeSnapshot(snapshot),
  };
}

/** Work that has been neither read nor issued. */
export function freshWork(
  { sources, settings, edits }: Project,
  particulars = NO_PARTICULARS,
  series = NO_RECORD.series,
  studies = NO_STUDIES,
): Work {
  return {
    project: { sources, settings, edits },
    particulars,
    record: { ...NO_RECORD, series },
    studies,
    snapshot: NO_SNAPSHOT,
  };
}
