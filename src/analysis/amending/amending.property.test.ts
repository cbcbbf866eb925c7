import fc from "fast-check";
import { expect, it } from "vitest";
import type { Sum } from "../../flow/testing/linearProgram";
import { ledgerOf, type Tables } from "../../ledger/testing/ledgerOf";
import { GOALS } from "../../models/amendment";
import { checkPlan } from "../../models/checkPlan";
import { isSettlement, MODEL_NAMES } from "../../models/model";
import { deliveryRows } from "../../models/plan";
import { DEFAULT_SETTINGS, SETTINGS } from "../../models/settings";
import { solve } from "../../models/solve";
import { literalRedistribution } from "../../models/testing/literalRedistribution";
import { choices, literalSettlement } from "../../models/testing/literalSettlement";
import { FIRMS, randomTables, tablesWithTerms } from "../../models/testing/randomTables";
import { leaveOut } from "../whatIf/leaveOut";
import { issuedTo } from "./issuedPlan";

/** One enterprise or one debt. */
const withdrawals = fc.oneof(fc.constantFrom(...FIRMS), fc.nat(5));

/** Solves, withdraws and amends. Null if there was no plan to issue. */
function amend(tables: Tables, chosen: object, gone: string | number, goal: string) {
  const ledger = ledgerOf(tables);
  const settings = { ...DEFAULT_SETTINGS, ...chosen };
  const issued = solve(ledger, settings);
  if (issued.status !== "optimal") return null;
  const leaver = ledger.enterprises.key.indexOf(gone);
  const staying = leaveOut(ledger, new Set(leaver < 0 ? [] : [leaver]), (debt) => debt === gone);
  const amendment = { goal, issued: issuedTo(staying, { ledger, plan: issued.plan }) };
  const stays = (row: unknown[]) => row[0] !== gone && row[1] !== gone;
  const rest = {
    ...tables,
    debts: tables.debts.filter((row, debt) => stays(row) && debt !== gone),
    supply: tables.supply.filter(stays),
    demand: tables.demand.filter(stays),
    limits: tables.limits.filter(stays),
    enterprises: {
      ...tables.enterprises,
      [gone]: { ...tables.enterprises[gone], creditLimit: 0, ownFunds: 0, debtLimit: 0 },
    },
  };
  return {
    rest,
    names: ledger.enterprises.key,
    issued: issued.plan,
    outcome: solve(staying, settings, undefined, amendment),
    afresh: () => solve(staying, settings),
    check: (proved) => checkPlan(staying, settings, proved, amendment),
  };
}

type Line = [variables: Sum, issued: number, amended: number];

/** The least sum of absolute changes that the program allows, and the one that the amended plan has. */
function changes(program, lines: Line[]) {
  const distance = lines.flatMap(([sum, issued]): Sum => {
    const [up, down] = [program.variable(0, Infinity), program.variable(0, Infinity)];
    program.require([...sum, [-1, up], [1, down]], "=", issued);
    return [
      [1, up],
      [1, down],
    ];
  });
  const found = lines.reduce((sum, [, issued, amended]) => sum + Math.abs(amended - issued), 0);
  return { least: program.settle(distance), found };
}

const CASES = MODEL_NAMES.filter(isSettlement).flatMap((model) => GOALS.map((goal) => [model, goal]));

