import type { Edit } from "../analysis/whatIf/edit";
import { readFiles } from "../import/readFiles";
import type { Reading, ReadingReport } from "../import/reading";
import type { Input } from "../ledger/input";
import type { OnProgress } from "../ledger/progress";
import type { Outcome } from "../models/outcome";
import type { Settings } from "../models/settings";
import { checkCertificate, solve } from "../models/solve";
import { decodeCertificate } from "../project/certificate";
import { editedInput } from "../project/editedInput";
import type { Sources } from "../project/project";
import { loadSample, type Sample, type SampleId } from "../samples/samples";
import type { Language } from "../wording/translator";
import { throttle } from "./progress";
import type { Session } from "./session";
import { summarize, type RunSummary } from "./summary";

/** A reading without its input, which stays in the worker. */
export type ReadingSummary =
  Exclude<Reading, { status: "read" }> | { readonly status: "read"; readonly report: ReadingReport };

export interface SolveRequest {
  readonly id: number;
  /** The round on the screen, which changes are measured from. */
  readonly shownId: number | null;
  readonly settings: Settings;
  readonly edits: readonly Edit[];
}

/** Reading and solving: the long work. */
export class RoundApi {
  constructor(private readonly session: Session) {}

  sample(id: SampleId, language: Language): Sample {
    return loadSample(id, language);
  }

  /** The loaded data is replaced only by files that read without a question, and only if `load` is set. */
  async read({ files, answers }: Sources, load: boolean, onProgress: OnProgress): Promise<ReadingSummary> {
    const reading = await readFiles(files, answers, throttle(onProgress));
    if (reading.status !== "read") return reading;
    if (load) this.session.load(reading);
    return { status: "read", report: reading.report };
  }

  solve(request: SolveRequest, onProgress: OnProgress): RunSummary {
    return this.advance(request, (input) => solve(input, request.settings, throttle(onProgress)));
  }

  /** Brings back a saved plan without solving. Null when the certificate proves no plan of this round. */
  async restore(request: SolveRequest, saved: Blob): Promise<RunSummary | null> {
    const certificate = await decodeCertificate(saved);
    if (!certificate) return null;
    const summary = this.advance(request, (input) => checkCertificate(input, request.settings, certificate));
    return summary.outcome.status === "optimal" ? summary : null;
  }

  private advance(
    { id, shownId, settings, edits }: SolveRequest,
    find: (input: Input) => Outcome,
  ): RunSummary {
    const round = this.session.advance(shownId, () => {
      const edited = editedInput(this.session.loaded.input, edits);
      return { id, settings, ...edited, outcome: find(edited.input) };
    });
    return summarize(round, this.session.previous);
  }
}
