import { groupRows } from "../ledger/grouping";
import type { Ledger } from "../ledger/ledger";
import type { RedistributionPlan } from "../models/plan";

/** Every pair in which one owes the other before a redistribution, after it, or both. */
export interface PairChanges {
  readonly count: number;
  readonly debtor: Int32Array;
  readonly creditor: Int32Array;
  readonly before: Float64Array;
  readonly after: Float64Array;
}

/** Merges the old debts with the new, both in order of debtor and creditor. */
export function pairChanges({ debts, enterprises }: Ledger, plan: RedistributionPlan): PairChanges {
  const size = enterprises.count;
  const old = groupRows(debts.debtor, size, groupRows(debts.creditor, size).rows).rows;
  const oldPair = (i: number): number =>
    i < old.length ? debts.debtor[old[i]] * size + debts.creditor[old[i]] : Infinity;
  const newPair = (j: number): number =>
    j < plan.count ? plan.debtor[j] * size + plan.creditor[j] : Infinity;

  const most = debts.count + plan.count;
  const [debtor, creditor] = [new Int32Array(most), new Int32Array(most)];
  const [before, after] = [new Float64Array(most), new Float64Array(most)];
  let count = 0;
  for (let i = 0, j = 0; i < old.length || j < plan.count; count++) {
    const pair = Math.min(oldPair(i), newPair(j));
    debtor[count] = Math.floor(pair / size);
    creditor[count] = pair % size;
    while (oldPair(i) === pair) before[count] += debts.amount[old[i++]];
    if (newPair(j) === pair) after[count] = plan.amount[j++];
  }
  return {
    count,
    debtor: debtor.subarray(0, count),
    creditor: creditor.subarray(0, count),
    before: before.subarray(0, count),
    after: after.subarray(0, count),
  };
}
