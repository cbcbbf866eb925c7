import { z } from "zod";
import type { Edit } from "../analysis/whatIf/edit";
import type { Particulars } from "../export/particulars";
import { answersSchema } from "../import/answers";
import { parseUnits } from "../ledger/money";
import { MODELS, NEW_DEBT_RULES, type Settings } from "../models/settings";
import { ProjectError, validated } from "./problems";
import type { Project, InputFile } from "./project";

/** All that is kept of a round, in a project file and in the browser alike. */
export interface Work {
  readonly project: Project;
  readonly particulars: Particulars;
  /** Where several plans are equally good, this brings back the one that was shown, whatever a solver would pick. */
  readonly certificate: Blob | null;
}

/**
 * Step `i` turns a description of version `i + 1` into one of the next version. A change to the schemas below
 * needs a step here and new fixtures: see docs/project-format.md.
 */
const MIGRATIONS: readonly ((older: unknown) => unknown)[] = [];

export const FORMAT_VERSION = MIGRATIONS.length + 1;

const isDecimal = (text: string): boolean => parseUnits(text, 0) !== null;
const decimal = z.string().refine(isDecimal);

const settings = z.object({
  model: z.enum(MODELS).nullable(),
  pool: z.string().refine((text) => isDecimal(text.replace(/%$/, ""))),
  alpha: decimal,
  beta: decimal,
  loanCost: decimal,
  newDebts: z.enum(NEW_DEBT_RULES),
}) satisfies z.ZodType<Settings>;

const enterprise = z.object({ key: z.string(), taxId: z.string(), name: z.string() });
const debt = z.object({
  debtor: enterprise,
  creditor: enterprise,
  amount: decimal,
  id: z.string(),
  row: z.int().min(0),
});

const edit = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("leave-out-enterprise"), enterprise }),
  z.object({ kind: z.literal("credit-limit"), enterprise, value: decimal }),
  z.object({ kind: z.literal("leave-out-debt"), debt }),
  z.object({ kind: z.literal("debt-priority"), debt, value: decimal }),
]) satisfies z.ZodType<Edit>;

const particulars = z.object({
  title: z.string(),
  round: z.string(),
  date: z.string(),
  place: z.string(),
}) satisfies z.ZodType<Particulars>;

/** `key` says where the file's bytes are, in the terms of whatever holds them. */
const file = z.object({ name: z.string(), key: z.string(), fictional: z.boolean().optional() });

const description = z.object({
  files: z.array(file).min(1),
  answers: answersSchema,
  settings,
  edits: z.array(edit),
  particulars,
});

/** Work without its bytes: plain JSON. */
export type Description = z.infer<typeof description>;

export function describeWork({ project, particulars }: Work, keys: readonly string[]): Description {
  const { sources, settings, edits } = project;
  return {
    files: sources.files.map(({ name, fictional }, i) => ({ name, key: keys[i], fictional })),
    answers: sources.answers,
    settings,
    edits: [...edits],
    particulars,
  };
}

/** Reads a description that any release has written, and brings it up to date. */
export function readDescription(stored: unknown, version: number): Description {
  refuseNewer(version);
  const migrated = MIGRATIONS.slice(version - 1).reduce((older, step) => step(older), stored);
  return validated(description, migrated);
}

export function refuseNewer(version: number): void {
  if (version > FORMAT_VERSION) throw new ProjectError({ code: "newer", version, known: FORMAT_VERSION });
}

export async function assembleWork(
  { files: listed, answers, settings, edits, particulars }: Description,
  blobOf: (key: string) => Promise<Blob>,
  certificate: Blob | null,
): Promise<Work> {
  const files: InputFile[] = [];
  for (const { key, ...file } of listed) files.push({ ...file, blob: await blobOf(key) });
  return { project: { sources: { files, answers }, settings, edits }, particulars, certificate };
}
