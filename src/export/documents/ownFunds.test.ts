import { expect, it } from "vitest";
import { entriesOf } from "../packets/entries";
import { finished } from "../testing/finished";
import { Transactions } from "./transactions";

const round = await finished(
  {
    "debts.csv": "debtor,creditor,amount\nA,B,10\nB,C,10",
    "firms.csv": "Предприятие;Собственные средства;Лимит из фонда;Цена кредита\nA;6;;0,5\nB;—;0;—",
  },
  { settings: { pool: "100" } },
);
const plain = (order) =>
  round
    .text(order)
    .replace(/<[^>]*>/g, " ")
    .replace(/\s+/g, " ");

it("own funds come last in loans.csv, and are not borrowed", () => {
  expect(round.text({ kind: "csv", table: "loans", form: "plain" })).toBe(
    "enterprise,pool,targeted,cash,own_funds\nA,4.00,0.00,0.00,6.00\nC,0.00,0.00,10.00,0.00\n",
  );
  expect(round.outcome.totals).toMatchObject({
    borrowed: 400,
    ownFunds: 600,
    uncovered: 400,
    objective: "18.00",
  });
});

it.each([{ kind: "statement", enterprise: 0 }, { kind: "agreement" }])(
  "the $kind states own funds, and who pays them in",
  (order) => {
    expect(plain(order)).toContain("Own funds paid in 6.00");
    expect(plain(order)).toContain("Each party pays the own funds shown for it");
  },
);

it("own funds are credited to the bank account", () => {
  const run = round.run;
  expect(entriesOf(run, new Transactions(run), 0).credits).toMatchObject([
    { account: "loans", amount: 400 },
    { account: "bank", amount: 600 },
  ]);
});
