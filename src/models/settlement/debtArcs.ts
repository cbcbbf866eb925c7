import { groupRows } from "../../ledger/grouping";
import type { Debts, Ledger } from "../../ledger/ledger";
import { RATE_ONE } from "../../ledger/money";
import type { NetworkBuilder } from "../networkBuilder";

/**
 * Adds one arc, from debtor to creditor, for all the debts of one pair with one weight. Opposite debts stay
 * apart: netting them first can lose the optimum. Returns the way from a flow to the part of each debt settled.
 */
export function addDebtArcs(
  builder: NetworkBuilder,
  { debts, enterprises }: Ledger,
  gainPerWeight: number,
): (flow: Float64Array) => Float64Array {
  const arcOf = numberAlikeDebts(debts, enterprises.count);
  const start = builder.arcCount;
  const { debtor, creditor, amount, weight, minimum } = debts;
  for (let debt = 0; debt < debts.count; debt++) {
    const original = arcOf[debt];
    if (original === debt) {
      const gain = gainPerWeight * (weight ? weight[debt] : RATE_ONE);
      arcOf[debt] = builder.addArc(debtor[debt], creditor[debt], amount[debt], -gain, minimum?.[debt]);
    } else {
      arcOf[debt] = arcOf[original];
      builder.widenArc(arcOf[debt], amount[debt], minimum?.[debt] ?? 0);
    }
  }
  const end = builder.arcCount;

  return (flow) => {
    // Minimums come first; the rest of an arc's flow goes to its debts in file order.
    const rest = flow.slice(start, end);
    const settled = minimum?.slice() ?? new Float64Array(debts.count);
    if (minimum) for (let debt = 0; debt < debts.count; debt++) rest[arcOf[debt] - start] -= minimum[debt];
    for (let debt = 0; debt < debts.count; debt++) {
      const share = Math.min(rest[arcOf[debt] - start], amount[debt] - settled[debt]);
      settled[debt] += share;
      rest[arcOf[debt] - start] -= share;
    }
    return settled;
  };
}

/** For each debt, the first debt with the same debtor, creditor and weight. */
function numberAlikeDebts({ count, debtor, creditor, weight }: Debts, enterpriseCount: number): Int32Array {
  const original = new Int32Array(count);
  const { first, rows } = groupRows(debtor, enterpriseCount);
  const firstPlace = new Int32Array(enterpriseCount).fill(-1);
  const otherWeights = new Map<string, number>();
  for (let owing = 0; owing < enterpriseCount; owing++) {
    if (otherWeights.size > 0) otherWeights.clear();
    for (let place = first[owing]; place < first[owing + 1]; place++) {
      const debt = rows[place];
      const owed = creditor[debt];
      if (firstPlace[owed] < first[owing]) firstPlace[owed] = place;
      original[debt] = rows[firstPlace[owed]];
      if (weight && weight[debt] !== weight[original[debt]]) {
        const key = `${owed} ${weight[debt]}`;
        original[debt] = otherWeights.get(key) ?? debt;
        otherWeights.set(key, original[debt]);
      }
    }
  }
  return original;
}
