import fc from "fast-check";
import { expect, it } from "vitest";
import { networkOf } from "../flow/testing/networks";
import { ledgerOf, type Tables } from "../ledger/testing/ledgerOf";
import { canonicalForm } from "./canonical";
import { solveCirculation } from "./circulation";
import { MODEL_NAMES } from "./model";
import { deliveryRows } from "./plan";
import { DEFAULT_SETTINGS } from "./settings";
import { choices } from "./testing/literalSettlement";
import { randomTables, tablesWithTerms } from "./testing/randomTables";
import { solveLedger, solveTables } from "./testing/solveTables";

const shuffled = (rows) => fc.shuffledSubarray(rows, { minLength: rows.length });

const inTwoOrders = tablesWithTerms.chain(({ enterprises, routes, ...lists }) =>
  fc.tuple(
    fc.constant({ enterprises, routes, ...lists }),
    fc.record({
      ...Object.fromEntries(Object.entries(lists).map(([name, rows]) => [name, shuffled(rows)])),
      enterprises: shuffled(Object.entries(enterprises)).map(Object.fromEntries),
      routes: routes ? shuffled(routes) : fc.constant(routes),
    }),
  ),
);

/** What each pair, borrower and pair of offers gets, by name. */
function whoGetsWhat(tables: Tables, settings: object) {
  const { plan, status } = solveTables(tables, settings);
  const { key } = ledgerOf(tables).enterprises;
  const totals = {};
  const add = (name: unknown[], amount: number) =>
    amount && (totals[name.join()] = (totals[name.join()] ?? 0) + amount);
  if (plan?.kind === "redistribution")
    plan.amount.forEach((amount, row) => add([key[plan.debtor[row]], key[plan.creditor[row]]], amount));
  if (plan?.kind === "settlement") {
    tables.debts.forEach(([debtor, creditor, , weight], debt) =>
      add([debtor, creditor, weight], plan.settled[debt]),
    );
    for (const [kind, amounts] of Object.entries(plan.loans))
      amounts.forEach((amount, firm) => add([kind, key[firm]], amount));
    for (const { supplyRow, demandRow, value } of deliveryRows(plan.deliveries))
      add([tables.supply[supplyRow], tables.demand[demandRow]], value);
  }
  return { status, totals };
}

it.each(MODEL_NAMES.filter((model) => model !== "circulation"))(
  "%s gives everyone the same in any order of rows",
  (model) => {
    const property = fc.property(
      inTwoOrders,
      choices,
      fc.constantFrom("even", "any"),
      ([one, other], chosen, shares) => {
        const settings = { model, shares, ...chosen };
        expect(whoGetsWhat(other, settings)).toEqual(whoGetsWhat(one, settings));
      },
    );
    fc.assert(property, { seed: 1504, numRuns: 150 });
  },
);

it("gives a bare network the same flows in any order of arcs", () => {
  const arcs = [
    [0, 1, 0, 5, 1],
    [1, 3, 0, 5, 1],
    [0, 2, 0, 5, 1],
    [2, 3, 0, 5, 1],
    [0, 3, 0, 4, 2],
    [0, 3, 0, 6, 2],
  ];
  const flows = (listed) => {
    const { flow } = solveCirculation(networkOf([5, 0, 0, -5], listed), DEFAULT_SETTINGS).plan;
    return arcs.map((arc) => flow[listed.indexOf(arc)]);
  };
  fc.assert(
    fc.property(shuffled(arcs), (listed) => void expect(flows(listed)).toEqual(flows(arcs))),
    { seed: 1505 },
  );
});

it("solves the canonical form, which has no names, to the same totals", () => {
  const property = fc.property(randomTables, choices, (tables, chosen) => {
    const settings = { model: "combined", ...chosen };
    const copy = structuredClone(canonicalForm(ledgerOf(tables)).ledger);
    expect(solveLedger(copy, settings).totals).toEqual(solveTables(tables, settings).totals);
  });
  fc.assert(property, { seed: 1506, numRuns: 100 });
});
