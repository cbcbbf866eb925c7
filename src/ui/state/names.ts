// Whether real names are shown. The choice belongs to the tab, and outlasts a reload in front of an audience.
import { create } from "zustand";
import type { Edit } from "../../analysis/whatIf/edit";
import type { Language } from "../../wording/translator";
import type { RunSummary } from "../../worker/summary";
import { usePreferences } from "./preferences";

const KEY = "scontra.namesHidden";

export const useNamesHidden = create(() => {
  try {
    return sessionStorage.getItem(KEY) === "true";
  } catch {
    return false;
  }
});

export function hideNames(isHidden: boolean): void {
  useNamesHidden.setState(isHidden, true);
  try {
    sessionStorage.setItem(KEY, String(isHidden));
  } catch {
    // With storage blocked, a reload brings back no round either.
  }
}

/** The language of the labels, or null for real names. */
export function wantedLabels(): Language | null {
  return useNamesHidden.getState() ? usePreferences.getState().language : null;
}

const labelled = new WeakMap<Edit, Edit>();

/** Notes how a run under labels words the project's edits. */
export function rememberLabels(edits: readonly Edit[], result: RunSummary): void {
  if (result.isAnonymous) edits.forEach((edit, i) => labelled.set(edit, result.edits[i]));
}

/** An edit of the project as it may be shown. Undefined until the worker has labelled it. */
export function useShownEdit(): (edit: Edit) => Edit | undefined {
  const isHidden = useNamesHidden();
  return (edit) => (isHidden ? labelled.get(edit) : edit);
}
