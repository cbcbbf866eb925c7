import fc from "fast-check";
import { splitMix32 } from "../../base/random";
import { LinearProgram, type Sum } from "../../flow/testing/linearProgram";
import type { OfferRow, Tables } from "../../ledger/testing/ledgerOf";
import { FIRMS, randomTables } from "./randomTables";

const lotOf = (good: string) => ({ coal: 5, grain: 0.5, steel: 1 })[good] ?? 1;

/** Small rounds with priorities, minimums, credit limits and freight for each unit. Some lots are worth half a coin. */
export const tablesInLots: fc.Arbitrary<Tables> = randomTables.map(
  ({ supply, demand, routes, ...tables }) => ({
    ...tables,
    measure: "t",
    debts: tables.debts.map(([debtor, creditor, amount, weight, minimum]) => [
      debtor,
      creditor,
      10 * amount,
      weight,
      minimum,
    ]),
    supply: supply.map(([firm, good, quantity, price = 9, weight]) => [
      firm,
      good,
      quantity,
      price,
      weight,
      lotOf(good),
    ]),
    demand: demand.map(([firm, good, quantity, price, weight]) => [
      firm,
      good,
      quantity,
      price,
      weight,
      lotOf(good),
    ]),
    routes: routes?.map(([from, to, cost, good]) => [from, to, Math.round(2 * cost), good]),
  }),
);

/** Each firm offers two goods and wants three, for a few million each. */
export function seededMarket(seed: number, firms: number, goods: number): Tables {
  const random = splitMix32(seed);
  const prices = Array.from({ length: goods }, () => 500 * 200 ** random());
  const offer = (firm: number, place: number): OfferRow => {
    const good = ((firm * 7 + place * (1 + (firm % (goods / 5 || 1)))) % goods) | 0;
    const lot = prices[good] > 20_000 ? 1 : 20;
    const quantity = lot * Math.ceil((1e6 + 9e6 * random()) / prices[good] / lot);
    return [
      `F${firm}`,
      `G${good}`,
      quantity,
      Math.round(prices[good] * ((place < 2 ? 0.9 : 1) + 0.2 * random())),
      1,
      lot,
    ];
  };
  const side = (places: number[]) =>
    Array.from({ length: firms }, (_, firm) => places.map((place) => offer(firm, place))).flat();
  return { measure: "t", supply: side([0, 1]), demand: side([2, 3, 4]) };
}

/**
 * The best objective if quantities may be any fractions, with at most `cash` in balancing payments, by HiGHS. It has a
 * variable for each seller and buyer, and limits on true quantities. Null if there is no plan.
 */
export function fractionalBest(
  { debts = [], supply = [], demand = [], enterprises = {}, routes }: Tables,
  cash = 0,
): number | null {
  const program = new LinearProgram();
  const names = new Set([...FIRMS, ...[...supply, ...demand].map(([firm]) => firm)]);
  const income = new Map([...names].map((firm): [string, Sum] => [firm, []]));
  const [loss, paid]: Sum[] = [[], []];
  const pay = (payer: string, payee: string, variable: string, price: number, gain: number) => {
    income.get(payer)?.push([-price, variable]);
    income.get(payee)?.push([price, variable]);
    loss.push([-gain, variable]);
  };
  for (const [debtor, creditor, amount, weight = 1, minimum = 0] of debts)
    pay(debtor, creditor, program.variable(minimum, amount), 1, weight);

  const traded = new Map([...supply, ...demand].map((row): [OfferRow, Sum] => [row, []]));
  for (const offer of supply)
    for (const need of demand) {
      const [seller, good, , price = 0, sellerWeight = 1] = offer;
      const [buyer, wanted, , bid = Infinity, buyerWeight = 1] = need;
      const [from, to] = [seller, buyer].map((firm) => enterprises[firm]?.location);
      const route = (named?: string) =>
        routes?.find((row) => row[0] === from && row[1] === to && row[3] === named)?.[2];
      const freight = route(good) ?? route() ?? (!routes || from === to ? 0 : null);
      if (good !== wanted || price > bid || freight === null) continue;
      const quantity = program.variable(0, Infinity);
      pay(buyer, seller, quantity, price, (price * (sellerWeight + buyerWeight)) / 2 - freight);
      for (const row of [offer, need]) traded.get(row)?.push([1, quantity]);
    }
  for (const [row, sum] of traded) program.require(sum, "<=", row[2]);
  for (const [firm, sum] of income) {
    const [pays, receives] = [demand, supply].map((side) =>
      program.variable(0, side.some(([own]) => own === firm) ? Infinity : 0),
    );
    paid.push([1, pays]);
    program.require([...sum, [1, pays], [-1, receives]], "=", 0);
  }
  program.require(paid, "<=", cash);
  const least = program.minimum(loss);
  return least === null ? null : -least;
}
