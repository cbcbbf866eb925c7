import { rowNumbers } from "../../ledger/grouping";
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
  private readonly markets = new Map<number, SellerMarket>();
  private readonly routesTo = new Map<number, [from: number, cost: number][]>();

  constructor(
    private readonly ledger: Ledger,
    private readonly sellers: readonly PriceLevel[],
  ) {
    sellers.forEach(({ good, location }, level) => {
      const market = this.markets.get(this.key(good, location));
      if (market) market.end++;
      else this.markets.set(this.key(good, location), { start: level, end: level + 1 });
    });
    const { routes } = ledger;
    routes?.to.forEach((to, row) => {
      const key = this.key(routes.good[row], to);
      if (!this.routesTo.has(key)) this.routesTo.set(key, []);
      this.routesTo.get(key)?.push([routes.from[row], routes.cost[row]]);
    });
  }

  all(): Iterable<SellerMarket> {
    return this.markets.values();
  }

  /**
   * Visits each level of buyers with the most expensive level that it can afford in each market that delivers to it.
   */
  forEachLink(
    buyers: readonly PriceLevel[],
    visit: (buyerLevel: number, sellerLevel: number, routeCost: number) => void,
  ): void {
    let origins: Origin[] = [];
    buyers.forEach(({ good, location, price }, level) => {
      const sameAsLast =
        level > 0 && buyers[level - 1].good === good && buyers[level - 1].location === location;
      if (!sameAsLast) origins = this.origins(good, location);
      for (const { market, routeCost } of origins) {
        const sellerLevel = this.dearestWithin(market, price);
        if (sellerLevel >= market.start) visit(level, sellerLevel, routeCost);
      }
    });
  }

  private origins(good: number, location: number): Origin[] {
    // Later entries override earlier ones: free inside a location, then any good, then this good.
    const costFrom = new Map([
      [location, 0],
      ...(this.routesTo.get(this.key(EVERY_GOOD, location)) ?? []),
      ...(this.routesTo.get(this.key(good, location)) ?? []),
    ]);
    return [...costFrom].flatMap(([from, routeCost]) => {
      const market = this.markets.get(this.key(good, from));
      return market ? [{ market, routeCost }] : [];
    });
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
