import { rowsWhere } from "../../ledger/grouping";
import type { Ledger } from "../../ledger/ledger";
import { matchStatus } from "../../ledger/matches";
import { formatUnits } from "../../ledger/money";
import { excerpt } from "../grid";
import type { Notice } from "../messages";
import type { Difference } from "../reading";
import { type Claim, countedOf } from "../register/claims";
import type { Register } from "../register/register";

/** Lists the pairs whose two totals differ. */
export function compareTotals(
  { claims, parties }: Register,
  decimals: number,
  notices: Notice[],
): Difference[] {
  const all = [...claims.values()];
  const text = (units: number): string => formatUnits(units, decimals);
  const isOneSided = (claim: Claim): boolean => claim.byDebtor === 0 || claim.byCreditor === 0;
  const gapOf = (claim: Claim): number => Math.abs(claim.byDebtor - claim.byCreditor);
  const unequal = all.filter((claim) => claim.byDebtor !== claim.byCreditor);
  const oneSided = unequal.filter(isOneSided);
  for (const [code, list] of [
    ["booksDiffer", unequal.filter((claim) => !isOneSided(claim))],
    ["unconfirmed", oneSided],
  ] as const) {
    const gap = list.reduce((sum, claim) => sum + BigInt(gapOf(claim)), 0n);
    if (list.length > 0) notices.push({ code, count: list.length, amount: formatUnits(gap, decimals) });
  }

  return unequal.map((claim) => ({
    debtor: parties.names[claim.debtor],
    creditor: parties.names[claim.creditor],
    byDebtor: claim.byDebtor > 0 ? text(claim.byDebtor) : null,
    byCreditor: claim.byCreditor > 0 ? text(claim.byCreditor) : null,
    gap: text(gapOf(claim)),
    counted: text(countedOf(claim)),
  }));
}

/** Two totals may agree although their documents do not. */
export function noticeDocuments({ matches, enterprises }: Ledger, notices: Notice[]): void {
  if (!matches) return;
  const numberOf = (row: number): string =>
    matches.creditorDocument?.at(row) || (matches.debtorDocument?.at(row) ?? "");
  const bothSent = (row: number): boolean =>
    [matches.debtor, matches.creditor].every((party) => enterprises.sentBooks?.[party[row]]);
  const rows = rowsWhere(
    matches.count,
    (row) => matchStatus(matches, row) !== "agreed" && bothSent(row) && numberOf(row) !== "",
  );
  if (rows.length > 0)
    notices.push({ code: "documentsDiffer", count: rows.length, value: excerpt(numberOf(rows[0])) });
}
