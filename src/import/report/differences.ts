import { rowsWhere } from "../../ledger/grouping";
import type { Ledger } from "../../ledger/ledger";
import { matchStatus } from "../../ledger/matches";
import { formatUnits } from "../../ledger/money";
import { excerpt } from "../grid";
import type { Notice } from "../messages";
import type { Difference } from "../reading";
import type { Claim } from "../register/books";
import type { Register } from "../register/register";

/** Lists the pairs whose two totals differ. */
export function compareTotals(
  claims: readonly Claim[],
  { roster: { names }, decimals, rate, unit }: Register,
  notices: Notice[],
): Difference[] {
  const text = (units: number | null): string | null =>
    units === null ? null : formatUnits(units, decimals);
  const gapOf = ({ byDebtor, byCreditor }: Claim): number => Math.abs((byDebtor ?? 0) - (byCreditor ?? 0));
  const kindOf = ({
    byDebtor,
    byCreditor,
    counted,
    isNetted,
  }: Claim): "netted" | "unconfirmed" | "booksDiffer" =>
    isNetted ? "netted" : counted === (byDebtor ?? 0) + (byCreditor ?? 0) ? "unconfirmed" : "booksDiffer";
  const unequal = claims.filter((claim) => gapOf(claim) > 0);
  for (const code of ["booksDiffer", "unconfirmed", "netted"] as const) {
    // An advance shows in both directions of its pair.
    const list = unequal.filter(
      (claim) => kindOf(claim) === code && (code !== "netted" || claim.debtor < claim.creditor),
    );
    const gap = list.reduce((sum, claim) => sum + BigInt(gapOf(claim)), 0n);
    if (list.length > 0)
      notices.push({ code, count: list.length, amount: formatUnits(gap, decimals), ...(rate && { unit }) });
  }
  return unequal.map((claim) => ({
    debtor: names[claim.debtor],
    creditor: names[claim.creditor],
    byDebtor: text(claim.byDebtor),
    byCreditor: text(claim.byCreditor),
    gap: formatUnits(gapOf(claim), decimals),
    counted: formatUnits(claim.counted, decimals),
    ...(rate && { currency: rate.currency }),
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
