import { create } from "zustand";
import { validSignatureCount } from "../../analysis/amending/signatures";
import { Database, type KeptWork } from "../../project/storage/database";
import { isSame, RoundSaver, type SaveState } from "../../project/storage/roundSaver";
import { freshWork, type Work } from "../../project/work";
import { useRound } from "../state/round";
import { followWaitingFiles, presentWaitingFiles, restoreWaitingFiles } from "../state/waitingFiles";
import { prefer, usePreferences } from "../state/preferences";
import { followWork, openWork, presentWork } from "../state/work";
import { rememberRound } from "./tabMemory";

export type SaveStatus = SaveState | "saving" | "off" | "erased";

interface Autosave {
  /** Null while no round is open. */
  readonly status: SaveStatus | null;
  /** Counts changes to the list of rounds that the status does not show. */
  readonly changes: number;
}

export const useAutosave = create<Autosave>(() => ({ status: null, changes: 0 }));

export const database = new Database(() => {
  if (!saver) return;
  void release();
  useAutosave.setState({ status: "erased" });
});

let saver: RoundSaver | null = null;
/** The last state of the open round that was handled. */
let seen: KeptWork | null = null;
let hasAskedToPersist = false;

export function startAutosave(): void {
  followWork(keep);
  followWaitingFiles(keep);
  usePreferences.subscribe(({ saving }, before) => {
    if (saving !== before.saving) saveAgain();
  });
  addEventListener("beforeunload", (event) => {
    if (wouldLoseWork()) event.preventDefault();
  });
}

/** Saving stops in every tab, but only this one's round is deleted. */
export function switchSaving(isOn: boolean): void {
  if (!isOn) void release({ remove: true });
  prefer("saving", isOn ? "on" : "off");
}

/** Whether the user has files of their own open whose current state is not saved in this browser. */
export function wouldLoseWork(): boolean {
  return seen !== null && !isSample(seen) && useAutosave.getState().status !== "saved";
}

export async function allWritten(): Promise<void> {
  await saver?.settled();
}

/** Opens work as a round of its own. The one that was open stays saved. */
export function openAsNewRound(work: Work): void {
  void leaveRound();
  openWork(work);
}

/** Reads the open round's files as a new round, which is not issued. What was saved of the old one is not replaced. */
export function reopenAfresh(): void {
  const { project, particulars, record, studies } = presentWork();
  openAsNewRound(freshWork(project, particulars, record.series, studies));
}

/**
 * Of a round that another tab has open, this one gets a copy. An issued one is left `elsewhere`, since a copy would
 * split its signatures. Throws a `ProjectError` for a round that cannot be opened, and leaves it stored as it is.
 */
export async function openSavedRound(
  id: string,
  stillWanted = (): boolean => true,
): Promise<"opened" | "copied" | "elsewhere" | null> {
  const stored = await database.load(id);
  if (!stored) return null;
  const { work, place } = stored;
  const adopter = newSaver();
  await adopter.adopt(work, place);
  const isElsewhere = adopter.id === null;
  if (!stillWanted()) {
    await adopter.close();
    return null;
  }
  if (isElsewhere && work.project.issued) return "elsewhere";
  openAsNewRound(work);
  saver = adopter;
  rememberRound(adopter.id);
  if (work.waitingFiles) {
    seen = work;
    restoreWaitingFiles(work.waitingFiles);
    useAutosave.setState({ status: isSaving() ? "saved" : "off" });
  }
  return isElsewhere ? "copied" : "opened";
}

/** Retries a failed save, for example after storage has been freed. */
export function saveAgain(): void {
  seen = null;
  keep();
}

/** Stops saving the open round. A sample is not worth a place in the list once it is closed, nor are files that were given up. */
export function leaveRound(): Promise<void> {
  const remove = seen !== null && (isSample(seen) || isEmpty(seen));
  // They have gone on to another round, or were given up.
  if (seen?.waitingFiles && !remove && isSaving()) saver?.save({ ...seen, waitingFiles: undefined });
  seen = null;
  useAutosave.setState({ status: null });
  return release({ remove });
}

function keep(): void {
  const present = presentWork();
  const standing = useRound.getState().result?.standing;
  const work = {
    ...present,
    waitingFiles: presentWaitingFiles(seen?.waitingFiles),
    signatures: standing ? validSignatureCount(present.record.signatures, standing.signsFrom) : undefined,
  };
  // A round whose files are put in question again stays saved as it was.
  if (isEmpty(work) && seen && !(isEmpty(seen) && work.waitingFiles)) void leaveRound();
  if (isEmpty(work) && !work.waitingFiles) return;
  if (seen && isSame(seen, work)) return;
  seen = work;
  useAutosave.setState({ status: isSaving() ? "saving" : "off" });
  if (!isSaving()) return;
  (saver ??= newSaver()).save(work);
  if (work.project.issued) askToPersist();
}

/** A browser may otherwise clear its storage when the disk runs low. It is free to refuse. */
function askToPersist(): void {
  if (hasAskedToPersist || !("storage" in navigator)) return;
  hasAskedToPersist = true;
  navigator.storage.persist().catch(() => undefined);
}

function newSaver(): RoundSaver {
  const mine: RoundSaver = new RoundSaver(database, (status) => {
    if (saver !== mine) return;
    rememberRound(mine.id);
    useAutosave.setState({ status });
  });
  return mine;
}

async function release({ remove = false } = {}): Promise<void> {
  const leaving = saver;
  saver = null;
  rememberRound(null);
  const id = await leaving?.close();
  // A round that cannot be removed stays in the list, where the user sees it.
  if (id && remove) await database.remove(id).catch(() => undefined);
  useAutosave.setState(({ changes }) => ({ changes: changes + 1 }));
}

function isSaving(): boolean {
  return usePreferences.getState().saving === "on";
}

function isEmpty({ project }: Work): boolean {
  return project.sources.files.length === 0;
}

function isSample({ project, waitingFiles }: KeptWork): boolean {
  return [...project.sources.files, ...(waitingFiles?.files ?? [])].every((file) => file.fictional);
}
