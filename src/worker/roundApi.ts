import type { SourceFile } from "../base/bytes";
import { NO_ANSWERS } from "../import/answers";
import { membersOf } from "../import/files/members";
import { openMember } from "../import/files/openMember";
import type { RowDoubt } from "../import/doubts";
import type { OnProgress } from "../base/progress";
import { orRejected, type Rejected } from "../project/problems";
import type { Choices, Sources, Issued } from "../project/project";
import { fixesLedger, type Snapshot } from "../project/snapshot/snapshot";
import { isSameChoice } from "../project/studies";
import { type LoadedInput, type LoadResult, loadRound } from "../round/load";
import { holdsRemaindersOf } from "../round/ownRemainders";
import { solveOrRestore } from "../round/plan";
import { loadSample, type Sample, type SampleId } from "../samples/samples";
import { isNetworkRun } from "../tables/bareNetwork";
import type { Language } from "../wording/translator";
import { throttle } from "./progress";
import { doubtedRows, type DoubtedRow } from "./review/doubtedRows";
import type { Session } from "./session";
import { summarize, type RunSummary, summarizeNetwork } from "./summary";
import { withoutEntries } from "./trail/withoutEntries";

/** A loading without its input, which stays in the worker. */
export type LoadSummary =
  | Exclude<LoadResult, { status: "read" }>
  | (Omit<LoadedInput, "input"> & {
      readonly status: "read";
      /** Whether a plan may be made: no doubt is open, or the ledger is a saved one. */
      readonly isUsable: boolean;
    });

/** A `preview` is kept in case the user loads it, and a `trial` is only reported. */
export type ReadingPurpose = "load" | "preview" | "trial";

export interface RunRequest extends Choices {
  readonly id: number;
  /** The run on the screen. A what-if may be measured from it. */
  readonly shownId: number | null;
  readonly issued?: Issued;
  /** The language of the labels that are to stand in place of names. */
  readonly labels?: Language | null;
}

/** Reading and solving: the long work. */
export class RoundApi {
  constructor(private readonly session: Session) {}

  sample(id: SampleId, language: Language): Sample {
    return loadSample(id, language);
  }

  /** Only a usable reading is loaded, or kept as the candidate. */
  read(
    sources: Sources,
    snapshot: Snapshot,
    purpose: ReadingPurpose,
    onProgress: OnProgress,
  ): Promise<LoadSummary | Rejected> {
    return orRejected(async () => {
      const { session } = this;
      session.candidate = null;
      const loading = await loadRound(sources, snapshot, throttle(onProgress));
      if (loading.status !== "read") return loading;
      const isUsable = loading.report.doubts.length === 0 || fixesLedger(snapshot);
      if (isUsable && purpose === "load") session.load(loading);
      if (isUsable && purpose === "preview") session.candidate = loading;
      return summarizeLoading(loading, isUsable);
    });
  }

  /** Null if there is no candidate, as after any other reading. */
  loadCandidate(): LoadSummary | null {
    const { candidate } = this.session;
    if (!candidate) return null;
    this.session.load(candidate);
    return summarizeLoading(candidate, true);
  }

  dropCandidate(): void {
    this.session.candidate = null;
  }

  /** The name of the first file that holds the loaded round's own remainders. */
  async findRemainders(files: readonly SourceFile[]): Promise<string | null> {
    const { input } = this.session.loaded;
    for (const file of files)
      if (input.kind === "ledger" && (await holdsRemaindersOf(input.ledger, file))) return file.name;
    return null;
  }

  /** The sheets and the files of a zip that these hold. No row is read. */
  async sheetsOf(files: readonly SourceFile[]): Promise<(string | null)[]> {
    const sheets: (string | null)[] = [];
    for (const member of await membersOf(files)) {
      const opened = await openMember(member, NO_ANSWERS);
      sheets.push(...(Array.isArray(opened) ? opened.map(({ sheet }) => sheet) : [member.path]));
    }
    return sheets;
  }

  doubtedRows(sources: Sources, doubt: RowDoubt): Promise<DoubtedRow[]> {
    return doubtedRows(sources, doubt);
  }

  /** Where the snapshot holds a plan, brings that one back, and never another. */
  solve(request: RunRequest, snapshot: Snapshot, onProgress: OnProgress): Promise<RunSummary | Rejected> {
    const { session } = this;
    const { id, shownId, labels = null } = request;
    return orRejected(async () => {
      await session.advance(id, shownId, async (unedited) =>
        unedited && !request.issued && !snapshot.certificate && isSameChoice(unedited, request)
          ? { run: unedited, editions: [] }
          : solveOrRestore(session.loaded, request, snapshot, throttle(onProgress), session.editions),
      );
      return this.relabel(id, labels);
    });
  }

  /** Shows the present run under labels, or under its own names again. */
  relabel(id: number, labels: Language | null): RunSummary {
    const { shown, present } = this.session;
    this.session.renumber(id);
    shown.label(labels);
    return isNetworkRun(present) ? summarizeNetwork(id, present, shown.isAnonymous) : summarize(id, shown);
  }
}

function summarizeLoading({ report, discrepancy }: LoadedInput, isUsable: boolean): LoadSummary {
  return { status: "read", report: withoutEntries(report), discrepancy, isUsable };
}
