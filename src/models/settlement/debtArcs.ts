import type { Debts } from "../../ledger/debts";
import { RATE_ONE } from "../../ledger/money";
import type { NetworkBuilder } from "../networkBuilder";
import { findRepeats } from "./repeatedDebts";

const REPEAT = -1;

/**
 * Adds one arc, from debtor to creditor, for all the debts of one pair with one weight. Opposite debts stay
 * apart: netting them first can lose the optimum. Returns a function from a flow to the part of each debt settled.
 */
export function addDebtArcs(
  builder: NetworkBuilder,
  debts: Debts,
  gainPerWeight: number,
): (flow: Float64Array) => Float64Array {
  const { count, debtor, creditor, amount, weight, minimum } = debts;
  const { repeats, originals } = findRepeats(debts);
  const arcOf = new Int32Array(count);
  for (const debt of repeats) arcOf[debt] = REPEAT;

  function addArc(debt: number): number {
    const gain = gainPerWeight * (weight ? weight[debt] : RATE_ONE);
    return builder.addArc(debtor[debt], creditor[debt], amount[debt], -gain, minimum?.[debt]);
  }

  for (let debt = 0; debt < count; debt++) if (arcOf[debt] !== REPEAT) arcOf[debt] = addArc(debt);
  repeats.forEach((debt, at) => builder.widenArc(arcOf[originals[at]], amount[debt], minimum?.[debt] ?? 0));

  // An arc's flow goes to its first debt, which passes on the repeats' minimums, then whatever it cannot hold.
  return (flow) => {
    const settled = new Float64Array(count);
    for (let debt = 0; debt < count; debt++) if (arcOf[debt] !== REPEAT) settled[debt] = flow[arcOf[debt]];
    const handOn = (at: number, share: number): void => {
      settled[originals[at]] -= share;
      settled[repeats[at]] += share;
    };
    if (minimum) repeats.forEach((debt, at) => handOn(at, minimum[debt]));
    repeats.forEach((debt, at) => {
      const spare = Math.max(0, settled[originals[at]] - amount[originals[at]]);
      handOn(at, Math.min(spare, amount[debt] - settled[debt]));
    });
    return settled;
  };
}
