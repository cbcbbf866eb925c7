/*
 * A tab that the browser kills gets no event. So the tab is marked while any worker has a pending request, and the
 * mark is removed on unload. A mark found at the next start means that the tab was killed during work.
 */

const KEY = "scontra.busy";
let questions = 0;

/** Read before the first request. */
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
