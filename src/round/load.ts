// From files and answers to a ledger: by reading the files, or as it was saved.
import { readFiles } from "../import/readFiles";
import type { Reading } from "../import/reading";
import type { OnProgress } from "../base/progress";
import type { Trail } from "../import/trail";
import type { Input } from "../ledger/ledger";
import type { Sources } from "../project/project";
import { fixesLedger, type Snapshot } from "../project/snapshot/snapshot";
import { decodeLedger, type ReadInput } from "../project/snapshot/storedLedger";
import { reportFrom } from "../project/snapshot/storedReport";
import { differsOnlyInDetails, findDiscrepancy, type Discrepancy } from "./discrepancy";

export interface LoadedInput extends ReadInput {
  /** How a saved ledger differs from its files as this release reads them. Null if it does not, or was just read. */
  readonly discrepancy: Discrepancy | null;
}

export type LoadResult = Exclude<Reading, { status: "read" }> | (LoadedInput & { readonly status: "read" });

/** Throws a `ProjectError` for a saved ledger that cannot be opened. */
export async function loadRound(
  sources: Sources,
  snapshot: Snapshot,
  onProgress: OnProgress,
): Promise<LoadResult> {
  if (!fixesLedger(snapshot)) return loadAfresh(sources, onProgress);
  return { status: "read", ...(await loadSaved(sources, snapshot, onProgress)) };
}

async function loadAfresh({ files, answers }: Sources, onProgress: OnProgress): Promise<LoadResult> {
  const reading = await readFiles(files, answers, onProgress);
  return reading.status === "read" ? { ...reading, discrepancy: null } : reading;
}

/**
 * The saved ledger is used, however the files are read today. Reading them again only tells the user of any
 * difference. The snapshot must be one that `fixesLedger`. Throws a `ProjectError`.
 */
export async function loadSaved(
  sources: Sources,
  snapshot: Snapshot,
  onProgress: OnProgress,
): Promise<LoadedInput> {
  const today = await loadAfresh(sources, onProgress);
  const saved = snapshot.ledger
    ? await decodeLedger(snapshot.ledger, sources.files)
    : await readAsVersion1(sources);
  if (today.status !== "read") return { ...saved, discrepancy: { code: "unreadable" } };
  let discrepancy = findDiscrepancy(saved, today);
  if (discrepancy && differsOnlyInDetails(saved, today)) discrepancy = { code: "newDetails" };
  // Today's report is the fuller one, and nobody can have forged it. A saved one holds no doubts.
  if (discrepancy) return { ...saved, report: { ...saved.report, doubts: today.report.doubts }, discrepancy };
  const { trail } = today.report;
  const report = {
    ...today.report,
    trail: trail && (haveSameRows(saved.input, today.input) ? trail : withoutRows(trail)),
  };
  return { input: saved.input, report, discrepancy };
}

/** The same debts may have been saved in another order. */
function haveSameRows(saved: Input, today: Input): boolean {
  if (saved.kind !== "ledger" || today.kind !== "ledger") return false;
  const [one, other] = [saved.ledger.debts, today.ledger.debts];
  const isSame = (name: "debtor" | "creditor" | "amount"): boolean =>
    one[name].every((value, row) => value === other[name][row]);
  return isSame("debtor") && isSame("creditor") && isSame("amount");
}

function withoutRows({ account, entries, corrections }: Trail): Trail {
  return {
    account,
    entries: { ...entries, debt: entries.debt.map(() => -1) },
    corrections: corrections.map(({ isApplied }) => ({ isApplied, debt: null })),
  };
}

async function readAsVersion1({ files, answers }: Sources): Promise<ReadInput> {
  const { readV1Files } = await import("../project/v1/reader/read");
  // Answers of that format name none of the later kinds of table.
  const { input, tables } = await readV1Files(files, answers as Parameters<typeof readV1Files>[1]);
  const { scale = null, currency = null } = input.kind === "ledger" ? input.ledger : {};
  return { input, report: { ...reportFrom(tables, files), unit: { scale, currency } } };
}
