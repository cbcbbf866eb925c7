import { formatUnits } from "../../ledger/money";
import type { Notice } from "../messages";
import type { Difference } from "../reading";
import { countedOf, type Claim, type LedgerBuilder } from "../validate/ledgerBuilder";

/** Adds each debt of the enterprises' own books to the ledger, once, and lists where the two sides differ. */
export function reconcile({ claims, debts, parties, money }: LedgerBuilder, notices: Notice[]): Difference[] {
  const all = [...claims.values()];

  const text = (units: number): string => formatUnits(units, money.decimals);
  const isOneSided = (claim: Claim): boolean => claim.byDebtor === 0 || claim.byCreditor === 0;
  for (const claim of all) {
    const debt = debts.add(claim.debtor, claim.creditor, countedOf(claim), claim.source);
    debts.numbers("unconfirmed").set(debt, Number(isOneSided(claim)));
  }

  const gapOf = (claim: Claim): number => Math.abs(claim.byDebtor - claim.byCreditor);
  const unequal = all.filter((claim) => claim.byDebtor !== claim.byCreditor);
  const oneSided = unequal.filter(isOneSided);
  for (const [code, list] of [
    ["booksDiffer", unequal.filter((claim) => !isOneSided(claim))],
    ["unconfirmed", oneSided],
  ] as const) {
    const gap = list.reduce((sum, claim) => sum + BigInt(gapOf(claim)), 0n);
    if (list.length > 0) notices.push({ code, count: list.length, amount: formatUnits(gap, money.decimals) });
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
