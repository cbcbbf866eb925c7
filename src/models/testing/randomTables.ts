import fc from "fast-check";
import type { DebtRow, OfferRow, Tables } from "../../ledger/testing/ledgerOf";

export const FIRMS = ["A", "B", "C", "D", "E", "F", "G"];

const firm = fc.constantFrom(...FIRMS);
const pair = fc.tuple(firm, firm).filter(([one, other]) => one !== other);
const good = fc.constantFrom("coal", "grain", "steel");
const place = fc.constantFrom("North", "South", "East");
const amount = fc.integer({ min: 1, max: 60 });
const rate = fc.constantFrom(1, 1, 1, 0, 0.25, 1.5, 2, 7.125);
const sometimes = <T>(value: fc.Arbitrary<T>, oneIn: number) =>
  fc.oneof({ arbitrary: fc.constant(undefined), weight: oneIn - 1 }, { arbitrary: value, weight: 1 });

const debt = fc
  .tuple(pair, amount, rate, sometimes(fc.integer({ min: 1, max: 20 }), 10))
  .map(([parties, owed, weight, minimum]): DebtRow => [
    ...parties,
    owed,
    weight,
    minimum && Math.min(minimum, owed),
  ]);

const offer = fc.tuple(
  firm,
  good,
  amount,
  sometimes(fc.integer({ min: 8, max: 12 }), 2),
  rate,
) as fc.Arbitrary<OfferRow>;

const enterprise = fc.record({
  location: place,
  creditLimit: sometimes(amount, 3),
  debtLimit: sometimes(fc.nat(120), 4),
});

/** Small rounds that use every column of every table. */
export const randomTables: fc.Arbitrary<Required<Omit<Tables, "routes">> & Tables> = fc
  .record({
    debts: fc.array(debt, { maxLength: 20, size: "max" }),
    enterprises: fc.record(Object.fromEntries(FIRMS.map((name) => [name, enterprise]))),
    supply: fc.array(offer, { maxLength: 14, size: "max" }),
    demand: fc.array(offer, { maxLength: 20, size: "max" }),
    routes: sometimes(
      fc.uniqueArray(fc.tuple(place, place, fc.constantFrom(0, 0.1, 0.75, 3), sometimes(good, 3)), {
        selector: ([from, to, , named]) => `${from} ${to} ${named}`,
        maxLength: 10,
      }),
      2,
    ),
    limits: fc.uniqueArray(
      fc
        .tuple(pair, fc.oneof(amount, fc.constantFrom(0, Infinity)), rate)
        .map(([parties, ...rest]) => [...parties, ...rest] as [string, string, number, number]),
      { selector: ([debtor, creditor]) => debtor + creditor, maxLength: 30, size: "max" },
    ),
  })
  .map((tables) => ({
    ...tables,
    demand: tables.demand.filter(
      ([buyer, wanted]) => !tables.supply.some(([seller, sold]) => seller === buyer && sold === wanted),
    ),
  }));

const creditTerms = fc.record({
  poolLimit: sometimes(fc.constantFrom(0, 5, 30), 2),
  loanCost: sometimes(fc.constantFrom(0, 0.5, 2.25, 4), 3),
  ownFunds: sometimes(fc.nat(40), 4),
});

/** The same, and one round in four without any credit terms. */
export const tablesWithTerms = fc
  .tuple(randomTables, fc.option(fc.array(creditTerms, { minLength: FIRMS.length }), { freq: 4 }))
  .map(([tables, terms]) => ({
    ...tables,
    enterprises: Object.fromEntries(
      FIRMS.map((name, i) => [name, { ...tables.enterprises[name], ...terms?.[i] }]),
    ),
  }));
