// The arcs of a redistribution in version 1: debt limits, listed pairs, then present pairs or a hub and a tree.
import { groupRows, rowsOf, rowsWhere, sumByKey } from "../../ledger/grouping";
import type { Ledger } from "../../ledger/ledger";
import { sumUnits } from "../../ledger/money";
import { matchInOrder } from "../../models/matchInOrder";
import type { RedistributionPlan } from "../../models/plan";
import { NewDebts } from "../../models/redistribution/newDebts";
import type { TakeArcs } from "./parts";

export function readRedistribution(
  take: TakeArcs,
  ledger: Ledger,
  rule: string,
  routed: readonly number[],
): RedistributionPlan {
  const { debts, limits, enterprises } = ledger;
  const { count } = enterprises;
  const newDebts = new NewDebts();
  const readPair = (debtor: number, creditor: number): void => {
    const [amount] = take(1);
    if (amount > 0) newDebts.add(debtor, creditor, amount);
  };
  const listed = groupRows(limits.debtor, count);
  const listedWith = (debtor: number): Set<number> =>
    new Set(rowsOf(listed, debtor).map((row) => limits.creditor[row]));

  const owed = sumByKey(debts.creditor, debts.amount, count);
  const netDebt = sumUnits(
    sumByKey(debts.debtor, debts.amount, count).map((owes, i) => Math.max(owes - owed[i], 0)),
  );
  take(enterprises.debtLimit.filter((limit) => limit < netDebt).length);
  for (const free of [true, false])
    for (let row = 0; row < limits.count; row++)
      if (limits.limit[row] > 0 && (limits.cost[row] === 0) === free)
        readPair(limits.debtor[row], limits.creditor[row]);

  if (rule === "any") {
    readHub(take, ledger, new Set(routed), listedWith, newDebts);
    if (routed.length > 0) readTree(take, count, routed, listedWith, newDebts);
  } else {
    const byDebtor = groupRows(debts.debtor, count);
    for (let debtor = 0; debtor < count; debtor++) {
      const barred = listedWith(debtor);
      for (const creditor of new Set(rowsOf(byDebtor, debtor).map((debt) => debts.creditor[debt])))
        if (!barred.has(creditor)) readPair(debtor, creditor);
    }
  }
  return newDebts.toPlan(ledger);
}

type ListedWith = (debtor: number) => Set<number>;

/** Into the hub from each debtor that is not routed, then out to everyone. Its flow is dealt out greedily. */
function readHub(
  take: TakeArcs,
  ledger: Ledger,
  routed: Set<number>,
  listedWith: ListedWith,
  debts: NewDebts,
): void {
  const { enterprises, limits } = ledger;
  const sent = Float64Array.from({ length: enterprises.count }, (_, debtor) =>
    routed.has(debtor) ? 0 : take(1)[0],
  );
  const due = take(enterprises.count).slice();
  const mostListedFirst = (amounts: Float64Array, mentions: Int32Array): Int32Array => {
    const times = sumByKey(mentions, new Float64Array(mentions.length).fill(1), amounts.length);
    return rowsWhere(amounts.length, (i) => amounts[i] > 0).sort(
      (a, b) => times[b] - times[a] || amounts[b] - amounts[a] || a - b,
    );
  };
  // A stack, with the first in order on top.
  const waiting = [...mostListedFirst(due, limits.creditor)].reverse();
  for (const debtor of mostListedFirst(sent, limits.debtor)) {
    const barred = listedWith(debtor);
    for (let at = waiting.length - 1; at >= 0 && sent[debtor] > 0; at--) {
      const creditor = waiting[at];
      if (barred.has(creditor)) continue;
      const amount = Math.min(sent[debtor], due[creditor]);
      debts.add(debtor, creditor, amount);
      sent[debtor] -= amount;
      if ((due[creditor] -= amount) === 0) waiting.splice(at, 1);
    }
  }
}

/** A binary tree over the creditors: its own arcs, then each debtor's arcs into the branches round its listed ones. */
function readTree(
  take: TakeArcs,
  leaves: number,
  routed: readonly number[],
  listedWith: ListedWith,
  debts: NewDebts,
): void {
  const intoChild = take(2 * leaves - 2);
  const waiting = Array.from({ length: leaves }, (): { debtor: number; amount: number }[] => []);
  const pass = (branch: number, debtor: number, amount: number): void => {
    if (amount === 0) return;
    if (branch < leaves) waiting[branch].push({ debtor, amount });
    else debts.add(debtor, branch - leaves, amount);
  };
  for (const debtor of routed) {
    let start = 0;
    for (const end of [...Int32Array.from(listedWith(debtor)).sort(), leaves]) {
      for (let low = start + leaves, high = end + leaves; low < high; low >>= 1, high >>= 1) {
        if (low & 1) pass(low++, debtor, take(1)[0]);
        if (high & 1) pass(--high, debtor, take(1)[0]);
      }
      start = end + 1;
    }
  }
  waiting.forEach((parcels, branch) =>
    matchInOrder(
      parcels.map(({ amount }) => amount),
      intoChild.subarray(2 * branch - 2, 2 * branch),
      (parcel, child, amount) => pass(2 * branch + child, parcels[parcel].debtor, amount),
    ),
  );
}
