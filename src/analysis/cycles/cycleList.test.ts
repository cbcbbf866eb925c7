import fc from "fast-check";
import { expect, it } from "vitest";
import { ledgerOf } from "../../ledger/testing/ledgerOf";
import { MODEL_NAMES } from "../../models/model";
import { anyLedger, LESSON, solved } from "../testing/ledgers";
import { CycleList } from "./cycleList";
import { cycleStory } from "./cycleStory";

function listOf(ledger, plan) {
  const list = new CycleList(ledger, plan);
  list.cut();
  return list;
}

const storiesOf = (list) => Array.from({ length: list.count }, (_, cycle) => cycleStory(list, cycle));

it("describes the lesson's two cycles", () => {
  const stories = storiesOf(listOf(LESSON, solved(LESSON).plan));
  expect(
    stories.map(({ amount, cleared, steps }) => [amount, cleared, steps.map(({ from }) => from.name)]),
  ).toEqual([
    [30, 90, ["Mill", "Farm", "Garage"]],
    [40, 160, ["Mill", "Farm", "Power", "Bakery"]],
  ]);
});

/** What the plan itself moves, by kind and pair. A new debt counts as a debt paid backwards. */
function movedBy({ debts, supply, demand, enterprises }, plan, add) {
  const bank = enterprises.count;
  debts.amount.forEach((amount, i) =>
    add("debt", debts.debtor[i], debts.creditor[i], plan.settled?.[i] ?? amount),
  );
  if (plan.kind === "redistribution") {
    return plan.amount.forEach((amount, i) => add("debt", plan.debtor[i], plan.creditor[i], -amount));
  }
  const { loans, deliveries } = plan;
  loans.cash.forEach((cash, i) => add("cash", i, bank, cash));
  loans.pool.forEach((pool, i) => add("loan", bank, i, pool + loans.targeted[i]));
  deliveries.value.forEach((value, i) =>
    add(
      "delivery",
      demand.enterprise[deliveries.demandRow[i]],
      supply.enterprise[deliveries.supplyRow[i]],
      value,
    ),
  );
}

it.each(MODEL_NAMES.filter((model) => model !== "circulation"))(
  "cuts a %s plan into cycles that add up to it",
  (model) => {
    const property = fc.property(anyLedger, (ledger) => {
      const { plan, totals } = solved(ledger, { model, pool: "9" });
      const list = listOf(ledger, plan);
      const left = new Map();
      const add = (kind, from, to, units) =>
        left.set(`${kind} ${from} ${to}`, (left.get(`${kind} ${from} ${to}`) ?? 0) + units);
      movedBy(ledger, plan, add);
      const stories = storiesOf(list);
      for (const { amount, steps } of stories) {
        steps.forEach(({ kind, from, to }, i) => {
          expect(from).toEqual(steps.at(i - 1).to);
          expect(kind === "loan").toBe(i === 0 && from.name === null);
          if (kind === "newDebt") add("debt", to.node, from.node, amount);
          else add(kind, from.node, to.node, -amount);
        });
      }
      expect([...left].filter(([, units]) => units !== 0)).toEqual([]);
      expect(stories.reduce((sum, { cleared }) => sum + cleared, 0)).toBe(totals.cleared);
      expect([list.state, list.share]).toEqual(["complete", 1]);
    });
    fc.assert(property, { seed: 1, numRuns: 100 });
  },
);

it("finds the same cycles in slices as at once", () => {
  const { plan } = solved(LESSON, { pool: "30" });
  const list = new CycleList(LESSON, plan);
  list.cut(0);
  expect([list.state, list.count]).toEqual(["cutting", 1]);
  while (list.state === "cutting") list.cut(0);
  expect(storiesOf(list)).toEqual(storiesOf(listOf(LESSON, plan)));
});

it("stops, and says so, where the cycles would be quadratic in the debts", () => {
  const size = 3000;
  const debts = Array.from({ length: size }, (_, i) =>
    [i + 1, size - i].map((amount) => [
      `E${i}`,
      `E${(i + 1) % size}`,
      amount * size + (amount === i + 1 ? i : size - i),
    ]),
  ).flat();
  const ledger = ledgerOf({ debts });
  const list = listOf(ledger, solved(ledger).plan);
  expect(list.state).toBe("cutShort");
  expect(list.stepCount).toBeLessThan(6_000_000);
  expect(list.share).toBeLessThan(1);
});
