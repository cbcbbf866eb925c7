import type { SourceFile } from "../base/bytes";
import { NO_ANSWERS } from "../import/answers";
import { membersOf } from "../import/files/members";
import { openMember } from "../import/files/openMember";
import type { RowDoubt } from "../import/doubts";
import type { OnProgress } from "../base/progress";
import { orRejected, type Rejected } from "../project/problems";
import type { Choices, Sources, Issued } from "../project/project";
import { fixesLedger, type Snapshot } from "../project/snapshot/snapshot";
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

  /** The loaded data is replaced only by a usable reading, and only if `load` is set. */
  read(
    sources: Sources,
    snapshot: Snapshot,
    load: boolean,
    onProgress: OnProgress,
  ): Promise<LoadSummary | Rejected> {
    return orRejected(async () => {
      const loading = await loadRound(sources, snapshot, throttle(onProgress));
      if (loading.status !== "read") return loading;
      const { report, discrepancy } = loading;
      const isUsable = report.doubts.length === 0 || fixesLedger(snapshot);
      if (load && isUsable) this.session.load(loading);
      return { status: "read", report: withoutEntries(report), discrepancy, isUsable };
    });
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
      await session.advance(id, shownId, () =>
        solveOrRestore(session.loaded, request, snapshot, throttle(onProgress), session.editions),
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
