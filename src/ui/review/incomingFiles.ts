import { create } from "zustand";
import type { InputFile, Sources } from "../../project/project";
import {
  conflictOf,
  withLaterFiles,
  withoutFile,
  withoutNamesakes,
  type FileConflict,
} from "../../project/sources";
import { offerProjectFile } from "../persistence/projectFiles";
import { ask } from "../state/driver";
import { closeProject, latestSources, offerSources } from "../state/files";
import { useProject } from "../state/project";
import { isCurrent, useRound } from "../state/round";
import { withStoredMappings } from "./storedMappings";

/** More than these are a folder of books, which would take long to read twice. */
const MOST_COMPARED = 8;

/** Files that wait for the user to say where they go. */
export const useIncomingFiles = create<{ files: InputFile[]; conflict: FileConflict } | null>(() => null);

/** Adds files from the user's disk, in place of the loaded file `replaced` if one is named. A project is opened. */
export async function addFiles(chosen: readonly File[], replaced?: string): Promise<void> {
  if (chosen.length === 0 || (await offerProjectFile(chosen))) return;
  const files = await Promise.all(chosen.map(copyOf));
  if (replaced !== undefined) {
    offerBeside(withoutFile(latestSources(), replaced), files);
    return;
  }
  const { sources, issued } = useProject.getState();
  const conflict = conflictOf(sources, files) ?? (issued ? null : await renamedResults(files));
  // An issued round has a question of its own about any new file.
  if (conflict && (!issued || conflict.reason === "sample"))
    useIncomingFiles.setState({ files, conflict }, true);
  // A namesake of a file that is still under review is its correction.
  else offerBeside(withoutNamesakes(latestSources(), files), files);
}

/** A file of results may have any name by now, so its rows are compared with the round's. */
async function renamedResults(files: readonly InputFile[]): Promise<FileConflict | null> {
  if (files.length > MOST_COMPARED || !isCurrent(useRound.getState())) return null;
  const name = await ask((api) => api.round.findRemainders(files)).catch(() => null);
  return name === null ? null : { reason: "results", name };
}

export function dismissIncomingFiles(): void {
  useIncomingFiles.setState(null, true);
}

export function placeIncomingFiles(place: "add" | "replace" | "newRound"): void {
  const files = useIncomingFiles.getState()?.files ?? [];
  dismissIncomingFiles();
  if (place === "newRound") closeProject();
  offerBeside(place === "replace" ? withoutNamesakes(latestSources(), files) : latestSources(), files);
}

export function offerBeside(sources: Sources, files: readonly InputFile[]): void {
  offerSources(withLaterFiles(withStoredMappings(sources), files));
}

const LARGEST_COPY = 2 ** 28;

/** A browser cannot read a chosen file again once it has changed on disk, so a copy is kept where it fits. */
async function copyOf(file: File): Promise<InputFile> {
  const blob = file.size > LARGEST_COPY ? file : await new Response(file.stream()).blob().catch(() => file);
  return { name: file.name, blob };
}
