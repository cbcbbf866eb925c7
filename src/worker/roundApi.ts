import type { OnProgress } from "../ledger/progress";
import { orRejected, type Rejected } from "../project/problems";
import type { Sources } from "../project/project";
import type { Snapshot } from "../project/snapshot/snapshot";
import { loadRound, type Loaded, type Loading } from "../round/load";
import { restoreRun, solveRun, type Choices, type Run } from "../round/run";
import { loadSample, type Sample, type SampleId } from "../samples/samples";
import type { Language } from "../wording/translator";
import { throttle } from "./progress";
import type { Session } from "./session";
import { summarize, type RunSummary } from "./summary";

/** A loading without its input, which stays in the worker. */
export type ReadingSummary =
  Exclude<Loading, { status: "read" }> | (Omit<Loaded, "input"> & { readonly status: "read" });

export interface RunRequest extends Choices {
  readonly id: number;
  /** The run on the screen, which changes are measured from. */
  readonly shownId: number | null;
}

/** Reading and solving: the long work. */
export class RoundApi {
  constructor(private readonly session: Session) {}

  sample(id: SampleId, language: Language): Sample {
    return loadSample(id, language);
  }

  /** The loaded data is replaced only by files that read without a question, and only if `load` is set. */
  read(
    sources: Sources,
    snapshot: Snapshot,
    load: boolean,
    onProgress: OnProgress,
  ): Promise<ReadingSummary | Rejected> {
    return orRejected(async () => {
      const loading = await loadRound(sources, snapshot, throttle(onProgress));
      if (loading.status !== "read") return loading;
      if (load) this.session.load(loading);
      return { status: "read", report: loading.report, discrepancy: loading.discrepancy };
    });
  }

  solve(request: RunRequest, onProgress: OnProgress): Promise<RunSummary> {
    return this.advance(request, () => solveRun(this.session.loaded, request, throttle(onProgress)));
  }

  /** Brings back a saved plan, and never another. */
  restore(request: RunRequest, snapshot: Snapshot): Promise<RunSummary | Rejected> {
    return orRejected(() => this.advance(request, () => restoreRun(this.session.loaded, request, snapshot)));
  }

  private async advance({ id, shownId }: RunRequest, next: () => Run | Promise<Run>): Promise<RunSummary> {
    return summarize(id, await this.session.advance(id, shownId, next), this.session.previous);
  }
}
