import { addTo, rowNumbers } from "../../ledger/grouping";
import { EVERY_GOOD, NO_PRICE, type Ledger, type Offers } from "../../ledger/ledger";
import { MAX_UNITS } from "../../ledger/money";

const NO_ROUTE = -1;

/** Offers of one good, in one location, at one price: the places `start` to `end - 1` of the sorted rows. */
export interface PriceLevel {
  readonly good: number;
  readonly location: number;
  readonly price: number;
  readonly start: number;
  end: number;
  value: number;
}

/** One side of the goods table, sorted by good, location and price. */
export interface SortedOffers {
  readonly rows: Int32Array;
  readonly levels: readonly PriceLevel[];
}

export function marketsOf(ledger: Ledger): { sellers: SortedOffers; buyers: SortedOffers; markets: Markets } {
  // A blank price sorts where it matches every other: lowest for a seller, highest for a buyer.
  const sellers = sortOffers(ledger, ledger.supply, 0);
  const buyers = sortOffers(ledger, ledger.demand, MAX_UNITS);
  return { sellers, buyers, markets: new Markets(ledger, sellers.levels) };
}

function sortOffers(ledger: Ledger, offers: Offers, blankPrice: number): SortedOffers {
  const { good, value } = offers;
  // Without routes, an enterprise's location makes no difference.
  const location = offers.enterprise.map((enterprise) =>
    ledger.routes ? ledger.enterprises.location[enterprise] : 0,
  );
  const price = offers.price.map((given) => (given === NO_PRICE ? blankPrice : given));
  const compare = (a: number, b: number): number =>
    good[a] - good[b] || location[a] - location[b] || price[a] - price[b];
  const rows = rowNumbers(offers.count).sort((a, b) => compare(a, b) || a - b);

  const levels: PriceLevel[] = [];
  rows.forEach((row, place) => {
    if (place === 0 || compare(rows[place - 1], row) !== 0) {
      levels.push({
        good: good[row],
        location: location[row],
        price: price[row],
        start: place,
        end: place,
        value: 0,
      });
    }
    const level = levels[levels.length - 1];
    level.end++;
    level.value += value[row];
  });
  return { rows, levels };
}

/** Whether two levels are of one good in one location. The first may be before the start of the list. */
export function isOneMarket(levels: readonly PriceLevel[], one: number, other: number): boolean {
  return (
    one >= 0 && levels[one].good === levels[other].good && levels[one].location === levels[other].location
  );
}

/** The sellers of one good in one location: the levels `start` to `end - 1`, cheapest first. */
export interface SellerMarket {
  readonly location: number;
  readonly start: number;
  end: number;
}

/** Tells which markets can deliver a good to a location, and at what cost. */
class Markets {
  readonly all: SellerMarket[] = [];
  /** By good, and then by location. */
  private readonly markets: (SellerMarket | undefined)[][];
  private readonly routesTo = new Map<number, number[]>();
  /** By level of sellers. */
  private readonly prices: Float64Array;

  constructor(
    private readonly ledger: Ledger,
    sellers: readonly PriceLevel[],
  ) {
    this.markets = ledger.goods.map(() => []);
    sellers.forEach(({ good, location }, level) => {
      if (!isOneMarket(sellers, level - 1, level))
        this.all.push((this.markets[good][location] = { location, start: level, end: level }));
      this.all[this.all.length - 1].end++;
    });
    this.prices = Float64Array.from(sellers, ({ price }) => price);
    const { routes } = ledger;
    routes?.to.forEach((to, row) => addTo(this.routesTo, this.key(routes.good[row], to), row));
  }

  /**
   * Visits each level of buyers with the most expensive level that it can afford in each market that delivers to it.
   */
  forEachLink(
    buyers: readonly PriceLevel[],
    visit: (buyerLevel: number, sellerLevel: number, routeCost: number) => void,
  ): void {
    const costFrom = new Float64Array(this.ledger.locations.length).fill(NO_ROUTE);
    let origins: SellerMarket[] = [];
    buyers.forEach(({ good, location, price }, level) => {
      if (!isOneMarket(buyers, level - 1, level)) {
        for (const market of origins) costFrom[market.location] = NO_ROUTE;
        origins = this.origins(good, location, costFrom);
      }
      for (const market of origins) {
        const sellerLevel = this.dearestWithin(market, price);
        if (sellerLevel >= market.start) visit(level, sellerLevel, costFrom[market.location]);
      }
    });
  }

  /** The markets that can send the good here. Fills in what that costs from each one's location. */
  private origins(good: number, location: number, costFrom: Float64Array): SellerMarket[] {
    const origins: SellerMarket[] = [];
    const open = (from: number, cost: number): void => {
      const market = this.markets[good][from];
      if (!market) return;
      if (costFrom[from] === NO_ROUTE) origins.push(market);
      costFrom[from] = cost;
    };
    // Later routes override earlier ones: free inside a location, then any good, then this good.
    open(location, 0);
    const { routes } = this.ledger;
    if (!routes) return origins;
    for (const carried of [EVERY_GOOD, good])
      for (const row of this.routesTo.get(this.key(carried, location)) ?? [])
        open(routes.from[row], routes.cost[row]);
    return origins;
  }

  /** The most expensive level that a buyer can afford, or one before the market's start if there is none. */
  private dearestWithin({ start, end }: SellerMarket, price: number): number {
    while (start < end) {
      const middle = (start + end) >> 1;
      if (this.prices[middle] <= price) start = middle + 1;
      else end = middle;
    }
    return start - 1;
  }

  private key(good: number, location: number): number {
    return good * this.ledger.locations.length + location;
  }
}
