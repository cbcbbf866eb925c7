import { expect, it } from "vitest";
import { ALL_ROWS } from "./table/query";
import { offset, readApi } from "./testing/readApi";

const FILES = {
  "debts.csv": `debtor,creditor,amount,currency,document,status
Mine,Plant,1001,JPY,1,
Plant,Rail,80,EUR,2,
Rail,Mine,1001,JPY,3,
Rail,Plant,5000,JPY,4,paid
`,
  "rates.csv": "currency,rate\nJPY,0.006118\n",
};
const inEuros = () => readApi(FILES, { answers: { currency: "EUR" } });

it("leads from the files' total to the debt before, with what rounding has changed", async () => {
  const { api } = await inEuros();
  expect(api.trail.bridge()).toMatchObject({
    start: "122.84",
    steps: [
      { id: "paid", amount: "-30.59" },
      { id: "rounding", amount: "-0.01" },
    ],
    total: "92.24",
  });
});

it("traces, corrects and adds a debt in its own currency", async () => {
  const round = await inEuros();
  expect(await round.correct(offset(2), { amount: "0.5" })).toEqual({ code: "noAmount" });
  for (const amount of ["3000", "2000"]) await round.correct(offset(2), { amount });
  expect(round.corrections()).toMatchObject([{ before: { amount: "1001" }, unit: { currency: "JPY" } }]);
  expect(round.trail(offset(2))).toMatchObject({
    amount: "2000",
    currency: "JPY",
    entries: [{ line: 4, amount: "1001" }],
  });

  const added = { debtor: "Rail", creditor: "Mine", amount: "500", currency: "JPY" };
  expect(await round.correct(null, { ...added, document: "3" })).toMatchObject({ code: "listed", row: 2 });
  await round.correct(null, added);
  expect(round.round.summary.outcome.totals.total).toBe(612 + 8000 + 1224 + 306);
});

it("shows each debt's own currency and amounts while names are hidden", async () => {
  const { api } = await inEuros();
  api.round.relabel(2, "en");
  const [{ cells }] = api.tables.page({ name: "offsets", language: "en", query: ALL_ROWS }, 0, 1).rows;
  expect(cells.map(({ text }) => text).join("|")).toMatch(
    /^1\|Enterprise \d\|Enterprise \d\|.*\|6.12\|6.12\|0.00\|1001\|JPY\|1001$/,
  );
});
