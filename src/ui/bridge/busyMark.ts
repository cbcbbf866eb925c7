/*
 * A tab that the browser kills gets no last word. So the tab is marked for as long as any worker has a question,
 * and the mark is taken off as the page leaves: one that is there at the next start tells of a kill during work.
 */

const KEY = "scontra.busy";
let questions = 0;

/** Read before anything is asked. */
export const endedWhileBusy = isMarked();

mark(false);
addEventListener("pagehide", () => mark(false));

export async function markBusy<T>(work: Promise<T>): Promise<T> {
  if (questions++ === 0) mark(true);
  try {
    return await work;
  } finally {
    if (--questions === 0) mark(false);
  }
}

function isMarked(): boolean {
  try {
    return sessionStorage.getItem(KEY) !== null;
  } catch {
    return false;
  }
}

function mark(busy: boolean): void {
  try {
    if (busy) sessionStorage.setItem(KEY, "");
    else sessionStorage.removeItem(KEY);
  } catch {
    // With storage blocked, the next start has nothing to reopen either.
  }
}
