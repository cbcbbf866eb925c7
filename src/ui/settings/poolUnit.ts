import { formatTrimmed } from "../../ledger/money";
import type { Totals } from "../../models/outcome";

export const SHARE_DECIMALS = 4;

/**
 * The pool after a switch between an amount and a share. It keeps its value, unless the number makes sense
 * only in the new unit: then it was typed first and the unit chosen after.
 */
export function inOtherUnit(
  pool: string,
  totals: Pick<Totals, "pool" | "total"> | null,
  decimals: number,
): string {
  const number = pool.replace("%", "");
  const couldBeShare = Number(number) <= 100;
  if (pool.endsWith("%")) return couldBeShare && totals ? formatTrimmed(totals.pool, decimals) : number;
  if (couldBeShare || !totals?.total) return `${number}%`;
  const share = (BigInt(totals.pool) * 10n ** BigInt(2 + SHARE_DECIMALS)) / BigInt(totals.total);
  return `${formatTrimmed(share, SHARE_DECIMALS)}%`;
}