it.each(CASES)("%s, amended under the goal %s, agrees with its literal linear program", (model, goal) => {
  let changed = 0;
  const property = fc.property(tablesWithTerms, choices, withdrawals, (tables, chosen, gone) => {
    const amended = amend(tables, { model, ...chosen }, gone, goal);
    if (!amended) return;
    const { rest, names, issued, outcome } = amended;
    const { program, settled, deliveries, traded, loans, settleObjectives } = literalSettlement(
      rest,
      model,
      chosen,
    );
    const delivered = (plan, { supply, demand }, matches) =>
      deliveryRows(plan.deliveries)
        .filter(({ supplyRow, demandRow }) => matches(supply[supplyRow], demand[demandRow]))
        .reduce((sum, { value }) => sum + value, 0);
    const now = outcome.plan ?? issued;
    const bothWays = (matches) => [delivered(issued, tables, matches), delivered(now, rest, matches)];

    const signed: Line[] = [
      ...settled.map((part, debt) => [
        [[1, part]],
        issued.settled[tables.debts.indexOf(rest.debts[debt])],
        now.settled[debt],
      ]),
      ...Object.entries(loans).flatMap(([firm, own]) =>
        ["pool", "targeted", "ownFunds"].map((kind) => [
          [[1, own[kind]]],
          ...[issued, now].map(({ loans }) => loans[kind][names.indexOf(firm)]),
        ]),
      ),
    ];
    const offers: Line[] = [...traded].map(([row, sum]) => [
      sum,
      ...bothWays((offer, need) => offer === row || need === row),
    ]);
    const pairs: Line[] = deliveries.map(({ offer, need, value }) => [
      [[1, value]],
      ...bothWays((sold, bought) => sold === offer && bought === need),
    ]);
    if (goal === "reduce") for (const [sum, most] of [...signed, ...pairs]) program.require(sum, "<=", most);

    const best = settleObjectives();
    expect(outcome.status).toBe(best ? "optimal" : "infeasible");
    if (!best) return;
    expect(Number(outcome.totals.objective)).toBeCloseTo(best.objective, 4);
    expect(outcome.totals.borrowed).toBeCloseTo(best.borrowed, 2);
    const nearest = changes(program, [...signed, ...offers]);
    expect(nearest.found).toBeCloseTo(nearest.least, 1);
    const sameBuyers = changes(program, pairs);
    expect(sameBuyers.found).toBeCloseTo(sameBuyers.least, 1);
    if (nearest.found > 0) changed++;
  });
  fc.assert(property, { seed: 1501, numRuns: 120 });
  expect(changed).toBeGreaterThan(5);
});

it.each(SETTINGS.newDebts.choices)(
  "a redistribution under the rule %s stays nearest to its pairs",
  (newDebts) => {
    let changed = 0;
    const property = fc.property(randomTables, withdrawals, (tables, gone) => {
      const amended = amend(tables, { model: "redistribution", newDebts }, gone, "most");
      if (!amended) return;
      const { rest, names, issued, outcome } = amended;
      const { program, pairs, cost } = literalRedistribution(rest, newDebts);
      expect(outcome.status).toBe(cost === null ? "infeasible" : "optimal");
      if (cost === null) return;
      expect(Number(outcome.totals.objective)).toBeCloseTo(cost, 4);
      program.settle(pairs.filter((pair) => pair.cost === 0).map(({ after }) => [1, after]));
      const owed = (plan, { debtor, creditor }) =>
        plan.amount.find(
          (_, row) => names[plan.debtor[row]] === debtor && names[plan.creditor[row]] === creditor,
        ) ?? 0;
      const { found, least } = changes(
        program,
        pairs.map((pair) => [[[1, pair.after]], owed(issued, pair), owed(outcome.plan, pair)]),
      );
      expect(found).toBeCloseTo(least, 1);
      if (found > 0) changed++;
    });
    fc.assert(property, { seed: 1502, numRuns: 200 });
    expect(changed).toBeGreaterThan(5);
  },
);

it("refuses to amend a redistribution by reducing it", () => {
  const tables = { debts: [["A", "B", 5]], supply: [], demand: [], limits: [], enterprises: {} };
  expect(amend(tables, { model: "redistribution" }, 0, "reduce").outcome.problem).toEqual({
    code: "cannot-reduce",
  });
});

it.each(["combined", "redistribution"])(
  "accepts no other plan of %s under an amendment's prices",
  (model) => {
    let refused = 0;
    const property = fc.property(
      randomTables,
      choices,
      withdrawals,
      fc.constantFrom(...GOALS),
      (tables, chosen, gone, goal) => {
        const amended = amend(tables, { model, ...chosen }, gone, goal);
        if (amended?.outcome.status !== "optimal") return;
        const { outcome, afresh, check } = amended;
        expect(check(outcome).status).toBe("optimal");
        const { plan } = afresh();
        if (check({ plan, proof: outcome.proof }).status === "refused") refused++;
        else expect(check({ plan, proof: outcome.proof }).totals.objective).toBe(outcome.totals.objective);
      },
    );
    fc.assert(property, { seed: 1503, numRuns: 200 });
    expect(refused).toBeGreaterThan(3);
  },
);
