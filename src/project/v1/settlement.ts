// The arcs of a settlement in version 1: debts, loans, then barter.
import type { Debts } from "../../ledger/debts";
import { groupRows, rowNumbers, rowsOf, sumByKey } from "../../ledger/grouping";
import { EVERY_GOOD, NO_PRICE, type Ledger, type Offers } from "../../ledger/ledger";
import { MAX_UNITS } from "../../ledger/money";
import { matchInOrder } from "../../models/matchInOrder";
import type { Parts } from "../../models/model";
import { deliveriesOf, noLoans, type DeliveryRow, type Loans, type SettlementPlan } from "../../models/plan";
import type { TakeArcs } from "./parts";

export function readSettlement(take: TakeArcs, ledger: Ledger, parts: Parts): SettlementPlan {
  const { debts, enterprises } = ledger;
  return {
    kind: "settlement",
    settled: parts.debts ? readDebts(take, debts, enterprises.count) : new Float64Array(debts.count),
    loans: parts.loans ? readLoans(take, ledger, parts) : noLoans(enterprises.count),
    deliveries: deliveriesOf(parts.barter ? readDeliveries(take, ledger) : []),
  };
}

/** One arc for the debts of one pair and weight, where the first of them stands. Minimums first, then file order. */
function readDebts(take: TakeArcs, debts: Debts, enterpriseCount: number): Float64Array {
  const byDebtor = groupRows(debts.debtor, enterpriseCount);
  const first = new Int32Array(debts.count);
  for (let debtor = 0; debtor < enterpriseCount; debtor++) {
    const seen = new Map<string, number>();
    for (const debt of rowsOf(byDebtor, debtor)) {
      const key = `${debts.creditor[debt]} ${debts.weight?.[debt] ?? ""}`;
      seen.set(key, (first[debt] = seen.get(key) ?? debt));
    }
  }
  const leading = first.filter((debt, row) => debt === row);
  const unpaid = new Float64Array(debts.count);
  take(leading.length).forEach((flow, arc) => (unpaid[leading[arc]] = flow));
  const settled = debts.minimum?.slice() ?? new Float64Array(debts.count);
  settled.forEach((minimum, debt) => (unpaid[first[debt]] -= minimum));
  first.forEach((leader, debt) => {
    const share = Math.min(unpaid[leader], debts.amount[debt] - settled[debt]);
    settled[debt] += share;
    unpaid[leader] -= share;
  });
  // More than the debts can hold stays in sight, for the audit to refuse.
  return settled.map((units, debt) => units + unpaid[debt]);
}

/** The pool; each credit limit; then for each enterprise, what it can lack and what it can have to spare. */
function readLoans(take: TakeArcs, { enterprises, debts, supply, demand }: Ledger, { barter }: Parts): Loans {
  const { count, creditLimit } = enterprises;
  const [owes, owed] = [debts.debtor, debts.creditor].map((party) => sumByKey(party, debts.amount, count));
  const [sells, buys] = [supply, demand].map(({ enterprise, value }) =>
    barter ? sumByKey(enterprise, value, count) : new Float64Array(count),
  );
  const loans = noLoans(count);
  take(1);
  for (let i = 0; i < count; i++) if (creditLimit[i] > 0) [loans.targeted[i]] = take(1);
  for (let i = 0; i < count; i++) {
    if (owes[i] - owed[i] + buys[i] > 0) [loans.pool[i]] = take(1);
    if (sells[i] - (owes[i] - owed[i]) > 0) [loans.cash[i]] = take(1);
  }
  return loans;
}

/** Purchases; sales; each market's ladder of prices; then links from levels of buyers to levels of sellers. */
function readDeliveries(take: TakeArcs, ledger: Ledger): DeliveryRow[] {
  const [buyers, sellers] = [sorted(ledger, ledger.demand, MAX_UNITS), sorted(ledger, ledger.supply, 0)];
  const [purchases, sales] = [take(buyers.rows.length), take(sellers.rows.length)];
  const markets = new Map<string, number[]>();
  sellers.levels.forEach(({ good, location }, level) => {
    const rungs = markets.get(`${good} ${location}`) ?? [];
    markets.set(`${good} ${location}`, rungs);
    if (rungs.length > 0) take(rungs.length % 2 === 0 ? 2 : 1);
    rungs.push(level);
  });

  const { routes } = ledger;
  const routesTo = groupRows(routes?.to ?? new Int32Array(), ledger.locations.length);
  const links = buyers.levels.flatMap(({ good, location, price }) => {
    const costFrom = new Map([[location, 0]]);
    for (const named of [EVERY_GOOD, good])
      for (const row of rowsOf(routesTo, location))
        if (routes?.good[row] === named) costFrom.set(routes.from[row], routes.cost[row]);
    return [...costFrom].flatMap(([from, routeCost]) => {
      const level = lastWhere(
        markets.get(`${good} ${from}`) ?? [],
        (each) => sellers.levels[each].price <= price,
      );
      return level === undefined ? [] : [{ level, routeCost, flow: take(1)[0] }];
    });
  });

  const orders: (Omit<DeliveryRow, "supplyRow"> & { level: number })[] = [];
  matchInOrder(
    purchases,
    links.map(({ flow }) => flow),
    (place, link, value) => orders.push({ ...links[link], demandRow: buyers.rows[place], value }),
  );
  orders.sort((left, right) => left.level - right.level);
  const rows: DeliveryRow[] = [];
  matchInOrder(
    orders.map(({ value }) => value),
    sales,
    (order, place, value) => rows.push({ ...orders[order], supplyRow: sellers.rows[place], value }),
  );
  return rows;
}

/** A binary search: those that pass must come first. */
function lastWhere(items: readonly number[], passes: (item: number) => boolean): number | undefined {
  let passing = 0;
  for (let failing = items.length; passing < failing;) {
    const middle = (passing + failing) >> 1;
    if (passes(items[middle])) passing = middle + 1;
    else failing = middle;
  }
  return passing > 0 ? items[passing - 1] : undefined;
}

type Level = Record<"good" | "location" | "price", number>;

/** Offers by good, location and price, and each distinct level of those three. */
function sorted(ledger: Ledger, offers: Offers, blankPrice: number): { rows: Int32Array; levels: Level[] } {
  const all = Array.from(offers.price, (price, row) => ({
    good: offers.good[row],
    location: ledger.routes ? ledger.enterprises.location[offers.enterprise[row]] : 0,
    price: price === NO_PRICE ? blankPrice : price,
  }));
  const compare = (a: Level, b: Level): number =>
    a.good - b.good || a.location - b.location || a.price - b.price;
  const rows = rowNumbers(offers.count).sort((a, b) => compare(all[a], all[b]) || a - b);
  const levels = Array.from(rows, (row) => all[row]);
  return { rows, levels: levels.filter((level, i) => i === 0 || compare(levels[i - 1], level) !== 0) };
}
