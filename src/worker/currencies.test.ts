import { expect, it } from "vitest";
import { accepted } from "../import/testing/read";
import { formatUnits } from "../ledger/money";
import { currencyAt, ownUnits } from "../ledger/ownCurrency";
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
    /^1\|Enterprise \d\|Enterprise \d\|.*\|6.12\|6.12\|0.00\|1001\|1001\|JPY$/,
  );
  expect(cells.flatMap(({ text, currency }) => (currency ? `${text} ${currency}` : []))).toEqual([
    "1001 JPY",
    "1001 JPY",
  ]);
});

const INVOICES = {
  "debts.csv": `debtor,creditor,amount,vat,currency,document
Mine,Plant,1001,167,JPY,1
Plant,Rail,80,10,EUR,2
Rail,Mine,12,2,KWD,3
`,
  "rates.csv": "Rates in EUR\ncurrency,rate\nJPY,0.006118\nKWD,3\n",
};

it.each(["EUR", "JPY", "KWD"])(
  "keeps each currency in its coins through corrections, in %s",
  async (currency) => {
    const { correct, round } = await readApi(INVOICES, { answers: { currency } });
    // The VAT comes to 0.5005 and 1.1871.
    await correct(offset(0), { amount: "3" });
    await correct(offset(2), { amount: "7.123" });
    await correct(null, { debtor: "Rail", creditor: "Plant", amount: "1.001", currency: "KWD" });
    await correct(null, { debtor: "Rail", creditor: "Plant", amount: "77", currency: "JPY" });
    const { ledger } = await accepted(INVOICES, { currency, corrections: round.sources.answers.corrections });
    const debts = Array.from(ledger.debts.amount, (_, debt) =>
      (["amount", "vat"] as const)
        .map((column) =>
          formatUnits(ownUnits(ledger.debts, debt, column), currencyAt(ledger, ledger.debts, debt).decimals),
        )
        .join(" "),
    );
    expect(debts.sort()).toEqual(["1.001 0.000", "3 1", "7.123 1.187", "77 0", "80.00 10.00"]);
  },
);

it("rounds the VAT of a corrected debt once", async () => {
  const files = { "debts.csv": "debtor,creditor,amount,vat,currency\nMine,Plant,1000,1,JPY\n" };
  const { correct, corrections } = await readApi(files);
  await correct(offset(0), { amount: "499" });
  const { ledger } = await accepted(files, { corrections: corrections() });
  expect([ledger.decimals, ...ledger.debts.amount, ...ledger.debts.vat]).toEqual([0, 499, 0]);
});

it("keeps yen whole where the lower figure of two books takes a share of the VAT", async () => {
  const header = "enterprise,counterparty,receivable,payable,vat,currency,document\n";
  const { ledger } = await accepted({
    "a.csv": `${header}A,B,1000,,91,JPY,1`,
    "b.csv": `${header}B,A,,900,,JPY,1`,
  });
  expect([ledger.decimals, ...ledger.debts.amount, ...ledger.debts.vat]).toEqual([0, 900, 82]);
});
