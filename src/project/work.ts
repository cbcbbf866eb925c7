import { z } from "zod";
import { version as SCONTRA_VERSION } from "../../package.json";
import type { Edit } from "../analysis/whatIf/edit";
import { NO_PARTICULARS, type Particulars } from "../export/particulars";
import { answersSchema } from "../import/answers";
import { parseUnits } from "../ledger/money";
import { MODEL_NAMES } from "../models/model";
import { isValidSetting, SETTING_NAMES, SETTINGS, type Setting, type Settings } from "../models/settings";
import { ProjectError, validated } from "./problems";
import type { InputFile, Project } from "./project";
import { FORMAT_VERSION, type Snapshot } from "./snapshot/snapshot";

/** All that is saved of a round, in a project file and in the browser alike. */
export interface Work {
  readonly project: Project;
  readonly particulars: Particulars;
  readonly snapshot: Snapshot;
}

/** The release that saves work names itself in it. */
export const WRITTEN_BY = SCONTRA_VERSION;

const decimal = z.string().refine((text) => parseUnits(text, 0) !== null);

/** A number that a model refuses is saved all the same, for the user to correct. */
function settingSchema(name: Setting): z.ZodType<string> {
  return SETTINGS[name].type === "rate" ? decimal : z.string().refine((text) => isValidSetting(name, text));
}

const settings = z.object({
  model: z.enum(MODEL_NAMES).nullable(),
  ...Object.fromEntries(
    SETTING_NAMES.map((name) => [name, settingSchema(name).default(SETTINGS[name].default)]),
  ),
}) as unknown as z.ZodType<Settings>;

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

const optionalText = z.string().default("");

const particulars = z.object({
  title: z.string(),
  round: z.string(),
  date: z.string(),
  place: z.string(),
  effective: optionalText,
  organiser: optionalText,
  lender: optionalText,
  currency: optionalText,
  draft: z.boolean().default(NO_PARTICULARS.draft),
  listAll: z.boolean().default(NO_PARTICULARS.listAll),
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
  const files = sources.files.map(({ name, fictional }, i) => ({ name, key: keys[i], fictional }));
  // The schema puts the keys in one order, whoever made the objects. That order affects the fingerprint.
  return description.parse({ files, answers: sources.answers, settings, edits, particulars });
}

export function readDescription(stored: unknown, version: number): Description {
  refuseNewer(version);
  return validated(description, stored);
}

export function refuseNewer(version: number): void {
  if (version > FORMAT_VERSION) throw new ProjectError({ code: "newer", version, known: FORMAT_VERSION });
}

export async function assembleWork(
  { files: listed, answers, settings, edits, particulars }: Description,
  blobOf: (key: string) => Promise<Blob>,
  snapshot: Snapshot,
): Promise<Work> {
  const files: InputFile[] = [];
  for (const { key, ...file } of listed) files.push({ ...file, blob: await blobOf(key) });
  return { project: { sources: { files, answers }, settings, edits }, particulars, snapshot };
}
