import type { SourceFile } from "../base/bytes";
import { NO_ANSWERS } from "../import/answers";
import { membersOf } from "../import/files/members";
import { openMember } from "../import/files/openMember";
import type { RowDoubt } from "../import/doubts";
import type { OnProgress } from "../base/progress";
import { orRejected, type Rejected } from "../project/problems";
import type { Choices, Sources, Issued } from "../project/project";
import { fixesLedger, type Snapshot } from "../project/snapshot/snapshot";
import { restoreEditions } from "../round/editions";
import { loadRound, type Loaded, type Loading } from "../round/load";
import { holdsRemaindersOf } from "../round/ownRemainders";
import { restoreRun, solveRun, type Run, type SolvedRun } from "../round/run";
import { loadSample, type Sample, type SampleId } from "../samples/samples";
import type { Language } from "../wording/translator";
import { throttle } from "./progress";
import { doubtedRows, type DoubtedRow } from "./review/doubtedRows";
import type { Session } from "./session";
import { summarize, type RunSummary } from "./summary";

/** A loading without its input, which stays in the worker. */
export type ReadingSummary =
  | Exclude<Loading, { status: "read" }>
  | (Omit<Loaded, "input"> & {
      readonly status: "read";
      /** Whether a plan may be made: no doubt is open, or the ledger is a saved one. */
      readonly isUsable: boolean;
    });

export interface RunRequest extends Choices {
  readonly id: number;
  /** The run on the screen, which changes are measured from. */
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
  ): Promise<ReadingSummary | Rejected> {
    return orRejected(async () => {
      const loading = await loadRound(sources, snapshot, throttle(onProgress));
      if (loading.status !== "read") return loading;
      const { report, discrepancy } = loading;
      const isUsable = report.doubts.length === 0 || fixesLedger(snapshot);
      if (load && isUsable) this.session.load(loading);
      return { status: "read", report, discrepancy, isUsable };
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

  solve(request: RunRequest, onProgress: OnProgress): Promise<RunSummary | Rejected> {
    return this.advance(request, (loaded, editions) =>
      solveRun(loaded, request, throttle(onProgress), editions),
    );
  }

  /** Brings back a saved plan, and never another. */
  restore(request: RunRequest, snapshot: Snapshot): Promise<RunSummary | Rejected> {
    return this.advance(request, (loaded, editions) => restoreRun(loaded, request, snapshot, editions));
  }

  /** Shows the present run under labels, or under its own names again. */
  relabel(id: number, labels: Language | null): RunSummary {
    const { shown } = this.session;
    this.session.renumber(id);
    shown.label(labels);
    return summarize(id, shown);
  }

  private advance(
    { id, shownId, issued, labels = null }: RunRequest,
    next: (loaded: Loaded, editions: readonly SolvedRun[]) => Run | Promise<Run>,
  ): Promise<RunSummary | Rejected> {
    const { session } = this;
    return orRejected(async () => {
      await session.advance(id, shownId, async () => {
        session.editions = await restoreEditions(session.loaded, issued, session.editions);
        return next(session.loaded, session.editions);
      });
      return this.relabel(id, labels);
    });
  }
}
