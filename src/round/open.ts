import type { Edit } from "../analysis/whatIf/edit";
import type { SourceFile } from "../base/bytes";
import type { Answers } from "../import/answers";
import type { Correction } from "../import/corrections";
import type { TableReport } from "../import/reading";
import type { OnProgress } from "../base/progress";
import { statedRates } from "../ledger/ownCurrency";
import { provedShare } from "../models/outcome";
import type { Settings } from "../models/settings";
import { unpackProject, type UnpackedProject } from "../project/file/projectFile";
import { checkStatedPlan, statedPlanOf, statesPlan, type PlanFigures } from "../project/file/statedPlan";
import { issuedChoices } from "../project/issued";
import { ProjectError } from "../project/problems";
import { fixesLedger, SNAPSHOT_PARTS } from "../project/snapshot/snapshot";
import type { Work } from "../project/work";
import { isNetworkRun, type SolvedNetworkRun } from "../tables/bareNetwork";
import type { SolvedRun } from "../tables/run";
import type { Discrepancy } from "./discrepancy";
import { editionFacts, type EditionFacts } from "./editionFacts";
import { type LoadedInput, loadSaved } from "./load";
import { restorePlan } from "./plan";

/** What an auditor is told of a plan that has passed every check: all that stands between the files and the plan. */
export interface Verdict {
  readonly fingerprint: string;
  readonly formatVersion: number;
  readonly writtenBy: string | null;
  readonly figures: PlanFigures;
  /** Given where the plan is not proved the best. */
  readonly provedShare?: number;
  readonly files: readonly { readonly name: string; readonly sha256: string }[];
  readonly tables: readonly TableAccount[];
  /** See `statedRates`. */
  readonly rates: Readonly<Record<string, string>>;
  readonly answers: Answers;
  readonly settings: Settings;
  /** An edit is not `applied` if the ledger does not hold its subject. */
  readonly edits: readonly (Edit & { readonly applied: boolean; readonly missing?: number })[];
  /** One is not `applied` if the files no longer hold its debt. */
  readonly corrections: readonly (Correction & { readonly applied: boolean })[];
  readonly discrepancy: Discrepancy | null;
  readonly editions: readonly EditionFacts[];
  /** The plan is not the last edition, but was tried beside it. */
  readonly isWhatIf: boolean;
}

export type TableAccount = Pick<
  TableReport,
  | "name"
  | "file"
  | "kind"
  | "used"
  | "headers"
  | "columns"
  | "owner"
  | "accepted"
  | "setAside"
  | "rejected"
  | "total"
>;

export interface Opened {
  readonly work: Work;
  /** Null for a project that states no plan. */
  readonly verified: Verified | null;
}

export interface Verified {
  readonly verdict: Verdict;
  readonly loaded: LoadedInput;
  readonly run: SolvedRun | SolvedNetworkRun;
  readonly editions: readonly SolvedRun[];
}

/**
 * A file that states a plan opens only if that plan passes. With `checkIssued`, the same holds for the last edition
 * of a file that states none. Throws a `ProjectError`.
 */
export async function openProjectFile(
  file: SourceFile,
  onProgress: OnProgress,
  { checkIssued = false } = {},
): Promise<Opened> {
  const project = await unpackProject(file);
  const { work } = project;
  const isChecked = statesPlan(project) || (checkIssued && work.project.issued !== undefined);
  return { work, verified: isChecked ? await verify(project, onProgress) : null };
}

/**
 * The checksums show only that nothing was changed by accident, since anyone can compute new ones. So the plan is
 * audited and proved best against the saved ledger, and compared with every figure that the file states.
 */
async function verify(project: UnpackedProject, onProgress: OnProgress): Promise<Verified> {
  const { work, fingerprint, formatVersion, writtenBy, hashes } = project;
  const { snapshot } = work;
  const { sources, issued } = work.project;
  if (!fixesLedger(snapshot)) throw new ProjectError({ code: "missing", part: SNAPSHOT_PARTS.ledger });
  const loaded = await loadSaved(sources, snapshot, onProgress);
  onProgress("verifying", null);
  const saved = issued && !statesPlan(project) ? { ...issuedChoices(issued), issued } : work.project;
  const { run, editions } = await restorePlan(loaded, saved, snapshot);
  const stated = statedPlanOf(run);
  if (statesPlan(project)) await checkStatedPlan(project, stated);
  const ofLedger = isNetworkRun(run) ? null : run;
  const { settings, edits } = run;

  const verdict: Verdict = {
    fingerprint,
    formatVersion,
    writtenBy,
    figures: stated.figures,
    provedShare: provedShare(run.outcome.totals) ?? undefined,
    files: sources.files.map(({ name }, i) => ({ name, sha256: hashes[i] })),
    tables: loaded.report.tables.map(accountOf),
    answers: sources.answers,
    settings,
    edits: edits.map((edit, i) => {
      const missing = ofLedger?.effects.missing.at(i) ?? 0;
      return { ...edit, applied: ofLedger?.effects.applied.at(i) ?? false, ...(missing > 0 && { missing }) };
    }),
    corrections: (sources.answers.corrections ?? []).map((correction, i) => ({
      ...correction,
      applied: loaded.report.trail?.corrections.at(i)?.isApplied ?? true,
    })),
    rates: loaded.input.kind === "ledger" ? statedRates(loaded.input.ledger) : {},
    discrepancy: loaded.discrepancy,
    editions: editionFacts(issued, editions),
    isWhatIf: ofLedger?.standing?.isIssued === false,
  };
  return { verdict, loaded, run, editions };
}

function accountOf(table: TableReport): TableAccount {
  const { name, file, kind, used, headers, columns, owner, accepted, setAside, rejected, total } = table;
  return { name, file, kind, used, headers, columns, owner, accepted, setAside, rejected, total };
}
