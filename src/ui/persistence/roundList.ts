import { useEffect, useState } from "react";
import { claimedRounds } from "../../project/storage/claims";
import type { SavedRound } from "../../project/storage/database";
import { closeProject } from "../state/files";
import { forgetPreferences } from "../state/preferences";
import { database, leaveRound, saveAgain, useAutosave } from "./autosave";

export interface ListedRound extends SavedRound {
  /** In this tab or another. */
  readonly open: boolean;
}

/** The rounds in this browser, the latest first; none where storage is blocked. */
export function useSavedRounds(): readonly ListedRound[] | undefined {
  const [rounds, setRounds] = useState<readonly ListedRound[]>();
  const { status, changes } = useAutosave();
  useEffect(() => {
    const listening = new AbortController();
    const refresh = (): void =>
      void listRounds().then((listed) => {
        if (!listening.signal.aborted) setRounds(listed);
      });
    refresh();
    addEventListener("focus", refresh, { signal: listening.signal });
    return () => listening.abort();
  }, [status, changes]);
  return rounds;
}

async function listRounds(): Promise<ListedRound[]> {
  const [rounds, claimed] = await Promise.all([database.list().catch(() => []), claimedRounds()]);
  return rounds.map((round) => ({ ...round, open: claimed.includes(round.id) }));
}

export async function removeRound(id: string): Promise<void> {
  await database.remove(id);
  useAutosave.setState(({ changes }) => ({ changes: changes + 1 }));
  if (useAutosave.getState().status === "full") saveAgain();
}

/** Returns false if rounds are left. Otherwise the page reloads, so that nothing remains in memory either. */
export async function forgetEverything(): Promise<boolean> {
  await leaveRound();
  closeProject();
  forgetPreferences();
  // Storage that is blocked can be neither erased nor listed, and holds nothing.
  const erased = await database.erase().then(
    () => true,
    async () => (await listRounds()).length === 0,
  );
  if (erased) location.reload();
  return erased;
}
