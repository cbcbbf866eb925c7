import { unlimitedAbove, type ArcRange, type NetworkBuilder } from "../networkBuilder";
import { isOneMarket, type marketsOf } from "./markets";

/** How many levels of buyers may share links. Longer chains of them would slow the solver. */
const LONGEST_CHAIN = 16;

/** Each arc runs from a level of buyers to the most expensive level of sellers that they can afford in one market. */
export interface MarketLinks extends ArcRange {
  readonly sellerLevel: readonly number[];
  readonly routeCost: readonly number[];
}

/**
 * Links are most of a network with routes. So buyers may pass money down to those who pay less for the same good in the
 * same place, and get a link of their own only to a market where they can afford more. That spares a third of them.
 */
export function addLinks(
  builder: NetworkBuilder,
  { sellers, buyers: { levels }, markets }: ReturnType<typeof marketsOf>,
  { sellerNodes, buyerNodes }: Record<"sellerNodes" | "buyerNodes", number>,
  perRouteCost: number,
): MarketLinks {
  const passesDown = levels.map(
    (_, level) => level % LONGEST_CHAIN > 0 && isOneMarket(levels, level - 1, level),
  );
  const mostPassing = levels.map(({ value }) => value);
  for (let level = levels.length - 1; level > 0; level--) {
    if (!passesDown[level]) continue;
    builder.addArc(buyerNodes + level, buyerNodes + level - 1, unlimitedAbove(mostPassing[level]), 0);
    mostPassing[level - 1] += mostPassing[level];
  }

  const sellerLevel: number[] = [];
  const routeCost: number[] = [];
  const lastBuyer = new Int32Array(sellers.levels.length).fill(-1);
  const arcs = builder.addRange(() =>
    markets.forEachLink(levels, (buyer, seller, cost) => {
      const isShared = passesDown[buyer] && lastBuyer[seller] === buyer - 1;
      lastBuyer[seller] = buyer;
      if (isShared) return;
      builder.addArc(
        buyerNodes + buyer,
        sellerNodes + seller,
        unlimitedAbove(mostPassing[buyer]),
        perRouteCost * cost,
      );
      sellerLevel.push(seller);
      routeCost.push(cost);
    }),
  );
  return { ...arcs, sellerLevel, routeCost };
}
