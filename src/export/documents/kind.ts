import type { LedgerRound } from "../finishedRound";

/** What a round's documents are about, which decides their names and opening words. */
export function documentKind({ model }: LedgerRound): "setOff" | "barter" | "redistribution" {
  return model === "barter" || model === "redistribution" ? model : "setOff";
}
