import { sumByKey } from "../../ledger/grouping";
import type { Ledger } from "../../ledger/ledger";
import type { IssuedArcs } from "../amendment";
import { matchInOrder } from "../matchInOrder";
import { unlimitedAbove, type ArcRange, type NetworkBuilder } from "../networkBuilder";
import { deliveriesOf, deliveryRows, type Deliveries } from "../plan";
import { addLinks } from "./marketLinks";
import { marketsOf, type SellerMarket, type SortedOffers } from "./markets";

export interface BarterArcs {
  /** The arcs whose flow adds up to the value of all deliveries. */
  readonly purchases: ArcRange;
  readonly lines: readonly IssuedArcs[];
  readDeliveries(flow: Float64Array): Deliveries;
  readPrices(potential: Float64Array): Record<"supply" | "demand", Float64Array>;
}

export interface BarterCosts {
  readonly gainPerWeight: number;
  readonly perRouteCost: number;
}

/**
 * Payment for goods runs: buyer, its price level, a link to a market, down that market's ladder of prices, seller.
 * No arc joins a buyer to a seller, so the network is linear in the offers for a fixed number of locations.
 *
 * To amend `issued` deliveries, each offer gets a node of its own before its level, and each delivery an arc.
 */
export function addBarterArcs(
  builder: NetworkBuilder,
  ledger: Ledger,
  costs: BarterCosts,
  issued?: Deliveries,
): BarterArcs {
  const { supply, demand } = ledger;
  const offers = marketsOf(ledger);
  const { sellers, buyers, markets } = offers;
  const sellerNodes = builder.addNodes(sellers.levels.length);
  const buyerNodes = builder.addNodes(buyers.levels.length);
  const own = issued && { supply: builder.addNodes(supply.count), demand: builder.addNodes(demand.count) };
  const sellerNode = (row: number, level: number): number => (own ? own.supply + row : sellerNodes + level);
  const buyerNode = (row: number, level: number): number => (own ? own.demand + row : buyerNodes + level);
  const addFor = (side: SortedOffers, add: (row: number, level: number) => void): ArcRange =>
    builder.addRange(() => forEachOffer(side, add));

  const purchases = addFor(buyers, (row, level) =>
    builder.addArc(
      demand.enterprise[row],
      buyerNode(row, level),
      demand.value[row],
      -costs.gainPerWeight * demand.weight[row],
    ),
  );
  const sales = addFor(sellers, (row, level) =>
    builder.addArc(
      sellerNode(row, level),
      supply.enterprise[row],
      supply.value[row],
      -costs.gainPerWeight * supply.weight[row],
    ),
  );
  // What the markets carry: all that is traded, but for the issued deliveries.
  const ordered = own
    ? addFor(buyers, (row, level) =>
        builder.addArc(own.demand + row, buyerNodes + level, unlimitedAbove(demand.value[row]), 0),
      )
    : purchases;
  const supplied = own
    ? addFor(sellers, (row, level) =>
        builder.addArc(sellerNodes + level, own.supply + row, unlimitedAbove(supply.value[row]), 0),
      )
    : sales;
  const earlier = issued ? deliveryRows(issued) : [];
  const kept = builder.addRange(() => {
    for (const { supplyRow, demandRow, value, routeCost } of earlier)
      builder.addArc(
        buyerNode(demandRow, 0),
        sellerNode(supplyRow, 0),
        value,
        costs.perRouteCost * routeCost,
      );
  });

  for (const market of markets.all) addLadder(builder, sellers, market, sellerNodes);

  const links = addLinks(builder, offers, { sellerNodes, buyerNodes }, costs.perRouteCost);

  return {
    purchases,
    lines: issued
      ? [
          tradedLine(purchases, buyers, sumByKey(issued.demandRow, issued.value, demand.count)),
          tradedLine(sales, sellers, sumByKey(issued.supplyRow, issued.value, supply.count)),
          { criterion: "sameBuyers", arcs: kept, issued: (row) => issued.value[row] },
          { criterion: "sameBuyers", arcs: ordered, issued: () => 0 },
        ]
      : [],
    readPrices: (potential) => ({
      supply: pricesOf(sellers, (row, level) => potential[sellerNode(row, level)]),
      demand: pricesOf(buyers, (row, level) => potential[buyerNode(row, level)]),
    }),
    readDeliveries(flow) {
      const orders: { demandRow: number; link: number; value: number }[] = [];
      matchInOrder(
        flow.subarray(ordered.start, ordered.end),
        flow.subarray(links.start, links.end),
        (place, link, value) => orders.push({ demandRow: buyers.rows[place], link, value }),
      );
      // Each market balances by itself, and the buyers who pay least take its cheapest goods.
      orders.sort((left, right) => links.sellerLevel[left.link] - links.sellerLevel[right.link]);
      const rows = earlier
        .map((row, place) => ({ ...row, value: flow[kept.start + place] }))
        .filter(({ value }) => value > 0);
      matchInOrder(
        orders.map(({ value }) => value),
        flow.subarray(supplied.start, supplied.end),
        (order, place, value) => {
          const { demandRow, link } = orders[order];
          rows.push({ supplyRow: sellers.rows[place], demandRow, value, routeCost: links.routeCost[link] });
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

function tradedLine(arcs: ArcRange, { rows }: SortedOffers, traded: Float64Array): IssuedArcs {
  return { criterion: "leastChange", arcs, issued: (place) => traded[rows[place]] };
}

function pricesOf(offers: SortedOffers, priceOf: (row: number, level: number) => number): Float64Array {
  const prices = new Float64Array(offers.rows.length);
  forEachOffer(offers, (row, level) => (prices[row] = priceOf(row, level)));
  return prices;
}
