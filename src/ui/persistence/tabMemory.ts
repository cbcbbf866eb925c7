import { z } from "zod";
import type { TabId } from "../state/view";

/*
 * A tab remembers its round, and the view of it that was open, across a reload. It also marks itself as running, and removes the mark on unload:
 * a mark that is still there at the next start means that the tab was killed.
 */

const KEY = "scontra.tab";
const memorySchema = z.object({ round: z.string(), running: z.boolean() });
const VIEW_KEY = "scontra.view";

type TabMemory = z.infer<typeof memorySchema>;

export function recallRound(): TabMemory | null {
  try {
    return memorySchema.parse(JSON.parse(sessionStorage.getItem(KEY) ?? ""));
  } catch {
    return null;
  }
}

export function rememberRound(round: string | null, running = true): void {
  try {
    if (round === null) sessionStorage.removeItem(KEY);
    else sessionStorage.setItem(KEY, JSON.stringify({ round, running }));
  } catch {
    // With storage blocked, no round is saved either.
  }
}

export function markRunning(running: boolean): void {
  rememberRound(recallRound()?.round ?? null, running);
}

/** A name that no view has is harmless: the first view stands in for any that the plan lacks. */
export function recallView(): TabId | null {
  try {
    return sessionStorage.getItem(VIEW_KEY) as TabId | null;
  } catch {
    return null;
  }
}

export function rememberView(tab: TabId): void {
  try {
    sessionStorage.setItem(VIEW_KEY, tab);
  } catch {
    // With storage blocked, no round comes back either.
  }
}
