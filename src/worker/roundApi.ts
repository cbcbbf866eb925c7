import type { OnProgress } from "../ledger/progress";
import { orRejected, type Rejected } from "../project/problems";
import type { Sources } from "../project/project";
import type { Snapshot } from "../project/snapshot/snapshot";
import { loadRound, type Loaded, type Loading } from "../round/load";
import { runRound, type Choices } from "../round/run";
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

  /** Brings back the snapshot's plan, if it has one, and otherwise solves. */
  run(request: RunRequest, snapshot: Snapshot, onProgress: OnProgress): Promise<RunSummary | Rejected> {
    const { session } = this;
    return orRejected(async () => {
      const run = await session.advance(request.id, request.shownId, () =>
        runRound(session.loaded, request, snapshot, throttle(onProgress)),
      );
      return summarize(request.id, run, session.previous);
    });
  }
}
