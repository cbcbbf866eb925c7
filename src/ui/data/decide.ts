import type { ReadingReport } from "../../import/reading";
import { withDecisions, withoutDecisions, type PairDecision } from "../../project/merges";
import { latestSources, offerSources } from "../state/files";

/** Merges pairs, or keeps them apart. It changes the data, so an issued round asks first. */
export function decidePairs(decisions: readonly PairDecision[]): void {
  const { files, answers } = latestSources();
  offerSources({ files, answers: withDecisions(answers, decisions) });
}

export function undoDecisions(decisions: readonly PairDecision[], report: ReadingReport): void {
  const { files, answers } = latestSources();
  offerSources({ files, answers: withoutDecisions(answers, report, decisions) });
}
