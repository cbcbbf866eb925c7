import { expect, it } from "vitest";
import { checkLedger } from "./checkLedger";
import type { Ledger, LedgerTableName } from "./ledger";
import { MAX_UNITS } from "./money";
import { ledgerOf, type Tables } from "./testing/ledgerOf";

/** Three enterprises, each in a location of its own, and two goods. Many rows differ in one column only. */
const TABLES: Tables = {
  debts: [
    ["A", "B", 10, 2, 10],
    ["B", "C", 5],
  ],
  supply: [
    ["A", "coal", 4],
    ["A", "coal", 4, 7],
  ],
  demand: [
    ["C", "coal", 6],
    ["A", "salt", 6],
  ],
  routes: [
    ["A", "C", 0.5],
    ["A", "C", 1, "coal"],
    ["A", "B", 1],
    ["B", "C", 1],
  ],
  limits: [
    ["A", "B", Infinity],
    ["A", "C", 0],
    ["B", "C", 3, 0],
  ],
};

/** A valid ledger, with other values in the first rows of one column. */
function ledgerWith(place: string, values: number[]): Ledger {
  const ledger = ledgerOf(TABLES);
  const [table, column] = place.split(".") as [LedgerTableName, string];
  (ledger[table]![column] ??= new Int32Array(ledger[table]!.count)).set(values);
  return ledger;
}

it.each<[string, Ledger]>([
  ["every table, with blank prices and limits", ledgerOf(TABLES)],
  [
    "debts and limits both ways",
    ledgerOf({
      debts: [
        ["A", "B", 1],
        ["B", "A", 1],
      ],
      limits: [
        ["A", "B", 1],
        ["B", "A", 1],
      ],
    }),
  ],
  ["no rows at all", ledgerOf({})],
  ["a debt that one side reports", ledgerWith("debts.unconfirmed", [0, 1])],
  ["the most debt that adds up exactly", ledgerWith("debts.amount", [MAX_UNITS - 1, 1])],
  ["the most supply that adds up exactly", ledgerWith("supply.value", [MAX_UNITS - 1, 1])],
  ["the most demand that adds up exactly", ledgerWith("demand.value", [MAX_UNITS - 1, 1])],
  ["the largest credit limit", ledgerWith("enterprises.creditLimit", [MAX_UNITS])],
])("passes a ledger with %s", (_, ledger) => {
  expect(checkLedger(ledger)).toBeNull();
});

it.each<[string, string, number[]]>([
  ["debts.debtor", "an enterprise past the last", [0, 3]],
  ["debts.debtor", "an enterprise before the first", [-1]],
  ["debts.creditor", "a debtor who owes itself", [1, 1]],
  ["debts.amount", "a debt of nothing", [10, 0]],
  ["debts.amount", "a negative debt", [10, -5]],
  ["debts.amount", "a fraction of a unit", [10.5]],
  ["debts.amount", "no number", [NaN]],
  ["debts.amount", "more debt than adds up exactly", [MAX_UNITS, 1]],
  ["debts.minimum", "a minimum above its debt", [10, 6]],
  ["debts.weight", "a negative weight", [-1]],
  ["debts.unconfirmed", "a flag that is neither set nor clear", [2]],
  ["debts.original", "the marks of a what-if edit", [0, 1]],
  ["enterprises.location", "a location past the last", [3]],
  ["enterprises.creditLimit", "unlimited credit", [Infinity]],
  ["enterprises.creditLimit", "an amount that is not exact", [MAX_UNITS + 1]],
  ["supply.good", "a good past the last", [2]],
  ["supply.good", "every good, which only a route may name", [-1]],
  ["supply.price", "a negative price", [-2]],
  ["supply.value", "more supply than adds up exactly", [MAX_UNITS, 1]],
  ["demand.value", "more demand than adds up exactly", [MAX_UNITS, 1]],
  ["demand.good", "an enterprise that wants what it sells", [0, 0]],
  ["routes.to", "a route listed twice", [2, 2, 2]],
  ["limits.creditor", "a limit on owing oneself", [0]],
  ["limits.creditor", "a pair listed twice", [1, 1]],
])("names %s for %s", (place, _, values) => {
  expect(checkLedger(ledgerWith(place, values))).toBe(place);
});

it.each([
  ["debts.due", [2026_02_28, -1], null],
  ["debts.due", [2026_02_29], "debts.due"],
  ["debts.vat", [11], "debts.vat"],
  ["debts.confirmed", [10, 6], "debts.confirmed"],
])("checks %s of %j", (place, values, fault) => {
  expect(checkLedger(ledgerWith(place, values))).toBe(fault);
});
