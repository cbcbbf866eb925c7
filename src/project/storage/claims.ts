/*
 * A tab holds a lock on the round that it saves to, and the browser releases it however the tab closes. Where there
 * are no locks (plain HTTP), every round looks free, and revisions alone keep two tabs apart.
 */

const PREFIX = "scontra.round.";
/** After a reload, the previous page may still hold its lock for a moment. */
const LOCK_TIMEOUT_MS = 500;

export type Release = () => void;

/** Null when another tab holds the round. */
export function claim(id: string): Promise<Release | null> {
  const unguarded: Release = () => undefined;
  if (!("locks" in navigator)) return Promise.resolve(unguarded);
  const signal = AbortSignal.timeout(LOCK_TIMEOUT_MS);
  return new Promise((resolve) => {
    navigator.locks
      .request(PREFIX + id, { signal }, () => new Promise<void>((release) => resolve(release)))
      .catch(() => resolve(signal.aborted ? null : unguarded));
  });
}

/** The ids of the rounds that are open in some tab, this one included. */
export async function claimedRounds(): Promise<string[]> {
  if (!("locks" in navigator)) return [];
  const { held = [] } = await navigator.locks.query().catch((): LockManagerSnapshot => ({}));
  return held.flatMap(({ name }) => (name?.startsWith(PREFIX) ? [name.slice(PREFIX.length)] : []));
}
