// Corrections are among the answers, so each change reads the files again, and an issued round refuses it.
import type { Correction } from "../../import/corrections";
import type { Draft, DraftFault } from "../../worker/trail/applyDraft";
import type { DebtPlace } from "../../worker/trail/debtAt";
import { ask } from "../state/driver";
import { latestSources, offerSources } from "../state/files";
import { useProject } from "../state/project";

export function loadedCorrections(): readonly Correction[] {
  return useProject.getState().sources.answers.corrections ?? [];
}

/** Corrects the debt at `place`, or with null adds one. It changes nothing if the draft has a fault. */
export async function submitDraft(place: DebtPlace | null, draft: Draft): Promise<DraftFault | null> {
  const result = await ask((api) => api.corrections.apply(place, draft, loadedCorrections()));
  if ("fault" in result) return result.fault;
  offerCorrections(result.corrections);
  return null;
}

export function undoCorrection(undone: Correction): void {
  offerCorrections((latestSources().answers.corrections ?? []).filter((each) => each !== undone));
}

function offerCorrections(corrections: Correction[]): void {
  const { files, answers } = latestSources();
  const changed: typeof answers = { ...answers, corrections };
  // With none left, the round is the very one that it was before.
  if (corrections.length === 0) delete changed.corrections;
  // That answer was given for other corrections, and would drop a new one unasked.
  if (changed.changedCorrections === "drop") delete changed.changedCorrections;
  offerSources({ files, answers: changed });
}
