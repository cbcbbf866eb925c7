import { create } from "zustand";
import { Database } from "../../project/storage/database";
import { isSame, RoundSaver, type SaveState } from "../../project/storage/roundSaver";
import { freshWork, type Work } from "../../project/work";
import { usePreferences } from "../state/preferences";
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
let seen: Work | null = null;

export function startAutosave(): void {
  followWork(keep);
  usePreferences.subscribe(({ saving }, before) => {
    if (saving === before.saving) return;
    if (saving === "off") void release({ remove: true });
    saveAgain();
  });
  addEventListener("beforeunload", (event) => {
    if (wouldLoseWork()) event.preventDefault();
  });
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
  const { project, particulars, record } = presentWork();
  openAsNewRound(freshWork(project, particulars, record.series));
}

/**
 * Returns whether another tab has the round, so that this one works on a copy. Throws a `ProjectError` for a round that
 * cannot be opened, and leaves it stored as it is.
 */
export async function openSavedRound(
  id: string,
  stillWanted = (): boolean => true,
): Promise<"opened" | "copied" | null> {
  const stored = await database.load(id);
  if (!stored) return null;
  const adopter = newSaver();
  if (isSaving()) await adopter.adopt(stored.work, stored.place);
  if (!stillWanted()) {
    await adopter.close();
    return null;
  }
  openAsNewRound(stored.work);
  saver = adopter;
  rememberRound(adopter.id);
  return isSaving() && adopter.id === null ? "copied" : "opened";
}

/** Retries a failed save, for example after storage has been freed. */
export function saveAgain(): void {
  seen = null;
  keep();
}

/** Stops saving the open round. A sample is not worth a place in the list once it is closed. */
export function leaveRound(): Promise<void> {
  const remove = seen !== null && isSample(seen);
  seen = null;
  useAutosave.setState({ status: null });
  return release({ remove });
}

function keep(): void {
  const work = presentWork();
  if (work.project.sources.files.length === 0) {
    if (seen) void leaveRound();
    return;
  }
  if (seen && isSame(seen, work)) return;
  seen = work;
  useAutosave.setState({ status: isSaving() ? "saving" : "off" });
  if (isSaving()) (saver ??= newSaver()).save(work);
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

function isSample({ project }: Work): boolean {
  return project.sources.files.every((file) => file.fictional);
}
