import { create } from "zustand";
import { endedWhileBusy } from "../bridge/busyMark";
import { halt } from "../state/driver";
import { useProject } from "../state/project";
import { useRound, wasKilled } from "../state/round";
import { navigate } from "../state/view";
import { openSavedRound } from "./autosave";
import { tellOpenElsewhere } from "./projectFiles";
import { followView, markRunning, recallRound, rememberRound } from "./tabMemory";

/** Whether the round that this tab had before its reload is being fetched. */
export const useRestoring = create(() => false);

/**
 * Restores the tab's round, in the view that was open. After a kill it is restored in the first view and not solved,
 * since either may be what killed the tab.
 */
export async function restoreTab(): Promise<void> {
  // The mark survives a reload until the user has acted on the message.
  addEventListener("pagehide", () => markRunning(wasKilled(useRound.getState())));
  addEventListener("pageshow", ({ persisted }) => {
    if (persisted) markRunning(true);
  });
  const memory = recallRound();
  followView();
  const found = memory && (await reopen(memory.round));
  // The marks are also left by a tab that the browser put to sleep, and copied when a tab is duplicated.
  const slept = "wasDiscarded" in document && document.wasDiscarded === true;
  const killed = (memory?.running ?? endedWhileBusy) && !slept && found !== "copied" && found !== "elsewhere";
  if (memory && found === "elsewhere") tellOpenElsewhere(memory.round);
  if (killed && (found ?? nothingIsOpen())) halt({ reason: "killed", detail: "" });
  if (memory?.view && !killed && (found === "opened" || found === "copied"))
    navigate({ tab: memory.view }, { replace: true });
  useRestoring.setState(false, true);
}

function reopen(round: string): ReturnType<typeof openSavedRound> {
  useRestoring.setState(true, true);
  rememberRound(null);
  // A round that does not open stays in the list, and says why when it is chosen.
  return openSavedRound(round, nothingIsOpen).catch(() => null);
}

function nothingIsOpen(): boolean {
  const { pendingFiles, activity } = useRound.getState();
  return pendingFiles === null && activity === null && useProject.getState().sources.files.length === 0;
}
