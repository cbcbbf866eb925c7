import { NO_SIGNATURES, type Signatures } from "../analysis/amending/signatures";
import type { Unit } from "../ledger/money";

/** What the organiser keeps about a round. None of it changes the plan. */
export interface RoundRecord {
  readonly signatures: Signatures;
  /** The day on which the round was closed, as `YYYY-MM-DD`. Empty while it is open. */
  readonly closed: string;
  /** The rounds that led to this one, from the first. */
  readonly series: readonly PastRound[];
}

export interface PastRound extends Unit {
  /** Its number or name, as on its documents. */
  readonly name: string;
  readonly closed: string;
  readonly editions: number;
  /** Exact decimal text. */
  readonly total: string;
  readonly cleared: string;
  readonly borrowed: string;
  /** The same three figures for each enterprise. */
  readonly byEnterprise: Blob;
}

export const NO_RECORD: RoundRecord = { signatures: NO_SIGNATURES, closed: "", series: [] };

export function isBlank({ signatures: { signed, refused }, closed, series }: RoundRecord): boolean {
  return signed.length + refused.length + series.length === 0 && closed === "";
}
