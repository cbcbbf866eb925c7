import { create } from "zustand";
import type { InputFile, Sources } from "../../project/project";
import {
  conflictOf,
  withFiles,
  withoutFile,
  withoutNamesakes,
  type FileConflict,
} from "../../project/sources";
import { offerProjectFile } from "../persistence/projectFiles";
import { closeProject, latestSources, offerSources } from "../state/files";
import { useProject } from "../state/project";
import { withStoredMappings } from "./storedMappings";
import type { Answers } from "../../import/answers";
import { ROUND_DOUBTS } from "../../import/doubts/doubt";

/** Files that wait for the user to say where they go. */
export const useIncomingFiles = create<{ files: InputFile[]; conflict: FileConflict } | null>(() => null);

/** Adds files from the user's disk, in place of the loaded file `replaced` if one is named. A project is opened. */
export async function addFiles(chosen: readonly File[], replaced?: string): Promise<void> {
  if (chosen.length === 0 || (await offerProjectFile(chosen))) return;
  const files = await Promise.all(chosen.map(snapshot));
  if (replaced !== undefined) {
    offerBeside(withoutFile(latestSources(), replaced), files);
    return;
  }
  const { sources, issued } = useProject.getState();
  const conflict = conflictOf(sources, files);
  // An issued round has a question of its own about any new file.
  if (conflict && (!issued || conflict.reason === "sample"))
    useIncomingFiles.setState({ files, conflict }, true);
  // A namesake of a file that is still under review is its correction.
  else offerBeside(withoutNamesakes(latestSources(), files), files);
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
  // What was said of the round as a whole was said without these files.
  const kept = Object.entries(sources.answers).filter(([name]) => !(name in ROUND_DOUBTS));
  const answers = Object.fromEntries(kept) as Answers;
  offerSources(withFiles(withStoredMappings({ ...sources, answers }), files));
}

const LARGEST_SNAPSHOT = 2 ** 28;

/** A browser cannot read a chosen file again once it has changed on disk, so a copy is kept where it fits. */
async function snapshot(file: File): Promise<InputFile> {
  const blob =
    file.size > LARGEST_SNAPSHOT ? file : await new Response(file.stream()).blob().catch(() => file);
  return { name: file.name, blob };
}
