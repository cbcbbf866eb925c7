import { NO_PARTICULARS } from "../../export/particulars";
import { DEFAULT_SETTINGS } from "../../models/settings";
import { EMPTY_PROJECT, type Sources } from "../../project/project";
import { withoutFile } from "../../project/sources";
import type { SampleId } from "../../samples/samples";
import type { Language } from "../../wording/translator";
import { ask, resume, resumeAfter } from "./driver";
import { useProject } from "./project";
import { useRound } from "./round";
import { openWork } from "./work";

/** Reads `sources`, and makes them the project's if they raise no question. A preview only reads them. */
export function offerSources(sources: Sources, { preview = false } = {}): void {
  if (sources.files.length === 0) {
    closeProject();
    return;
  }
  useRound.setState(({ draft }) => ({
    draft: { sources, preview, reading: draft?.reading ?? null, pending: true },
  }));
  resume();
}

export function discardPendingFiles(): void {
  useRound.setState({ draft: null, stop: null });
  resume();
}

export function removeFile(name: string): void {
  offerSources(withoutFile(latestSources(), name));
}

export function openSample(id: SampleId, language: Language): void {
  resumeAfter("generating", async () => {
    const { files, settings } = await ask((api) => api.round.sample(id, language));
    const sources = { ...noSources(), files: files.map((file) => ({ ...file, fictional: true })) };
    useProject.setState({ sources, settings: { ...DEFAULT_SETTINGS, ...settings }, edits: [] });
  });
}

export function closeProject(): void {
  const project = { ...EMPTY_PROJECT, sources: noSources() };
  openWork({ project, particulars: NO_PARTICULARS, certificate: null });
}

/** Column mappings serve the next files too. */
function noSources(): Sources {
  const { remembered } = useProject.getState().sources.answers;
  return { files: [], answers: { ...EMPTY_PROJECT.sources.answers, remembered } };
}

/** The files on offer, or else the loaded ones. */
export function latestSources(): Sources {
  const { draft } = useRound.getState();
  return draft && draft.reading?.status !== "refused" ? draft.sources : useProject.getState().sources;
}
