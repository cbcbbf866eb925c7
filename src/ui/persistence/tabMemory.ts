import { z } from "zod";
import { useView, type TabId } from "../state/view";

/*
 * A tab remembers its round, and the view of it that was open, across a reload. It also marks itself as running, and removes the mark on unload:
 * a mark that is still there at the next start means that the tab was killed.
 */

const KEY = "scontra.tab";
const memorySchema = z.object({
  round: z.string(),
  running: z.boolean(),
  // Any name is harmless: the first view stands in for one that the plan lacks.
  view: z.custom<TabId>().optional(),
});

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
    else sessionStorage.setItem(KEY, JSON.stringify({ round, running, view: useView.getState().tab }));
  } catch {
    // With storage blocked, no round is saved either.
  }
}

export function markRunning(running: boolean): void {
  rememberRound(recallRound()?.round ?? null, running);
}

export function followView(): void {
  useView.subscribe(() => markRunning(recallRound()?.running ?? true));
}
