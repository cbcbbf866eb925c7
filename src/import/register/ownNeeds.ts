import { addTo, pairKey } from "../../ledger/grouping";
import { NO_PRICE } from "../../ledger/ledger";
import { MAX_UNITS } from "../../ledger/money";
import type { Notice } from "../messages";
import type { Register } from "./register";
import type { Offer } from "./sideTables";

const keyOf = ({ enterprise, good }: Offer): number => pairKey(enterprise, good);

/** Those whose enterprise has the same good among `others`. */
function meeting(offers: readonly Offer[], others: readonly Offer[]): Offer[] {
  const keys = new Set(others.map(keyOf));
  return offers.filter((offer) => keys.has(keyOf(offer)));
}

/** The dearest goods and the lowest bids, then the least weight, so that the order of rows plays no part. */
function hardestToTradeFirst(offers: Offer[], side: "supply" | "demand"): Offer[] {
  const ease = ({ price }: Offer): number =>
    price === NO_PRICE ? MAX_UNITS : side === "supply" ? -price : price;
  return offers.sort(
    (a, b) => ease(a) - ease(b) || a.weight - b.weight || a.size - b.size || (a.lot ?? 0) - (b.lot ?? 0),
  );
}

/** An enterprise that both offers and wants a good covers its own need first. */
export function coverOwnNeeds({ roster, sideTables }: Register, notices: Notice[]): void {
  const { goods } = sideTables;
  const supply = hardestToTradeFirst(meeting(sideTables.supply, sideTables.demand), "supply");
  const demand = hardestToTradeFirst(meeting(sideTables.demand, supply), "demand");
  const needs = new Map<number, Offer[]>();
  for (const need of demand.reverse()) addTo(needs, keyOf(need), need);

  const covered = new Map<number, Offer>();
  for (const offer of supply) {
    const key = keyOf(offer);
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
