// Which outsiders look likely to add to a subround, before any is solved for.
import { sumByKey } from "../../../ledger/grouping";
import type { Offers } from "../../../ledger/ledger";
import { limitOn } from "../../../models/settlement/creditTerms";
import type { Subrounds } from "../subrounds";

/**
 * By enterprise: about how much could pass through it, between what members owe it and what it owes them. Goods and
 * credit count too, where the model has them. It is 0 for a member, and for one that can add nothing.
 */
export function prospectsOf({ ledger, terms }: Subrounds, members: Int32Array): Float64Array {
  const { enterprises, debts, supply, demand, goods } = ledger;
  const { debtor, creditor, amount } = debts;
  const isMember = new Uint8Array(enterprises.count);
  for (const member of members) isMember[member] = 1;
  const [receives, pays] = [new Float64Array(enterprises.count), new Float64Array(enterprises.count)];
  for (let debt = 0; debt < debts.count; debt++) {
    receives[creditor[debt]] += isMember[debtor[debt]] * amount[debt];
    pays[debtor[debt]] += isMember[creditor[debt]] * amount[debt];
  }

  function addTrade(sums: Float64Array, own: Offers, { enterprise, good, value }: Offers): void {
    const offered = value.map((units, row) => units * isMember[enterprise[row]]);
    const byGood = sumByKey(good, offered, goods.length);
    own.value.forEach((units, row) => (sums[own.enterprise[row]] += Math.min(units, byGood[own.good[row]])));
  }
  if (terms.parts.barter) {
    addTrade(receives, supply, demand);
    addTrade(pays, demand, supply);
  }

  const creditOf = (row: number): number =>
    Math.min(terms.pool, limitOn(ledger, "pool", row)) +
    limitOn(ledger, "targeted", row) +
    limitOn(ledger, "ownFunds", row);
  return receives.map((incoming, row) => {
    const [through, spare] = [Math.min(incoming, pays[row]), Math.abs(incoming - pays[row])];
    if (isMember[row] || !terms.parts.loans) return isMember[row] ? 0 : through;
    // Money starts or ends a chain here, and so clears one debt where a set-off clears two.
    return through + (incoming > pays[row] ? spare / 4 : Math.min(spare, creditOf(row)) / 2);
  });
}
