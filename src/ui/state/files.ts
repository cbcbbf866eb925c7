import { NO_ANSWERS } from "../../import/answers";
import type { ReadingReport, TableReport } from "../../import/reading";
import { DEFAULT_SETTINGS } from "../../models/settings";
import { EMPTY_PROJECT, type Sources } from "../../project/project";
import { withAnswerFor, withoutFiles, withoutTables } from "../../project/sources";
import { freshWork } from "../../project/work";
import type { SampleId } from "../../samples/samples";
import type { Language } from "../../wording/translator";
import { ask, resume, resumeAfter } from "./driver";
import { useProject } from "./project";
import { loadedSources, useRound } from "./round";
import { openRoundDialog } from "./roundDialog";
import { openWork } from "./work";

/**
 * Reads `sources`, and makes them the project's if they raise no question or doubt. A preview only reads them. An
 * issued round keeps its own. A change that `replaces` a loaded table can be undone.
 */
export function offerSources(sources: Sources, { preview = false, replaces = false } = {}): void {
  if (useProject.getState().issued && !preview) {
    discardPendingFiles();
    openRoundDialog({ kind: "frozen", sources });
    return;
  }
  if (sources.files.length === 0) {
    closeProject();
    return;
  }
  useRound.setState(({ pendingFiles }) => ({
    pendingFiles: {
      ...pendingFiles,
      ...(replaces && { replaces }),
      sources,
      preview,
      reading: pendingFiles?.reading ?? null,
      stale: true,
    },
  }));
  resume();
}

export function discardPendingFiles(): void {
  // A round that was read afresh has left its settings and edits, which are not meant for other files.
  if (useProject.getState().sources.files.length === 0) closeProject();
  else useRound.setState({ pendingFiles: null, stop: null });
  resume();
}

export function removeFile(name: string): void {
  offerSources(withoutFiles(latestSources(), [name]));
}

/** The rest of its workbook or zip stays. */
export function removeTable(table: TableReport, report: ReadingReport): void {
  offerSources(withoutTables(latestSources(), [table], report));
}

export function bringBackTable(table: string): void {
  offerSources(withAnswerFor(latestSources(), [table], { leaveOut: false }));
}

export function undoReplacement(): void {
  const { beforeReplacement } = useRound.getState();
  if (beforeReplacement) offerSources(beforeReplacement);
}

export function openSample(id: SampleId, language: Language): void {
  resumeAfter("generating", async () => {
    const { files, settings } = await ask((api) => api.round.sample(id, language));
    const sources = { answers: NO_ANSWERS, files: files.map((file) => ({ ...file, fictional: true })) };
    useProject.setState({ sources, settings: { ...DEFAULT_SETTINGS, ...settings }, edits: [] });
  });
}

export function closeProject(): void {
  openWork(freshWork(EMPTY_PROJECT));
}

/** The files on offer, or else the loaded ones. */
export function latestSources(): Sources {
  const { pendingFiles } = useRound.getState();
  return pendingFiles && pendingFiles.reading?.status !== "refused" ? pendingFiles.sources : loadedSources();
}
