/*
 * A round in lots as a round in money, whose goods can be divided at will. A buyer's limit is a quantity, and what that
 * is worth depends on whom it buys from. So each demand is given one price. At the highest price open to it, no plan in
 * lots is lost: that is the relaxation, whose optimum bounds them all.
 */
import { fromRows } from "../../ledger/columns";
import { groupBy, groupRows, rowNumbers, rowsOf } from "../../ledger/grouping";
import { type Ledger, type Offers, ROUTE_COLUMNS, type Routes } from "../../ledger/ledger";
import { MAX_UNITS, RATE_ONE } from "../../ledger/money";
import { quantitiesOf, QUANTITY_DECIMALS, valueOf } from "../../ledger/quantities";
import { marketsOf } from "../settlement/markets";
import { routeFinder } from "../settlement/routes";

/** By demand: the lowest and the highest price of the sellers that it can afford and reach. Both are 0 with none. */
export function openPrices(ledger: Ledger): Record<"lowest" | "highest", Float64Array> {
  const { sellers, buyers, markets } = marketsOf(ledger);
  const cheapest = new Float64Array(sellers.levels.length);
  for (const { start, end } of markets.all) cheapest.fill(sellers.levels[start].price, start, end);
  const [lowest, highest] = [new Float64Array(ledger.demand.count), new Float64Array(ledger.demand.count)];
  markets.forEachLink(buyers.levels, (buyerLevel, sellerLevel) => {
    const { start, end } = buyers.levels[buyerLevel];
    for (const row of buyers.rows.subarray(start, end)) {
      lowest[row] = Math.min(lowest[row] || Infinity, cheapest[sellerLevel]);
      highest[row] = Math.max(highest[row], sellers.levels[sellerLevel].price);
    }
  });
  return { lowest, highest };
}

/** `prices` are by demand. `limitOf` is the part of an offer's quantity that counts: by default, its whole lots. */
export function inMoney(
  ledger: Ledger,
  prices: Float64Array,
  limitOf = (quantity: number, lot: number): number => quantity - (quantity % lot),
): Ledger {
  const valued = (offers: Offers, at: Float64Array): Offers => {
    const { quantity, lot } = quantitiesOf(offers);
    const value = quantity.map((all, row) => {
      // A mean price is no whole number.
      const whole = Math.ceil(at[row]);
      return whole && Math.round(valueOf(ledger, limitOf(all, lot[row]), whole) * (at[row] / whole));
    });
    return { ...offers, value, quantity: null, lot: null };
  };
  return {
    ...ledger,
    measures: undefined,
    supply: valued(ledger.supply, ledger.supply.price),
    demand: valued(ledger.demand, prices),
    routes: routesByValue(ledger),
  };
}

/** For a figure that is near the plan's, and quick to find again. */
export function estimateInMoney(ledger: Ledger): Ledger {
  const { lowest, highest } = openPrices(ledger);
  return inMoney(
    ledger,
    lowest.map((price, row) => (price + highest[row]) / 2),
  );
}

/** It bounds the plans that divide a lot too. */
export function relaxation(ledger: Ledger): Ledger {
  const { supply, demand, goods, decimals, priceDecimals } = ledger;
  const money = inMoney(ledger, openPrices(ledger).highest, (quantity) => quantity);
  // Where a lot's value is not whole, each delivery may be rounded up. So its offers get a unit of room for each partner.
  const divisor = 10n ** BigInt(Math.max(priceDecimals + QUANTITY_DECIMALS - decimals, 0));
  const isRounded = new Uint8Array(goods.length);
  quantitiesOf(supply).lot.forEach((lot, row) => {
    if ((BigInt(lot) * BigInt(supply.price[row])) % divisor !== 0n) isRounded[supply.good[row]] = 1;
  });
  const widened = (offers: Offers, partners: Offers): Offers => {
    const byGood = groupRows(partners.good, goods.length);
    const room = (good: number): number => isRounded[good] * rowsOf(byGood, good).length;
    return { ...offers, value: offers.value.map((units, row) => units + room(offers.good[row])) };
  };
  return { ...money, supply: widened(money.supply, demand), demand: widened(money.demand, supply) };
}

/** A cost for each unit becomes a share of the dearest price at the route's start, and so is never overstated. */
function routesByValue(ledger: Ledger): Routes | null {
  const { routes, supply, demand, enterprises } = ledger;
  if (!routes?.costPerUnit) return routes;
  const routeOf = routeFinder(ledger);
  const dearestAtEach = ({ count, good, enterprise, price }: Offers): number[] =>
    groupBy([...rowNumbers(count)], (row) => `${good[row]} ${enterprises.location[enterprise[row]]}`).map(
      (rows) => rows.reduce((dearest, row) => (price[row] > price[dearest] ? row : dearest)),
    );
  const buyersOf = new Map(
    groupBy(dearestAtEach(demand), (row) => demand.good[row]).map((rows) => [demand.good[rows[0]], rows]),
  );
  const rows = dearestAtEach(supply).flatMap((sold) =>
    (buyersOf.get(supply.good[sold]) ?? []).flatMap((bought) => {
      const [seller, buyer, good] = [supply.enterprise[sold], demand.enterprise[bought], supply.good[sold]];
      const route = routeOf(seller, buyer, good);
      if (!route) return [];
      const share = Number((BigInt(route.costPerUnit) * BigInt(RATE_ONE)) / BigInt(supply.price[sold]));
      const [from, to] = [enterprises.location[seller], enterprises.location[buyer]];
      return { from, to, good, cost: Math.min(route.cost + share, MAX_UNITS), costPerUnit: 0 };
    }),
  );
  return fromRows(ROUTE_COLUMNS, rows);
}
