import { create } from "zustand";
import { NO_PARTICULARS } from "../../export/particulars";
import { DEFAULT_SETTINGS } from "../../models/settings";
import { EMPTY_PROJECT, type ProjectFile, type Sources } from "../../project/project";
import { doubtAbout, withFiles, withoutFile, withoutNamesakes, type Doubt } from "../../project/sources";
import type { SampleId } from "../../samples/samples";
import type { Language } from "../../wording/translator";
import { offerProjectFile } from "../keeping/projectFiles";
import { withStoredMappings } from "../review/storedMappings";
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

export function discardDraft(): void {
  useRound.setState({ draft: null, stop: null });
  resume();
}

/** Adds files from the user's disk, in place of the loaded file `replaced` if one is named. A project is opened. */
export async function addFiles(chosen: readonly File[], replaced?: string): Promise<void> {
  if (chosen.length === 0 || (await offerProjectFile(chosen))) return;
  const files = await Promise.all(chosen.map(snapshot));
  if (replaced !== undefined) {
    offerBeside(withoutFile(latestSources(), replaced), files);
    return;
  }
  const doubt = doubtAbout(useProject.getState().sources, files);
  if (doubt) useArrival.setState({ arrival: { files, doubt } });
  // A namesake of a file that is still under review is its correction.
  else offerBeside(withoutNamesakes(latestSources(), files), files);
}

function offerBeside(sources: Sources, files: readonly ProjectFile[]): void {
  offerSources(withFiles(withStoredMappings(sources), files));
}

/** Files that wait for the user to say where they go. */
export const useArrival = create<{ arrival: { files: ProjectFile[]; doubt: Doubt } | null }>(() => ({
  arrival: null,
}));

export function dismissArrival(): void {
  useArrival.setState({ arrival: null });
}

export function placeArrival(place: "add" | "replace" | "newRound"): void {
  const files = useArrival.getState().arrival?.files ?? [];
  dismissArrival();
  if (place === "newRound") closeProject();
  offerBeside(place === "replace" ? withoutNamesakes(latestSources(), files) : latestSources(), files);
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

function latestSources(): Sources {
  const { draft } = useRound.getState();
  return draft && draft.reading?.status !== "refused" ? draft.sources : useProject.getState().sources;
}

const LARGEST_SNAPSHOT = 2 ** 28;

/** A browser cannot read a chosen file again once it has changed on disk, so a copy is kept where it fits. */
async function snapshot(file: File): Promise<ProjectFile> {
  const blob =
    file.size > LARGEST_SNAPSHOT ? file : await new Response(file.stream()).blob().catch(() => file);
  return { name: file.name, blob };
}
