import { z } from "zod";
import { csvChunks } from "../../export/csv";
import { resultTables } from "../../export/resultTables";
import type { Table } from "../../export/table";
import { readFiles } from "../../import/readFiles";
import type { Input } from "../../ledger/input";
import { formatUnits } from "../../ledger/money";
import { outOfMemory } from "../../ledger/outOfMemory";
import type { OnProgress } from "../../ledger/progress";
import type { Solved } from "../../models/outcome";
import { MODELS } from "../../models/settings";
import { checkCertificate } from "../../models/solve";
import { decodeCertificate, encodeCertificate } from "../certificate";
import { editedInput } from "../editedInput";
import { ProjectError, validated } from "../problems";
import type { Work } from "../work";
import type { Archive } from "./archive";
import { ArchiveWriter, CHECKSUMS } from "./archiveWriter";
import { addWork, PART_PATHS, type UnpackedProject } from "./projectFile";

const PLAN = "plan.json";

const figuresSchema = z.strictObject({
  model: z.enum(MODELS),
  currency: z.string().nullable(),
  total: z.string(),
  cleared: z.string(),
  remaining: z.string(),
  borrowed: z.string(),
  barter: z.string(),
  transportCost: z.string(),
  objective: z.string(),
});
const planSchema = z.strictObject({ fingerprint: z.string(), figures: figuresSchema });

/** Amounts are exact decimal text. */
export type Figures = z.infer<typeof figuresSchema>;

/** What an auditor is told of a plan that has passed every check. */
export interface Attestation {
  readonly fingerprint: string;
  readonly files: readonly { readonly name: string; readonly sha256: string }[];
  /** How many what-if edits set the plan's ledger apart from those files. */
  readonly edits: number;
  readonly figures: Figures;
}

/** A project file that also states its plan. `input` is what was solved: the files with the edits applied. */
export async function writeCertifiedPlan(
  work: Omit<Work, "certificate">,
  input: Input,
  solved: Solved,
): Promise<{ blob: Blob; fingerprint: string }> {
  const archive = new ArchiveWriter();
  const fingerprint = await addWork(archive, { ...work, certificate: encodeCertificate(solved.certificate) });
  await archive.addJson(PLAN, { fingerprint, figures: figuresOf(input, solved) });
  for (const table of resultTables(input, solved)) await archive.add(pathOf(table), csvChunks(table));
  return { blob: await archive.finish(), fingerprint };
}

export function isCertified({ archive }: UnpackedProject): boolean {
  return archive.paths.some((path) => path === PLAN || path.startsWith("plan/"));
}

/**
 * Checks a certified plan without solving. The checksums show only that nothing was changed by accident, since
 * anyone can compute new ones. So the plan is rebuilt from the inputs and the certificate, proved best, and
 * compared with every figure that the file states.
 */
export async function verifyPlan(
  project: UnpackedProject,
  onProgress: OnProgress,
): Promise<{ attestation: Attestation; input: Input; solved: Solved }> {
  const { archive, work, hashes } = project;
  if (!isCertified(project)) throw new ProjectError({ code: "notCertified" });
  const { fingerprint, figures } = validated(planSchema, await archive.json(PLAN));
  if (fingerprint !== archive.hashOf(PART_PATHS.inputs)) throw new ProjectError({ code: "otherInputs" });

  const { input, solved } = await rebuild(work, onProgress);
  compareFigures(figures, figuresOf(input, solved));
  const tables = resultTables(input, solved);
  const checked = [CHECKSUMS, PLAN, ...Object.values(PART_PATHS), ...tables.map(pathOf)];
  const stray = archive.paths.find((path) => !checked.includes(path) && !path.startsWith("inputs/"));
  if (stray !== undefined) throw new ProjectError({ code: "added", part: stray });
  for (const table of tables) await compareTable(archive, table);

  const files = work.project.sources.files.map(({ name }, i) => ({ name, sha256: hashes[i] }));
  return { attestation: { fingerprint, files, edits: work.project.edits.length, figures }, input, solved };
}

async function rebuild(work: Work, onProgress: OnProgress): Promise<{ input: Input; solved: Solved }> {
  const { sources, settings, edits } = work.project;
  const certificate = work.certificate && (await decodeCertificate(work.certificate));
  if (!certificate)
    throw new ProjectError({ code: work.certificate ? "altered" : "missing", part: PART_PATHS.certificate });
  const reading = await readFiles(sources.files, sources.answers, onProgress);
  if (reading.status !== "read") throw new ProjectError({ code: "unreadableInputs" });

  onProgress("verifying", null);
  const { input } = editedInput(reading.input, edits);
  const outcome = checkCertificate(input, settings, certificate);
  if (outcome.status === "optimal") return { input, solved: outcome };
  const { problem } = outcome;
  // Want of memory says nothing against the plan.
  if (problem.code === "out-of-memory") throw outOfMemory();
  throw new ProjectError({ code: "unproved", detail: "detail" in problem ? problem.detail : problem.code });
}

function figuresOf(input: Input, { model, totals }: Solved): Figures {
  const { decimals, currency } = input.kind === "ledger" ? input.ledger : { decimals: 0, currency: null };
  return {
    model,
    currency,
    total: formatUnits(totals.total, decimals),
    cleared: formatUnits(totals.cleared, decimals),
    remaining: formatUnits(totals.remaining, decimals),
    borrowed: formatUnits(totals.borrowed, decimals),
    barter: formatUnits(totals.barter, decimals),
    transportCost: totals.transportCost,
    objective: totals.objective,
  };
}

function compareFigures(stated: Figures, actual: Figures): void {
  const figure = figuresSchema.keyof().options.find((name) => stated[name] !== actual[name]);
  if (!figure) return;
  throw new ProjectError({
    code: "wrongFigure",
    figure,
    stated: stated[figure] ?? "–",
    actual: actual[figure] ?? "–",
  });
}

const LINE_FEED = 10;

async function compareTable(archive: Archive, table: Table): Promise<void> {
  const part = pathOf(table);
  const chunks = csvChunks(table);
  const encoder = new TextEncoder();
  let [actual, at, line] = [new Uint8Array(), 0, 1];
  const hasMore = (): boolean => {
    while (at === actual.length) {
      const chunk = chunks.next();
      if (chunk.done) return false;
      [actual, at] = [encoder.encode(chunk.value), 0];
    }
    return true;
  };
  for await (const stated of archive.read(part)) {
    for (let i = 0; i < stated.length; i++) {
      if (!hasMore() || stated[i] !== actual[at++])
        throw new ProjectError({ code: "wrongTable", part, line });
      if (stated[i] === LINE_FEED) line++;
    }
  }
  if (hasMore()) throw new ProjectError({ code: "wrongTable", part, line });
}

function pathOf({ name }: Table): string {
  return `plan/${name}.csv`;
}
