import type { Notice } from "../messages";
import { pairKey, type LedgerBuilder, type Offer } from "../validate/ledgerBuilder";

/** An enterprise that both offers and wants a good covers its own need first, row by row in file order. */
export function coverOwnNeeds({ supply, demand, parties, goods }: LedgerBuilder, notices: Notice[]): void {
  const needs = new Map<number, Offer[]>();
  for (const need of demand.toReversed()) {
    const key = pairKey(need.enterprise, need.good);
    if (!needs.get(key)?.push(need)) needs.set(key, [need]);
  }

  const covered = new Map<number, Offer>();
  for (const offer of supply) {
    const key = pairKey(offer.enterprise, offer.good);
    const open = needs.get(key) ?? [];
    for (let need = open.at(-1); need && offer.value > 0; need = open.at(-1)) {
      const value = Math.min(offer.value, need.value);
      offer.value -= value;
      need.value -= value;
      if (need.value === 0) open.pop();
      covered.set(key, offer);
    }
  }

  const first = covered.values().next().value;
  if (first)
    notices.push({
      code: "ownNeed",
      count: covered.size,
      value: parties.names[first.enterprise],
      good: goods.names[first.good],
    });
}
