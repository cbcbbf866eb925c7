import { rowsOf, rowsWhere } from "../../ledger/grouping";
import { RATE_ONE } from "../../ledger/money";
import type { NewDebts } from "./newDebts";
import type { NetworkInProgress, UnlistedPairs } from "./pairArcs";

const END = -1;

/**
 * Lets `debtors` owe anyone, through one node. That is a relaxation, since it forgets that a listed pair may not
 * go this way. If the hub's flow can be assigned to unlisted pairs alone, the relaxed optimum is the true one.
 * Reading it tries that, and returns the debtors for whom it failed.
 */
export function addHub(shared: NetworkInProgress, debtors: Int32Array): UnlistedPairs<number[]> {
  const { builder, ledger, outlet, unlimited } = shared;
  const { count } = ledger.enterprises;
  const hub = builder.addNodes();
  const inward = builder.addRange(() => {
    for (const debtor of debtors) builder.addArc(outlet[debtor], hub, unlimited, RATE_ONE);
  });
  const outward = builder.addRange(() => {
    for (let creditor = 0; creditor < count; creditor++) builder.addArc(hub, creditor, unlimited, 0);
  });

  function read(flow: Float64Array, debts: NewDebts): number[] {
    const sent = new Float64Array(count);
    debtors.forEach((debtor, place) => (sent[debtor] = flow[inward.start + place]));
    return assignToPairs(shared, sent, flow.slice(outward.start, outward.end), debts);
  }
  return { entries: inward, read };
}

/** Greedy, with the most restricted on both sides first, while there is still choice. */
function assignToPairs(
  { ledger, listed }: NetworkInProgress,
  sent: Float64Array,
  due: Float64Array,
  debts: NewDebts,
): number[] {
  const { limits } = ledger;
  const creditors = mostListedFirst(due, limits.creditor);
  const head = due.length;
  const nextDue = new Int32Array(due.length + 1).fill(END);
  creditors.forEach((creditor, place) => (nextDue[place === 0 ? head : creditors[place - 1]] = creditor));

  const barredTo = new Int32Array(due.length).fill(END);
  const stuck: number[] = [];
  for (const debtor of mostListedFirst(sent, limits.debtor)) {
    for (const row of rowsOf(listed, debtor)) barredTo[limits.creditor[row]] = debtor;
    let rest = sent[debtor];
    for (let previous = head; rest > 0 && nextDue[previous] !== END;) {
      const creditor = nextDue[previous];
      if (barredTo[creditor] === debtor) {
        previous = creditor;
        continue;
      }
      const amount = Math.min(rest, due[creditor]);
      debts.add(debtor, creditor, amount);
      rest -= amount;
      if ((due[creditor] -= amount) === 0) nextDue[previous] = nextDue[creditor];
    }
    if (rest > 0) stuck.push(debtor);
  }
  return stuck;
}

/** Those with an amount. Large amounts come early too, so that large debtors meet large creditors. */
function mostListedFirst(amounts: Float64Array, mentions: Int32Array): Int32Array {
  const times = new Int32Array(amounts.length);
  for (const enterprise of mentions) times[enterprise]++;
  return rowsWhere(amounts.length, (enterprise) => amounts[enterprise] > 0).sort(
    (a, b) => times[b] - times[a] || amounts[b] - amounts[a] || a - b,
  );
}
