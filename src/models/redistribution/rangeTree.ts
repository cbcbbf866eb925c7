import { rowsOf } from "../../ledger/grouping";
import { RATE_ONE } from "../../ledger/money";
import { matchInOrder } from "../matchInOrder";
import type { NewDebts } from "./newDebts";
import type { NetworkInProgress, UnlistedPairs } from "./pairArcs";

interface Parcel {
  readonly debtor: number;
  readonly amount: number;
}

/**
 * Lets `debtors` owe exactly their unlisted creditors, without an arc for each. The creditors are the leaves of a
 * binary tree, where branch `b` has the children `2b` and `2b + 1`. A debtor's listed creditors cut the leaves
 * into ranges, and a logarithmic number of branches covers each range.
 */
export function addRangeTree(shared: NetworkInProgress, debtors: Int32Array): UnlistedPairs<void> {
  const { builder, ledger, listed, outlet, unlimited } = shared;
  const leaves = ledger.enterprises.count;
  const branchNodes = builder.addNodes(leaves);
  const nodeOf = (branch: number): number => (branch < leaves ? branchNodes + branch : branch - leaves);

  const arcIntoBranchZero = builder.arcCount - 2;
  for (let child = 2; child < 2 * leaves; child++)
    builder.addArc(nodeOf(child >> 1), nodeOf(child), unlimited, 0);

  const firstEntry = builder.arcCount;
  const entryDebtor: number[] = [];
  const entryBranch: number[] = [];
  for (const debtor of debtors) {
    const barred = rowsOf(listed, debtor)
      .map((row) => ledger.limits.creditor[row])
      .sort();
    for (const branch of branchesAround(barred, leaves)) {
      builder.addArc(outlet[debtor], nodeOf(branch), unlimited, RATE_ONE);
      entryDebtor.push(debtor);
      entryBranch.push(branch);
    }
  }

  function read(flow: Float64Array, debts: NewDebts): void {
    const waiting = Array.from({ length: leaves }, (): Parcel[] => []);
    const pass = (branch: number, debtor: number, amount: number): void => {
      if (branch < leaves) waiting[branch].push({ debtor, amount });
      else debts.add(debtor, branch - leaves, amount);
    };
    entryBranch.forEach((branch, entry) => {
      if (flow[firstEntry + entry] > 0) pass(branch, entryDebtor[entry], flow[firstEntry + entry]);
    });
    waiting.forEach((parcels, branch) => {
      const leftArc = arcIntoBranchZero + 2 * branch;
      matchInOrder(
        parcels.map(({ amount }) => amount),
        flow.subarray(leftArc, leftArc + 2),
        (parcel, child, amount) => pass(2 * branch + child, parcels[parcel].debtor, amount),
      );
    });
  }
  return { entries: { start: firstEntry, end: builder.arcCount }, read };
}

/** The branches that together hold every leaf but the `barred` ones, which come sorted. */
function* branchesAround(barred: Int32Array, leaves: number): Generator<number> {
  let start = 0;
  for (const end of [...barred, leaves]) {
    for (let low = start + leaves, high = end + leaves; low < high; low >>= 1, high >>= 1) {
      if (low & 1) yield low++;
      if (high & 1) yield --high;
    }
    start = end + 1;
  }
}
