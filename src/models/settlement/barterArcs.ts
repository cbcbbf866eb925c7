import type { Ledger } from "../../ledger/ledger";
import { MAX_UNITS } from "../../ledger/money";
import { matchInOrder } from "../matchInOrder";
import type { ArcRange, NetworkBuilder } from "../networkBuilder";
import type { Deliveries } from "../plan";
import { Markets, sortBook, type Book, type Market, type Source } from "./markets";

export interface BarterArcs {
  /** The arcs whose flow adds up to the value of all deliveries. */
  readonly purchases: ArcRange;
  readDeliveries(flow: Float64Array): Deliveries;
}

export interface BarterCosts {
  readonly gainPerWeight: number;
  readonly perRouteCost: number;
}

/** An arc from a level of buyers to the dearest level of sellers that they can afford in one market. */
interface Link {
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
  const sellers = sortBook(ledger, supply, 0);
  const buyers = sortBook(ledger, demand, MAX_UNITS);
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

  const links: Link[] = [];
  let sources: Source[] = [];
  buyers.levels.forEach(({ good, location, price, value }, level, levels) => {
    const sameAsLast =
      level > 0 && levels[level - 1].good === good && levels[level - 1].location === location;
    if (!sameAsLast) sources = markets.sources(good, location);
    for (const { market, routeCost } of sources) {
      const sellerLevel = markets.dearestWithin(market, price);
      if (sellerLevel < market.start) continue;
      const arc = builder.addArc(
        buyerNodes + level,
        sellerNodes + sellerLevel,
        value,
        costs.perRouteCost * routeCost,
      );
      links.push({ arc, sellerLevel, routeCost });
    }
  });

  return {
    purchases,
    readDeliveries(flow) {
      const used = links.filter(({ arc }) => flow[arc] > 0);
      const orders: { demandRow: number; link: Link; value: number }[] = [];
      matchInOrder(
        flow.subarray(purchases.start, purchases.end),
        used.map(({ arc }) => flow[arc]),
        (place, link, value) => orders.push({ demandRow: buyers.rows[place], link: used[link], value }),
      );
      // Each market balances by itself, and its most frugal buyers take its cheapest goods.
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
  { levels }: Book,
  { start, end }: Market,
  sellerNodes: number,
): void {
  let cheaperSupply = 0;
  for (let rung = 1; rung < end - start; rung++) {
    const node = sellerNodes + start + rung;
    const shortcut = rung & -rung;
    cheaperSupply += levels[start + rung - 1].value;
    builder.addArc(node, node - 1, cheaperSupply, 0);
    if (shortcut > 1) builder.addArc(node, node - shortcut, cheaperSupply, 0);
  }
}

function forEachOffer({ rows, levels }: Book, visit: (row: number, level: number) => void): void {
  levels.forEach(({ start, end }, level) => {
    for (let place = start; place < end; place++) visit(rows[place], level);
  });
}

type DeliveryRow = Record<Exclude<keyof Deliveries, "count">, number>;

/** Columns in the order of the sellers' rows. */
export function deliveriesOf(rows: DeliveryRow[]): Deliveries {
  rows.sort((left, right) => left.supplyRow - right.supplyRow || left.demandRow - right.demandRow);
  return {
    count: rows.length,
    supplyRow: Int32Array.from(rows, (row) => row.supplyRow),
    demandRow: Int32Array.from(rows, (row) => row.demandRow),
    value: Float64Array.from(rows, (row) => row.value),
    routeCost: Float64Array.from(rows, (row) => row.routeCost),
  };
}
