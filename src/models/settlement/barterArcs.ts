import type { Ledger } from "../../ledger/ledger";
import { MAX_UNITS } from "../../ledger/money";
import { matchInOrder } from "../matchInOrder";
import { unlimitedAbove, type ArcRange, type NetworkBuilder } from "../networkBuilder";
import { deliveriesOf, type Deliveries, type DeliveryRow } from "../plan";
import { Markets, sortOffers, type SellerMarket, type SortedOffers } from "./markets";

export interface BarterArcs {
  /** The arcs whose flow adds up to the value of all deliveries. */
  readonly purchases: ArcRange;
  readDeliveries(flow: Float64Array): Deliveries;
  readPrices(potential: Float64Array): Record<"supply" | "demand", Float64Array>;
}

export interface BarterCosts {
  readonly gainPerWeight: number;
  readonly perRouteCost: number;
}

/** An arc from a level of buyers to the most expensive level of sellers that they can afford in one market. */
interface MarketLink {
  readonly arc: number;
  readonly sellerLevel: number;
  readonly routeCost: number;
}

/**
 * Payment for goods runs: buyer, its price level, a link to a market, down that market's ladder of prices, seller.
 * No arc joins a buyer to a seller, so the network is linear in the offers for a fixed number of locations.
 */
export function addBarterArcs(builder: NetworkBuilder, ledger: Ledger, costs: BarterCosts): BarterArcs {
  const { supply, demand } = ledger;
  const sellers = sortOffers(ledger, supply, 0);
  const buyers = sortOffers(ledger, demand, MAX_UNITS);
  const markets = new Markets(ledger, sellers.levels);
  const sellerNodes = builder.addNodes(sellers.levels.length);
  const buyerNodes = builder.addNodes(buyers.levels.length);

  const purchases = builder.addRange(() =>
    forEachOffer(buyers, (row, level) =>
      builder.addArc(
        demand.enterprise[row],
        buyerNodes + level,
        demand.value[row],
        -costs.gainPerWeight * demand.weight[row],
      ),
    ),
  );
  const sales = builder.addRange(() =>
    forEachOffer(sellers, (row, level) =>
      builder.addArc(
        sellerNodes + level,
        supply.enterprise[row],
        supply.value[row],
        -costs.gainPerWeight * supply.weight[row],
      ),
    ),
  );

  for (const market of markets.all()) addLadder(builder, sellers, market, sellerNodes);

  const links: MarketLink[] = [];
  markets.forEachLink(buyers.levels, (buyerLevel, sellerLevel, routeCost) => {
    const arc = builder.addArc(
      buyerNodes + buyerLevel,
      sellerNodes + sellerLevel,
      unlimitedAbove(buyers.levels[buyerLevel].value),
      costs.perRouteCost * routeCost,
    );
    links.push({ arc, sellerLevel, routeCost });
  });

  return {
    purchases,
    readPrices: (potential) => ({
      supply: pricesOf(sellers, potential.subarray(sellerNodes)),
      demand: pricesOf(buyers, potential.subarray(buyerNodes)),
    }),
    readDeliveries(flow) {
      const used = links.filter(({ arc }) => flow[arc] > 0);
      const orders: { demandRow: number; link: MarketLink; value: number }[] = [];
      matchInOrder(
        flow.subarray(purchases.start, purchases.end),
        used.map(({ arc }) => flow[arc]),
        (place, link, value) => orders.push({ demandRow: buyers.rows[place], link: used[link], value }),
      );
      // Each market balances by itself, and the buyers who pay least take its cheapest goods.
      orders.sort((left, right) => left.link.sellerLevel - right.link.sellerLevel);
      const rows: DeliveryRow[] = [];
      matchInOrder(
        orders.map(({ value }) => value),
        flow.subarray(sales.start, sales.end),
        (order, place, value) => {
          const { demandRow, link } = orders[order];
          rows.push({ supplyRow: sellers.rows[place], demandRow, value, routeCost: link.routeCost });
        },
      );
      return deliveriesOf(rows);
    },
  };
}

/**
 * Lets money for one price level go on to any cheaper one. Beside the single steps, rung `r` has a shortcut as
 * long as the lowest set bit of `r`, as in a Fenwick tree, so that no way down takes many arcs.
 */
function addLadder(
  builder: NetworkBuilder,
  { levels }: SortedOffers,
  { start, end }: SellerMarket,
  sellerNodes: number,
): void {
  let cheaperSupply = 0;
  for (let rung = 1; rung < end - start; rung++) {
    const node = sellerNodes + start + rung;
    const shortcut = rung & -rung;
    cheaperSupply += levels[start + rung - 1].value;
    builder.addArc(node, node - 1, unlimitedAbove(cheaperSupply), 0);
    if (shortcut > 1) builder.addArc(node, node - shortcut, unlimitedAbove(cheaperSupply), 0);
  }
}

function forEachOffer({ rows, levels }: SortedOffers, visit: (row: number, level: number) => void): void {
  levels.forEach(({ start, end }, level) => {
    for (let place = start; place < end; place++) visit(rows[place], level);
  });
}

/** Each offer has the potential of its level. */
function pricesOf(offers: SortedOffers, potentialOfLevel: Float64Array): Float64Array {
  const prices = new Float64Array(offers.rows.length);
  forEachOffer(offers, (row, level) => (prices[row] = potentialOfLevel[level]));
  return prices;
}
