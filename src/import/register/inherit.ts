// When debts are counted once, what only the dropped source says of them passes to the debts that are kept.
import { NO_DAY } from "../../ledger/dates";
import type { Debts } from "../../ledger/debts";
import { type Claim, pairKey } from "./claims";
import { countClaim } from "./countClaim";
import { matchDocuments, namesDocuments, type Documented } from "./matchDocuments";
import type { Overlap } from "./overlap";

/** A document of either source. `debt` is -1 for one of the books. */
interface Item extends Documented {
  readonly debt: number;
  confirmed: number;
  excluded: string;
}

/** How much of each debt both sides' books confirm, and why it is excluded. */
export function inherited(
  debts: Debts,
  { twins }: Overlap,
  books: { readonly tables: ReadonlySet<number>; readonly claims: ReadonlyMap<number, Claim> },
): Pick<Debts, "confirmed" | "excluded"> {
  const confirmed = debts.confirmed?.slice() ?? null;
  const reasons = new Map<number, string>();
  for (const [kept, dropped] of twins) {
    const [first] = dropped;
    const claim = books.tables.has(debts.sourceTable?.[first] ?? -1)
      ? books.claims.get(pairKey(debts.debtor[first], debts.creditor[first]))
      : undefined;
    const heirs = kept.map((debt) => itemOf(debts, debt));
    handDown(claim ? bookItems(claim) : dropped.map((debt) => itemOf(debts, debt)), heirs);
    for (const heir of heirs) {
      if (confirmed && claim) confirmed[heir.debt] = heir.confirmed;
      if (heir.excluded) reasons.set(heir.debt, heir.excluded);
    }
  }
  const excluded = { at: (debt: number): string => reasons.get(debt) ?? debts.excluded?.at(debt) ?? "" };
  return { confirmed, excluded: reasons.size > 0 ? excluded : debts.excluded };
}

function itemOf({ document, contract, date, amount, excluded }: Debts, debt: number): Item {
  return {
    debt,
    document: document?.at(debt) ?? "",
    contract: contract?.at(debt) ?? "",
    date: date?.[debt] ?? NO_DAY,
    amount: amount[debt],
    confirmed: 0,
    excluded: excluded?.at(debt) ?? "",
  };
}

/** Even a document that counts for nothing may be marked as disputed. */
function bookItems(claim: Claim): Item[] {
  return countClaim(claim).flatMap(({ debts, debtor }) =>
    debts.length > 0
      ? debts.map(({ entry, confirmed }) => ({ ...entry, debt: -1, confirmed }))
      : debtor.map((entry) => ({ ...entry, debt: -1, confirmed: 0 })),
  );
}

/** By document. Of what is left, two different numbers are two documents, but a row with none may stand for any. */
function handDown(dropped: readonly Item[], kept: readonly Item[]): void {
  const isNamed = (item: Item): boolean => namesDocuments([item]);
  const matches = matchDocuments({ creditor: dropped.filter(isNamed), debtor: kept.filter(isNamed) });
  for (const match of matches) pass(match.creditor, match.debtor);
  const unmatchedDropped = matches.flatMap(({ creditor, debtor }) => (debtor.length > 0 ? [] : creditor));
  const unmatchedKept = matches.flatMap(({ creditor, debtor }) => (creditor.length > 0 ? [] : debtor));
  const [namelessDropped, namelessKept] = [dropped, kept].map((items) =>
    items.filter((item) => !isNamed(item)),
  );
  pass(unmatchedDropped, namelessKept);
  pass(namelessDropped, [...unmatchedKept, ...namelessKept]);
}

function pass(from: readonly Item[], to: readonly Item[]): void {
  let units = from.reduce((sum, { confirmed }) => sum + confirmed, 0);
  const reason = from.find(({ excluded }) => excluded)?.excluded ?? "";
  for (const heir of to) {
    const share = Math.min(units, heir.amount - heir.confirmed);
    heir.confirmed += share;
    heir.excluded ||= reason;
    units -= share;
  }
}
