import { proxy } from "comlink";
import { create } from "zustand";
import type { OnProgress, Stage } from "../../base/progress";
import { isProjectFile, PROJECT_ENDING } from "../../project/file/projectFile";
import { isRejected, ProjectError, type ProjectProblem } from "../../project/problems";
import { roundName } from "../../project/storage/database";
import type { Work } from "../../project/work";
import type { OpenedFile } from "../../worker/persistenceApi";
import { messageOf } from "../bridge/bridge";
import { SideWorker } from "../bridge/sideWorker";
import { saveFile } from "../kit/saveFile";
import { adoptWorker, ask } from "../state/driver";
import { presentWork } from "../state/work";
import { allWritten, database, openAsNewRound, openSavedRound, wouldLoseWork } from "./autosave";

type TaskEnd =
  | { readonly kind: "rejected"; readonly problem: ProjectProblem }
  | { readonly kind: "failed"; readonly detail: string }
  /** It waits for the user's confirmation: it has a verdict to show, would close unsaved work, or has a twin. */
  | { readonly kind: "opened"; readonly opened: OpenedFile; readonly hasTwin: boolean }
  /** The saved round `id` is issued, and another tab has it open. */
  | { readonly kind: "elsewhere"; readonly id: string }
  | { readonly kind: "certified"; readonly fingerprint: string };

export interface UnderWay {
  readonly kind: "busy";
  readonly stage: Stage | "unpacking" | "packing";
  readonly done: number | null;
}

/** Work on the project file `name`: how far it is, or how it ended. */
export type FileTask = { readonly name: string } & (UnderWay | TaskEnd);

export const useFileTask = create<FileTask | null>(() => null);

/** Files are opened and written in a separate worker, so that a failure does not affect the open round. */
const side = new SideWorker();
let running: AbortController | null = null;

export function dismissFileTask(): void {
  running?.abort();
  side.stop();
  useFileTask.setState(null, true);
}

/** Returns false if none of the files is a project. */
export async function offerProjectFile(chosen: readonly File[]): Promise<boolean> {
  // A browser takes a second to look into a folder of tables. A project that is named as one is a bad file there.
  const unsure = chosen.length > 1 ? chosen.filter(({ name }) => !/\.(csv|txt|xlsx?)$/i.test(name)) : chosen;
  const files = unsure.map((blob) => ({ name: blob.name, blob }));
  const isProject = await Promise.all(files.map(isProjectFile));
  const file = files.find((_, i) => isProject[i]);
  if (!file) return false;
  void run(file.name, "unpacking", async (signal, onProgress) => {
    if (chosen.length > 1) return { kind: "rejected", problem: { code: "notAlone" } };
    const opened = await side.ask((api) => api.persistence.open(file, onProgress));
    if (isRejected(opened)) return { kind: "rejected", problem: opened.problem };
    side.hold();
    await allWritten();
    const hasTwin = await isIssuedHere(opened.work);
    if (opened.verdict || wouldLoseWork() || hasTwin) return { kind: "opened", opened, hasTwin };
    if (!signal.aborted) enterOpenedFile(opened);
    return null;
  });
  return true;
}

export function enterOpenedFile({ work }: OpenedFile): void {
  adoptWorker(side, work);
  dismissFileTask();
  openAsNewRound(work);
}

export function continueRound(id: string, name: string): void {
  void run(name, "unpacking", async (signal) => {
    const found = await openSavedRound(id, () => !signal.aborted);
    return found === "elsewhere" ? { kind: found, id } : null;
  });
}

export function tellOpenElsewhere(id: string): void {
  useFileTask.setState({ kind: "elsewhere", id, name: "" }, true);
}

/** Whether the browser keeps an issued round that this one would look the same as. */
async function isIssuedHere({ project, particulars }: Work): Promise<boolean> {
  if (!project.issued) return false;
  const name = roundName(particulars.title, project.sources.files);
  const rounds = await database.list().catch(() => []);
  return rounds.some(
    (round) => round.editions > 0 && round.name === name && round.number === particulars.round.trim(),
  );
}

/** Returns whether the file was handed to the browser. */
export async function saveProjectFile(): Promise<boolean> {
  const work = presentWork();
  let isSaved = false;
  await run(fileName(work), "packing", async (signal) => {
    await writeProjectFile(work, signal);
    isSaved = !signal.aborted;
    return null;
  });
  return isSaved;
}

/** Needs nothing read or solved, so it also rescues a round that is too large to open. */
export function saveRoundAsFile(id: string, name: string): void {
  void run(name, "packing", async (signal) => {
    const stored = await database.load(id);
    if (!stored) return null;
    const { waitingFiles, project } = stored.work;
    // Its first files still wait at a question.
    const sources = project.sources.files.length === 0 && waitingFiles ? waitingFiles : project.sources;
    return writeProjectFile({ ...stored.work, project: { ...project, sources } }, signal);
  });
}

export function saveCertifiedPlan(): void {
  const work = presentWork();
  const name = fileName(work, ".certified");
  void run(name, "packing", async (signal) => {
    const { blob, fingerprint } = await ask((api) => api.persistence.certifiedPlan(work));
    if (!signal.aborted) saveFile({ name, blob });
    return { kind: "certified", fingerprint };
  });
}

async function writeProjectFile(work: Work, signal: AbortSignal): Promise<null> {
  const blob = await side.ask((api) => api.persistence.projectFile(work));
  if (!signal.aborted) saveFile({ name: fileName(work), blob });
  return null;
}

/** The browser itself replaces what a file's name may not hold. */
function fileName({ project, particulars }: Work, suffix = ""): string {
  const title = [particulars.title, particulars.round].map((text) => text.trim());
  const stem = title[0] ? title.join(" ").trim() : project.sources.files[0].name.replace(/\.\w+$/, "");
  return stem.slice(0, 80) + suffix + PROJECT_ENDING;
}

async function run(
  name: string,
  stage: UnderWay["stage"],
  task: (signal: AbortSignal, onProgress: OnProgress) => Promise<TaskEnd | null>,
): Promise<void> {
  // An earlier file must not go on being read in the worker that this one may hand to the round.
  dismissFileTask();
  const mine = (running = new AbortController());
  const show = (state: UnderWay | TaskEnd | null): void => {
    if (!mine.signal.aborted) useFileTask.setState(state && { ...state, name }, true);
  };
  show({ kind: "busy", stage, done: null });
  const onProgress = proxy<OnProgress>((stage, done) => show({ kind: "busy", stage, done }));
  show(await task(mine.signal, onProgress).catch(failureOf));
  // Progress may arrive after the answer.
  mine.abort();
}

function failureOf(error: unknown): TaskEnd {
  return error instanceof ProjectError
    ? { kind: "rejected", problem: error.problem }
    : { kind: "failed", detail: messageOf(error) };
}
