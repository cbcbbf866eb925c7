import { NO_ANSWERS } from "../../import/answers";
import type { TableReport } from "../../import/reading";
import type { Versions } from "../../import/trail";
import type { InputFile, Sources } from "../../project/project";
import {
  conflictOf,
  withLaterFiles,
  withoutNamesakes,
  type FileConflict,
  type Replacement,
  withTableReplaced,
} from "../../project/sources";
import { offerProjectFile } from "../persistence/projectFiles";
import { ask } from "../state/driver";
import { closeProject, latestSources, offerSources } from "../state/files";
import { useIncomingFiles } from "../state/waitingFiles";
import { useProject } from "../state/project";
import { isCurrent, useRound } from "../state/round";
import { withStoredMappings } from "./storedMappings";
import { keepBothVersions, type BothKept } from "./versionAnswers";

/** More than these are a folder of books, which would take long to read twice. */
const MOST_COMPARED = 8;

/** Adds files from the user's disk, in place of the loaded table `replaced` if one is given. A project is opened. */
export async function addFiles(chosen: readonly File[], replaced?: TableReport): Promise<void> {
  if (chosen.length === 0 || (await offerProjectFile(chosen))) return;
  const files = await Promise.all(chosen.map(copyOf));
  const { report } = useRound.getState();
  if (replaced && report) {
    const replacements = await Promise.all(files.map((file) => replacementOf(replaced, file)));
    const sources = withTableReplaced(withStoredMappings(latestSources()), replaced, replacements, report);
    offerSources(sources, { replaces: true });
    return;
  }
  const { sources, issued } = useProject.getState();
  const conflict = conflictOf(sources, files) ?? (issued ? null : await renamedResults(files));
  // An issued round has a question of its own about any new file.
  if (conflict && (!issued || conflict.reason === "sample"))
    useIncomingFiles.setState({ files, answers: NO_ANSWERS, conflict }, true);
  // A namesake of a file that is still under review is its correction.
  else offerBeside(withoutNamesakes(latestSources(), files), files);
}

async function replacementOf({ sheet }: TableReport, file: InputFile): Promise<Replacement> {
  return {
    file,
    sheets: sheet === null ? [] : await ask((api) => api.round.sheetsOf([file])).catch(() => []),
  };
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
  const files = takeIncomingFiles();
  if (place === "newRound") closeProject();
  const replaces = place === "replace";
  const kept = replaces ? withoutNamesakes(latestSources(), files) : latestSources();
  offerSources(beside(kept, files), { replaces });
}

/** The answer is given with the files, so that their versions are not asked about again. */
export function keepBothNamesakes(pairs: readonly Versions[], choice: BothKept): void {
  keepBothVersions(beside(latestSources(), takeIncomingFiles()), pairs, choice);
}

function takeIncomingFiles(): readonly InputFile[] {
  const files = useIncomingFiles.getState()?.files ?? [];
  dismissIncomingFiles();
  return files;
}

export function offerBeside(sources: Sources, files: readonly InputFile[]): void {
  offerSources(beside(sources, files));
}

export function beside(sources: Sources, files: readonly InputFile[]): Sources {
  return withLaterFiles(withStoredMappings(sources), files);
}

const LARGEST_COPY = 2 ** 28;
const SMALL_FILE = 2 ** 20;

/** A browser cannot read a chosen file again once it has changed on disk, so a copy is kept where it fits. */
async function copyOf(file: File): Promise<InputFile> {
  if (file.size > LARGEST_COPY) return { name: file.name, blob: file };
  // A stream does not hold up the screen, but takes twice as long over a folder of small files.
  const copy =
    file.size > SMALL_FILE
      ? new Response(file.stream()).blob()
      : file.arrayBuffer().then((bytes) => new Blob([bytes]));
  return { name: file.name, blob: await copy.catch(() => file) };
}
