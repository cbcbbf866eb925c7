import { z } from "zod";

/*
 * A tab remembers its round across a reload. It also marks itself as running, and removes the mark on unload:
 * a mark that is still there at the next start means that the tab was killed.
 */

const KEY = "scontra.tab";
const memorySchema = z.object({ round: z.string(), running: z.boolean() });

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
