import { expect, it } from "vitest";
import { offset, readApi } from "./testing/readApi";

const DEBTS = {
  "debts.csv": `debtor,creditor,amount,document,debtor_id
Mine,Plant,100,INV-1,7701000019
Plant,Rail,80,INV-2,
Rail,Mine,30,,
`,
};
const totalOf = ({ round }) => round.summary.outcome.totals.total / 100;

it("changes one correction however often a debt is corrected, and drops it when the debt is as before", async () => {
  const round = await readApi(DEBTS);
  await round.correct(offset(0), { amount: "70" });
  await round.correct(offset(0), { amount: "60.5", creditor: "rail", reason: " A letter " });
  expect(round.corrections()).toMatchObject([
    { before: { amount: "100" }, after: { amount: "60.50", creditor: { name: "Rail" } }, reason: "A letter" },
  ]);
  expect(totalOf(round)).toBe(170.5);
  await round.correct(offset(0), { amount: "100.00", creditor: "Plant" });
  expect(round.corrections()).toEqual([]);
});

it("adds a debt to a new enterprise, and forgets it when it is struck out", async () => {
  const round = await readApi(DEBTS);
  await round.correct(null, { debtor: "7701000019", creditor: " Dairy  farm ", amount: "5" });
  expect(round.trail(offset(3))).toMatchObject({ debtor: "Mine", creditor: "Dairy farm" });
  await round.correct(offset(3), { amount: "0" });
  expect(round.corrections()).toEqual([]);
});

it("corrects the very row that was chosen among equal debts", async () => {
  const round = await readApi({ "a.csv": "debtor,creditor,amount\nA,B,5\nB,A,1\nA,B,5\n" });
  await round.correct(offset(2), { amount: "6" });
  expect([0, 2].map((row) => round.trail(offset(row)).amount)).toEqual(["5.00", "6.00"]);
});

it("corrects a debt in another currency, twice", async () => {
  const files = { "a.csv": "debtor,creditor,amount,currency\nA,B,5,USD\nB,C,7,EUR\n" };
  const round = await readApi(files, { answers: { currency: "USD" } });
  for (const amount of ["8", "9"]) await round.correct({ table: "excluded", row: 0 }, { amount });
  expect(round.corrections()).toMatchObject([{ before: { amount: "7" }, unit: { currency: "EUR" } }]);
  expect(round.round.summary.excluded).toMatchObject([{ amount: "9.00" }]);
});

it.each([
  ["noDebtor", { creditor: "Mine", amount: "1" }],
  ["noCreditor", { debtor: "Mine", creditor: " ", amount: "1" }],
  ["sameParty", { debtor: "MINE", creditor: "7701000019", amount: "1" }],
  ["sameParty", { debtor: "Farm", creditor: "farm", amount: "1" }],
  ["noAmount", { debtor: "Mine", creditor: "Rail", amount: "0" }],
  ["tooLarge", { debtor: "Mine", creditor: "Rail", amount: "90071992547409" }],
  // It would take the place of that invoice.
  ["listed", { debtor: "Mine", creditor: "Plant", amount: "1", document: "Invoice 1" }],
])("refuses to add a debt: %s", async (code, draft) => {
  const { correct } = await readApi(DEBTS);
  expect(await correct(null, draft)).toMatchObject({ code });
});

it("refuses a correction that changes nothing", async () => {
  const { correct } = await readApi(DEBTS);
  expect(await correct(offset(0), { amount: "100.00" })).toEqual({ code: "unchanged" });
});

it("completes names, tells a new one, and does not guess between namesakes", async () => {
  const { api, correct } = await readApi(
    { "a.csv": "debtor,creditor,amount,debtor_id\nFarm,Mill,5,7701000019\nFarm,Mill,6,7702000026\n" },
    { answers: { dismissed: [["7701000019", "7702000026"].map((taxId) => ({ name: "Farm", taxId }))] } },
  );
  expect(api.corrections.names("mi")).toMatchObject({ suggestions: [{ label: "Mill" }], isNew: true });
  expect(api.corrections.names("MILL").isNew).toBe(false);
  expect(await correct(null, { debtor: "Farm", creditor: "Mill", amount: "1" })).toMatchObject({
    code: "sharedName",
  });
});
