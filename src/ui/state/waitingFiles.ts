// Files that have come, and wait at a question.

import { create } from "zustand";
import type { Sources } from "../../project/project";
import type { WaitingFiles } from "../../project/waitingFiles";
import { offerSources } from "./files";
import { useProject } from "./project";
import { useRound } from "./round";
import { useRoundDialog } from "./roundDialog";

/** Those that wait for the user to say where they go. */
export const useIncomingFiles = create<Required<WaitingFiles> | null>(() => null);

/** `saved` are those that were waiting before. A file that is being read for the first time is none of these: it may be what kills the tab. */
export function presentWaitingFiles(saved: WaitingFiles | undefined): WaitingFiles | undefined {
  const incoming = useIncomingFiles.getState();
  if (incoming) return incoming;
  const dialog = useRoundDialog.getState();
  if (dialog?.kind === "frozen") return ifNew(dialog.sources);
  // They have come through that dialog, and now wait for the round to be closed.
  if (dialog?.kind === "close" && dialog.files.length > 0) return saved;
  const { pendingFiles } = useRound.getState();
  if (!pendingFiles) return undefined;
  const { sources, reading } = pendingFiles;
  return reading && reading.status !== "refused" ? ifNew(sources) : saved;
}

function ifNew(sources: Sources): Sources | undefined {
  const loaded = new Set(useProject.getState().sources.files.map(({ blob }) => blob));
  return sources.files.every(({ blob }) => loaded.has(blob)) ? undefined : sources;
}

export function followWaitingFiles(listener: () => void): void {
  const soon = (): void => queueMicrotask(listener);
  useIncomingFiles.subscribe(soon);
  useRoundDialog.subscribe(soon);
  useRound.subscribe(({ pendingFiles }, before) => {
    if (pendingFiles !== before.pendingFiles) soon();
  });
}

/** Asks the question again. */
export function restoreWaitingFiles({ conflict, ...sources }: WaitingFiles): void {
  if (conflict) useIncomingFiles.setState({ ...sources, conflict }, true);
  else offerSources(sources);
}
