// Deals out what one enterprise owes another, which is the lower of their two totals, to the documents in their books.
import { ageKey, compareNumbers } from "../../ledger/age";
import { INVOICE_DETAIL_NAMES } from "../../ledger/debts";
import { inProportion } from "../../ledger/money";
import { BLANK_INVOICE } from "../rows/invoiceCells";
import { type BookEntry, type Claim, countedOf } from "./claims";
import {
  groupBy,
  matchContracts,
  matchDocuments,
  namesDocuments,
  totalOf,
  type Match,
} from "./matchDocuments";

/** A row of the books, with how much of it is a debt of the round, and how much of that both sides show. */
export interface Counted {
  readonly entry: BookEntry;
  counted: number;
  confirmed: number;
}

export interface CountedMatch extends Match {
  readonly debts: readonly Counted[];
}

export function countClaim(claim: Claim): CountedMatch[] {
  const sides = { creditor: entriesOf(claim, "creditor"), debtor: entriesOf(claim, "debtor") };
  const isOneSided = sides.creditor.length === 0 || sides.debtor.length === 0;
  const [creditorNames, debtorNames] = [sides.creditor, sides.debtor].map(namesDocuments);
  const byDocument = isOneSided || (creditorNames && debtorNames);
  // The debts go by the creditor's numbers, unless only the debtor has any.
  const [own, other] =
    sides.creditor.length === 0 || (debtorNames && !creditorNames)
      ? (["debtor", "creditor"] as const)
      : (["creditor", "debtor"] as const);
  const matches = (byDocument ? matchDocuments(sides) : matchContracts(sides)).map((match) => ({
    ...match,
    debts: match[own].map((entry): Counted => ({
      entry: completed(entry, match[other]),
      counted: 0,
      confirmed: 0,
    })),
  }));

  let rest = countedOf(claim);
  for (const { debts, creditor, debtor } of matches) {
    const agreed = Math.min(totalOf(creditor), totalOf(debtor));
    dealOut(agreed, debts, true);
    rest -= agreed;
  }
  // A balance confirms the other side's documents as a whole.
  dealOut(
    rest,
    matches.flatMap(({ debts }) => debts),
    !byDocument,
  );
  return matches;
}

/** The oldest first. */
function dealOut(units: number, debts: readonly Counted[], isConfirmed: boolean): void {
  if (units === 0) return;
  const byAge = ({ entry: one }: Counted, { entry: other }: Counted): number =>
    ageKey(one.due, one.date) - ageKey(other.due, other.date) ||
    compareNumbers(one.document, other.document) ||
    compareNumbers(one.contract, other.contract) ||
    one.amount - other.amount;
  for (const debt of [...debts].sort(byAge)) {
    const share = Math.min(units, debt.entry.amount - debt.counted);
    debt.counted += share;
    if (isConfirmed) debt.confirmed += share;
    units -= share;
  }
}

/** One side's rows. Those that differ only in amount are added up, and so are all that have no details. */
function entriesOf(claim: Claim, side: BookEntry["side"]): BookEntry[] {
  const described = claim.entries?.filter((entry) => entry.side === side) ?? [];
  const amount = (side === "creditor" ? claim.byCreditor : claim.byDebtor) - totalOf(described);
  if (amount > 0) described.push({ ...BLANK_INVOICE, side, amount, unclear: null, source: claim.source });
  const keyOf = (entry: BookEntry): string =>
    JSON.stringify([INVOICE_DETAIL_NAMES.map((name) => name === "vat" || entry[name]), entry.unclear]);
  return groupBy(described, keyOf).map((alike) =>
    alike.length === 1
      ? alike[0]
      : { ...alike[0], amount: totalOf(alike), vat: alike.reduce((sum, { vat }) => sum + vat, 0) },
  );
}

/** What one side's row leaves blank is taken from the other's. Either side can exclude a debt. */
function completed(entry: BookEntry, others: readonly BookEntry[]): BookEntry {
  if (others.length === 0) return entry;
  const excluded = entry.excluded || (others.find((other) => other.excluded)?.excluded ?? "");
  if (others.length > 1) return { ...entry, excluded };
  const [other] = others;
  return {
    ...entry,
    excluded,
    contract: entry.contract || other.contract,
    date: entry.date || other.date,
    due: entry.due || other.due,
    vat: entry.vat || inProportion(other.vat, entry.amount, other.amount),
    unclear: other.unclear ? { ...other.unclear, ...entry.unclear } : entry.unclear,
  };
}
