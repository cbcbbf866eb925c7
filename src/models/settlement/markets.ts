import { addTo, rowNumbers } from "../../ledger/grouping";
import { EVERY_GOOD, NO_PRICE, type Ledger, type Offers } from "../../ledger/ledger";
import { MAX_UNITS } from "../../ledger/money";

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
  readonly start: number;
  end: number;
}

interface Origin {
  readonly market: SellerMarket;
  readonly routeCost: number;
}

/** Tells which markets can deliver a good to a location, and at what cost. */
class Markets {
  /** By good, and then by location. */
  private readonly markets: SellerMarket[][];
  private readonly routesTo = new Map<number, { from: number; cost: number }[]>();

  constructor(
    private readonly ledger: Ledger,
    private readonly sellers: readonly PriceLevel[],
  ) {
    this.markets = ledger.goods.map(() => []);
    sellers.forEach(({ good, location }, level) => {
      (this.markets[good][location] ??= { start: level, end: level }).end++;
    });
    const { routes } = ledger;
    routes?.to.forEach((to, row) =>
      addTo(this.routesTo, this.key(routes.good[row], to), {
        from: routes.from[row],
        cost: routes.cost[row],
      }),
    );
  }

  all(): SellerMarket[] {
    return this.markets.flat();
  }

  /**
   * Visits each level of buyers with the most expensive level that it can afford in each market that delivers to it.
   */
  forEachLink(
    buyers: readonly PriceLevel[],
    visit: (buyerLevel: number, sellerLevel: number, routeCost: number) => void,
  ): void {
    const lastReached = new Int32Array(this.sellers.length).fill(-1);
    let origins: Origin[] = [];
    buyers.forEach(({ good, location, price }, level) => {
      if (!isOneMarket(buyers, level - 1, level))
        origins = this.origins(good, location, ({ start }) => {
          const isNew = lastReached[start] !== level;
          lastReached[start] = level;
          return isNew;
        });
      for (const { market, routeCost } of origins) {
        const sellerLevel = this.dearestWithin(market, price);
        if (sellerLevel >= market.start) visit(level, sellerLevel, routeCost);
      }
    });
  }

  /** A route for this good comes before one for any good, and that before free carriage inside a location. */
  private origins(good: number, location: number, isNew: (market: SellerMarket) => boolean): Origin[] {
    const origins: Origin[] = [];
    const listed = [good, EVERY_GOOD].map((each) => this.routesTo.get(this.key(each, location)) ?? []);
    for (const routes of [...listed, [{ from: location, cost: 0 }]]) {
      for (let row = routes.length - 1; row >= 0; row--) {
        const market = this.markets[good].at(routes[row].from);
        if (market && isNew(market)) origins.push({ market, routeCost: routes[row].cost });
      }
    }
    return origins;
  }

  /** The most expensive level that a buyer can afford, or one before the market's start if there is none. */
  private dearestWithin({ start, end }: SellerMarket, price: number): number {
    while (start < end) {
      const middle = (start + end) >> 1;
      if (this.sellers[middle].price <= price) start = middle + 1;
      else end = middle;
    }
    return start - 1;
  }

  private key(good: number, location: number): number {
    return good * this.ledger.locations.length + location;
  }
}
