import { pairKey } from "../../ledger/grouping";
import { NO_PRICE } from "../../ledger/ledger";
import { MAX_UNITS } from "../../ledger/money";
import type { Notice } from "../messages";
import type { Register } from "./register";
import type { Offer } from "./sideTables";

/** The dearest goods and the lowest bids, then the least weight, so that the order of rows plays no part. */
function hardestToTradeFirst(offers: readonly Offer[], side: "supply" | "demand"): Offer[] {
  const ease = ({ price }: Offer): number =>
    price === NO_PRICE ? MAX_UNITS : side === "supply" ? -price : price;
  return [...offers].sort(
    (a, b) => ease(a) - ease(b) || a.weight - b.weight || a.size - b.size || (a.lot ?? 0) - (b.lot ?? 0),
  );
}

/** An enterprise that both offers and wants a good covers its own need first. */
export function coverOwnNeeds({ roster, sideTables }: Register, notices: Notice[]): void {
  const { goods } = sideTables;
  const [supply, demand] = [
    hardestToTradeFirst(sideTables.supply, "supply"),
    hardestToTradeFirst(sideTables.demand, "demand"),
  ];
  const needs = new Map<number, Offer[]>();
  for (const need of demand.reverse()) {
    const key = pairKey(need.enterprise, need.good);
    if (!needs.get(key)?.push(need)) needs.set(key, [need]);
  }

  const covered = new Map<number, Offer>();
  for (const offer of supply) {
    const key = pairKey(offer.enterprise, offer.good);
    const open = needs.get(key) ?? [];
    for (let need = open.at(-1); need && offer.size > 0; need = open.at(-1)) {
      const size = Math.min(offer.size, need.size);
      offer.size -= size;
      need.size -= size;
      if (need.size === 0) open.pop();
      covered.set(key, offer);
    }
  }

  const first = covered.values().next().value;
  if (first)
    notices.push({
      code: "ownNeed",
      count: covered.size,
      value: roster.names[first.enterprise],
      good: goods.names[first.good],
    });
}
