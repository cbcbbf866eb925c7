import { pairKey } from "../../ledger/grouping";
import type { PlannedLedger } from "../amending/issuedPlan";
import { debtsAfter } from "../positions";
import type { Shown } from "./groupFilter";

/** What the members of one group owe those of another, or each other. */
export interface GroupDebt {
  readonly debtor: number;
  readonly creditor: number;
  before: number;
  after: number;
}

/** Up to this many pairs of groups are kept in an array, which is several times as fast as a map. */
const MOST_DENSE = 2 ** 20;

/** Adds up the debts by the groups of their parties. Only pairs with a debt are listed, in the order of the groups. */
export function groupDebts(
  { ledger, plan }: PlannedLedger,
  groupOf: Int32Array,
  groupCount: number,
  isShown: Shown["pair"] = () => true,
): GroupDebt[] {
  const pairs: GroupDebt[] = [];
  const dense = groupCount ** 2 <= MOST_DENSE ? new Int32Array(groupCount ** 2).fill(-1) : null;
  const sparse = new Map<number, number>();
  function pairOf(debtor: number, creditor: number): GroupDebt {
    const place = dense
      ? dense[debtor * groupCount + creditor]
      : (sparse.get(pairKey(debtor, creditor)) ?? -1);
    if (place >= 0) return pairs[place];
    if (dense) dense[debtor * groupCount + creditor] = pairs.length;
    else sparse.set(pairKey(debtor, creditor), pairs.length);
    return pairs[pairs.push({ debtor, creditor, before: 0, after: 0 }) - 1];
  }
  for (const [moment, { debtor, creditor, amount }] of [
    ["before", ledger.debts],
    ["after", debtsAfter(ledger.debts, plan)],
  ] as const)
    for (let debt = 0; debt < amount.length; debt++)
      if (amount[debt] > 0 && isShown(debtor[debt], creditor[debt]))
        pairOf(groupOf[debtor[debt]], groupOf[creditor[debt]])[moment] += amount[debt];
  return pairs.sort((a, b) => a.debtor - b.debtor || a.creditor - b.creditor);
}
