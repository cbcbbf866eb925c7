import { applyEdits, NO_EFFECTS } from "../analysis/whatIf/applyEdits";
import type { Edit } from "../analysis/whatIf/edit";
import { readFiles } from "../import/readFiles";
import type { Reading, Report } from "../import/reading";
import type { Input } from "../ledger/input";
import type { OnProgress } from "../ledger/progress";
import type { Settings } from "../models/settings";
import { solve } from "../models/solve";
import type { Sources } from "../project/project";
import { loadSample, type Sample, type SampleId } from "../samples/samples";
import type { Language } from "../wording/translator";
import type { Round, Session } from "./session";
import { summarize, type RoundSummary } from "./summary";

/** A reading without its input, which stays in the worker. */
export type ReadingSummary =
  Exclude<Reading, { status: "read" }> | { readonly status: "read"; readonly report: Report };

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
    const reading = await readFiles(files, answers, sparingly(onProgress));
    if (reading.status !== "read") return reading;
    if (load) this.session.load(reading);
    return { status: "read", report: reading.report };
  }

  solve({ id, shownId, settings, edits }: SolveRequest, onProgress: OnProgress): RoundSummary {
    const round = this.session.advance(shownId, () => {
      const edited = edit(this.session.loaded.input, edits);
      return { id, settings, ...edited, outcome: solve(edited.input, settings, sparingly(onProgress)) };
    });
    return summarize(round, this.session.previous);
  }
}

function edit(input: Input, edits: readonly Edit[]): Pick<Round, "input" | "keptDebts" | "effects"> {
  if (input.kind === "network") return { input, keptDebts: null, effects: NO_EFFECTS };
  const { ledger, ...rest } = applyEdits(input.ledger, edits);
  return { input: { kind: "ledger", ledger }, ...rest };
}

const PROGRESS_INTERVAL_MS = 100;

/** Passes on each new stage, and no more steps within a stage than an eye can follow. */
function sparingly(onProgress: OnProgress): OnProgress {
  let last = { stage: "", time: 0 };
  return (stage, done) => {
    const time = performance.now();
    if (stage === last.stage && time - last.time < PROGRESS_INTERVAL_MS) return;
    last = { stage, time };
    onProgress(stage, done);
  };
}
