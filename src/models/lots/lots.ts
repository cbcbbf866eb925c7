// The deliveries that the search may make, and how many lots each has now.
import { splitMix32 } from "../../base/random";
import { groupRows, type Groups, pairKey, rowsOf } from "../../ledger/grouping";
import { type Ledger, NO_PRICE } from "../../ledger/ledger";
import { RATE_ONE } from "../../ledger/money";
import { quantitiesOf, QUANTITY_DECIMALS, valueOf } from "../../ledger/quantities";
import { issuedAs } from "../amendment";
import { greatestCommonDivisor } from "../networkBuilder";
import { type Deliveries, deliveriesOf, deliveryRows } from "../plan";
import { routeFinder } from "../settlement/routes";
import type { Terms } from "../terms";
import { netSalesOf } from "./netSales";

/** A seller's offer and a buyer's that fit. Its figures in money only steer the search, and need not be exact. */
export interface Link {
  readonly supplyRow: number;
  readonly demandRow: number;
  readonly seller: number;
  readonly buyer: number;
  readonly routeCost: number;
  /** The least quantity that is whole lots for both. */
  readonly lot: number;
  readonly lotValue: number;
  /** What a lot adds to the objective. */
  readonly lotGain: number;
  /** The lots in the edition that is being amended, or none. */
  readonly issued: number;
  readonly most: number;
  lots: number;
}

/** Beside its sellers in the guiding plan, each demand is linked to about this many. */
const OTHER_SELLERS = 12;

export class Lots {
  readonly links: readonly Link[];
  readonly bySupply: Groups;
  readonly byDemand: Groups;
  /** By enterprise: how much more it sells, net of what it buys, than in the guiding plan. */
  readonly imbalance: Float64Array;
  /** By offer: the quantity that is not yet traded. */
  private readonly unsold: Float64Array;
  private readonly unmet: Float64Array;

  /** It starts from the `guide`, rounded to the nearest lots that its offers allow. */
  constructor(
    private readonly ledger: Ledger,
    terms: Terms,
    guide: Deliveries,
  ) {
    const { supply, demand } = ledger;
    const links = linksOf(ledger, terms, guide);
    this.links = [...links.values()];
    this.bySupply = groupRows(
      Int32Array.from(this.links, (link) => link.supplyRow),
      supply.count,
    );
    this.byDemand = groupRows(
      Int32Array.from(this.links, (link) => link.demandRow),
      demand.count,
    );
    this.unsold = quantitiesOf(supply).quantity.slice();
    this.unmet = quantitiesOf(demand).quantity.slice();
    this.imbalance = netSalesOf(ledger, guide).map((net) => -net);
    for (const round of [Math.floor, Math.round])
      for (const { supplyRow, demandRow, value } of deliveryRows(guide)) {
        const link = links.get(pairKey(supplyRow, demandRow));
        if (link) this.add(link, Math.min(round(value / link.lotValue) - link.lots, this.roomOn(link)));
      }
  }

  /** How many more lots its two offers allow. */
  roomOn({ supplyRow, demandRow, lot, most, lots }: Link): number {
    return Math.min(Math.floor(Math.min(this.unsold[supplyRow], this.unmet[demandRow]) / lot), most - lots);
  }

  /** `lots` is negative to take some away. */
  add(link: Link, lots: number): void {
    link.lots += lots;
    this.unsold[link.supplyRow] -= lots * link.lot;
    this.unmet[link.demandRow] -= lots * link.lot;
    this.imbalance[link.seller] += lots * link.lotValue;
    this.imbalance[link.buyer] -= lots * link.lotValue;
  }

  /** With exact values. One that is worth less than a coin is left out. */
  deliveries(): Deliveries {
    const { ledger } = this;
    const rows = this.links
      .filter(({ lots }) => lots > 0)
      .map(({ supplyRow, demandRow, routeCost, lot, lots }) => {
        const quantity = lot * lots;
        return {
          supplyRow,
          demandRow,
          routeCost,
          quantity,
          value: valueOf(ledger, quantity, ledger.supply.price[supplyRow]),
        };
      });
    return deliveriesOf(rows.filter(({ value }) => value > 0));
  }
}

function linksOf(ledger: Ledger, { alpha, amendment }: Terms, guide: Deliveries): Map<number, Link> {
  const { supply, demand, goods, decimals, priceDecimals } = ledger;
  const [selling, buying] = [quantitiesOf(supply).lot, quantitiesOf(demand).lot];
  const routeOf = routeFinder(ledger);
  const perPrice = Number(`1e${decimals - priceDecimals - QUANTITY_DECIMALS}`);
  const mayRise = amendment?.goal !== "reduce";
  const links = new Map<number, Link>();

  function link(supplyRow: number, demandRow: number, issuedQuantity = 0): void {
    const [seller, buyer, price] = [
      supply.enterprise[supplyRow],
      demand.enterprise[demandRow],
      supply.price[supplyRow],
    ];
    const isTooDear = demand.price[demandRow] !== NO_PRICE && price > demand.price[demandRow];
    const route = isTooDear || seller === buyer ? null : routeOf(seller, buyer, supply.good[supplyRow]);
    if (!route || links.has(pairKey(supplyRow, demandRow))) return;
    const lot =
      (selling[supplyRow] / greatestCommonDivisor(selling[supplyRow], buying[demandRow])) * buying[demandRow];
    const [lotValue, issued] = [lot * price * perPrice, issuedQuantity / lot];
    const weight = ((alpha / RATE_ONE) * (supply.weight[supplyRow] + demand.weight[demandRow])) / 2;
    const lotGain = (lotValue * (weight - route.cost)) / RATE_ONE - lot * route.costPerUnit * perPrice;
    const most = mayRise ? Infinity : issued;
    const ends = { supplyRow, demandRow, seller, buyer, routeCost: route.cost };
    links.set(pairKey(supplyRow, demandRow), { ...ends, lot, lotValue, lotGain, issued, most, lots: 0 });
  }

  const issued = issuedAs("settlement", amendment)?.deliveries ?? deliveriesOf([]);
  for (const { supplyRow, demandRow, quantity } of deliveryRows(issued)) link(supplyRow, demandRow, quantity);
  if (!mayRise) return links;
  for (const { supplyRow, demandRow } of deliveryRows(guide)) link(supplyRow, demandRow);
  const sellersOf = groupRows(supply.good, goods.length);
  const random = splitMix32(1);
  demand.good.forEach((good, demandRow) => {
    const sellers = rowsOf(sellersOf, good);
    for (let i = 0; i < Math.min(sellers.length, OTHER_SELLERS); i++)
      link(sellers[sellers.length > OTHER_SELLERS ? Math.floor(random() * sellers.length) : i], demandRow);
  });
  return links;
}
