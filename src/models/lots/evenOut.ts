/*
 * A local search that evens out each enterprise's goods. Lots are added to a link, taken from it, or moved to it from
 * another that shares an offer, for as long as that gains. Its arithmetic is rounded alike on every machine, so one round
 * always gives one plan. Accepting worse moves, as in annealing, halves the cash but loses more trade than that.
 */
import { groupRows, rowsOf } from "../../ledger/grouping";
import type { Link, Lots } from "./lots";

/** A unit of cash must bring this many units of trade. */
const COST_OF_CASH = 10;
/** One more delivery, or a change to one that was signed, must gain this share of a usual lot, and this of a usual delivery. */
const WORTH_A_DELIVERY = { lot: 0.3, delivery: 0.002 };
const MOST_PASSES = 30;
const LONGEST_UNWINDING = 8;

/** What a unit of cash takes from the objective, as the search sees it. */
export function costOfCash({ links }: Lots): number {
  return COST_OF_CASH * links.reduce((most, { lotGain, lotValue }) => Math.max(most, lotGain / lotValue), 1);
}

export function evenOut(state: Lots): void {
  const { links, imbalance, bySupply, byDemand } = state;
  const bySeller = groupRows(
    Int32Array.from(links, ({ seller }) => seller),
    imbalance.length,
  );
  const perCash = costOfCash(state);
  const usual = (sizeOf: (link: Link) => number): number => {
    const sizes = links.filter(({ lots }) => lots > 0).map(sizeOf);
    return sizes.sort((a, b) => a - b).at(sizes.length >> 1) ?? 0;
  };
  const [lot, delivery] = [usual((link) => link.lotValue), usual((link) => link.lots * link.lotValue)];
  const perDelivery =
    (perCash / COST_OF_CASH) * Math.max(WORTH_A_DELIVERY.lot * lot, WORTH_A_DELIVERY.delivery * delivery);

  const leastGain = Math.max(perDelivery / 100, 1);

  function gainOfAdding({ seller, buyer, lots, lotValue, lotGain, issued }: Link, more: number): number {
    const [selling, buying, value] = [imbalance[seller], imbalance[buyer], more * lotValue];
    // Cash is counted at both its ends.
    const cash =
      (Math.abs(selling + value) + Math.abs(buying - value) - Math.abs(selling) - Math.abs(buying)) / 2;
    return (
      more * lotGain -
      perCash * cash -
      perDelivery * (Number(lots === issued) - Number(lots + more === issued))
    );
  }

  function grow(link: Link, size: number): boolean {
    const more = Math.min(size, state.roomOn(link));
    const gains = gainOfAdding(link, more) >= leastGain;
    if (gains) state.add(link, more);
    return gains;
  }

  /** The lots go to the link beside it that gains most by them, or nowhere. */
  function shrink(link: Link, size: number): boolean {
    const own = gainOfAdding(link, -size);
    state.add(link, -size);
    let best = { link, more: 0, gain: 0 };
    for (const beside of [rowsOf(bySupply, link.supplyRow), rowsOf(byDemand, link.demandRow)])
      for (const place of beside) {
        const other = links[place];
        const more = Math.min(Math.ceil((size * link.lot) / other.lot), state.roomOn(other));
        const gain = more > 0 ? gainOfAdding(other, more) : 0;
        if (gain > best.gain) best = { link: other, more, gain };
      }
    const gains = own + best.gain >= leastGain;
    state.add(gains ? best.link : link, gains ? best.more : size);
    return gains;
  }

  /** A lot that is far too large for its cycle goes only together with the goods that pay for it. */
  function unwind(first: Link): boolean {
    const taken: [Link, number][] = [];
    let gain = 0;
    for (
      let [link, size]: [Link | undefined, number] = [first, 1];
      link && taken.length < LONGEST_UNWINDING;
    ) {
      gain += gainOfAdding(link, -size);
      state.add(link, -size);
      taken.push([link, size]);
      if (gain >= leastGain) return true;
      const spare: number = imbalance[link.buyer];
      const sizeOf = ({ lots, lotValue }: Link): number => Math.min(lots, Math.round(spare / lotValue));
      const sales: Link[] = Array.from(rowsOf(bySeller, link.buyer), (place) => links[place]).filter(
        (sale) => sizeOf(sale) > 0,
      );
      link = sales.sort((a, b) => gainOfAdding(b, -sizeOf(b)) - gainOfAdding(a, -sizeOf(a))).at(0);
      size = link ? sizeOf(link) : 0;
    }
    for (const [link, size] of taken) state.add(link, size);
    return false;
  }

  for (let pass = 0, hasGained = true; hasGained && pass < MOST_PASSES; pass++) {
    hasGained = false;
    for (const link of links) {
      if (link.lots === 0 && state.roomOn(link) === 0) continue;
      // One lot, as many as would even out an end, or as many as would undo the whole change.
      const evening = [link.seller, link.buyer].map((end) =>
        Math.round(Math.abs(imbalance[end]) / link.lotValue),
      );
      for (const size of new Set([1, ...evening, Math.abs(link.lots - link.issued)]))
        if (size > 0 && (grow(link, size) || (size <= link.lots && shrink(link, size)))) hasGained = true;
      const cash = Math.max(imbalance[link.seller], -imbalance[link.buyer]);
      if (link.lots > 0 && perCash * cash > link.lots * link.lotValue && unwind(link)) hasGained = true;
    }
  }
}
