// One invoice that is stated in two currencies.

import { describe, expect, it } from "vitest";
import { formatTrimmed } from "../ledger/money";
import { readingAfter } from "./testing/months";

const register = (rows) => `debtor,creditor,amount,currency,document,date,status|${rows}`;
const books = (rows) => `enterprise,counterparty,receivable,payable,currency,document,date|${rows}`;
const said = (twoCurrencies?) => ({ currency: "RUB", twoCurrencies });

/** The last month's debts in all currencies, or only its doubts if it has any. */
async function owed(...months) {
  const { input, report } = await readingAfter(...months);
  const doubts = report.doubts.map(
    ({ code, amount, unit }) => `?${code} ${amount} ${unit?.currency ?? "RUB"}`,
  );
  const debts = [input.ledger, ...input.ledger.otherCurrencies].flatMap(({ debts, decimals, currency }) =>
    Array.from(debts.amount, (units) => `${formatTrimmed(units, decimals)} ${currency}`),
  );
  return (doubts.length > 0 ? doubts : debts).join(", ");
}

const ROUBLES = "A,B,9000,RUB,7,2026-11-10,";
const EUROS = "A,B,100,EUR,№ 7,10.11.2026,";

it.each([
  ["two registers", [register(ROUBLES), register(EUROS)]],
  ["one register", [register(`${EUROS}|${ROUBLES}`)]],
  ["a register with no dates", [register(ROUBLES), register("A,B,100,EUR,7,,")]],
  ["a register that comes twice", [register(ROUBLES), register(EUROS), register(`${EUROS}open`)]],
  ["the two sides' books", [books("A,B,,9000,RUB,7,2026-11-14"), books("B,A,100,,EUR,7,2026-11-10")]],
])("counts in the currency that the user chooses, if it is in %s", async (_, files) => {
  expect(await owed([...files, said()])).toBe("?twoCurrencies 100.00 EUR");
  expect(await owed([...files, said("round")])).toBe("9000 RUB");
  expect(await owed([...files, said("other")])).toBe("100 EUR");
  expect(await owed([...files, said("separate")])).toBe("9000 RUB, 100 EUR");
});

it.each([
  ["number", "A,B,100,EUR,8,2026-11-10,"],
  ["day", "A,B,100,EUR,7,2026-11-11,"],
  ["direction", "B,A,100,EUR,7,2026-11-10,"],
  ["creditor", "A,C,100,EUR,7,2026-11-10,"],
])("is not an invoice of another %s", async (_, row) => {
  expect(await owed([register(ROUBLES), register(row), said()])).toBe("9000 RUB, 100 EUR");
});

it("is asked about if the round clears neither currency", async () => {
  const text = register(`C,D,5,RUB,1,2026-11-01,|${EUROS}|A,B,110,USD,7,2026-11-10,`);
  expect(await owed([text, said()])).toBe("?twoCurrencies 110.00 USD");
  expect(await owed([text, said("round")])).toBe("5 RUB, 100 EUR");
});

it("may have ended if it is paid in one of them", async () => {
  const files = [register(ROUBLES), register(`${EUROS}Paid|C,D,5,EUR,1,2026-11-01,Open`)];
  expect(await owed([...files, said()])).toBe("?twoCurrencies 9000.00 RUB");
  expect(await owed([...files, said("other")])).toBe("5 EUR");
});

describe("in books that have other invoices in both currencies", () => {
  const SELLER = "B,A,100,,EUR,7,2026-11-10|B,A,5,,RUB,8,2026-11-11|B,A,3,,EUR,9,2026-11-12";
  const BUYER = "A,B,,9000,RUB,7,2026-11-10|A,B,,5,RUB,8,2026-11-11|A,B,,3,EUR,9,2026-11-12";
  const files = [books(SELLER), books(BUYER)];

  it("is asked about, and counts in the currency that the user chooses", async () => {
    expect(await owed([...files, said()])).toBe("?twoCurrencies 100.00 EUR");
    expect(await owed([...files, said("round")])).toBe("5 RUB, 9000 RUB, 3 EUR");
    expect(await owed([...files, said("other")])).toBe("5 RUB, 100 EUR, 3 EUR");
  });

  it("is two documents that only one side has booked, if the user says so", async () => {
    expect(await owed([...files, said("separate")])).toBe("5 RUB, 3 EUR");
  });

  it("confirms no other document, and meets none that runs the other way between the currencies", async () => {
    const more = [
      books(`${SELLER}|B,A,70,,RUB,10,2026-11-13|B,A,40,,RUB,11,2026-11-14`),
      books(`${BUYER}|A,B,,1,EUR,10,2026-11-13`),
    ];
    expect(await owed([...more, said("round")])).toBe("5 RUB, 70 RUB, 9000 RUB, 3 EUR");
  });

  it("shows among the matches as counted only where it is", async () => {
    const { input } = await readingAfter([...files, said("other")]);
    const { byDebtor, counted } = input.ledger.matches;
    expect([...byDebtor, ...counted]).toEqual([900_000, 500, 0, 500]);
  });

  it("still counts once when the books come again", async () => {
    const month = [...files, said("round")];
    expect((await owed(month, month)).split(", ").sort()).toEqual(["3 EUR", "5 RUB", "9000 RUB"]);
  });
});

describe("after a round", () => {
  it.each([
    ["in part", 4000, "5000 RUB, 3 RUB"],
    ["in full", 9000, "3 RUB"],
  ])("stays in the currency in which it was set off %s", async (_, setOff, left) => {
    const first = [register(`${ROUBLES}|B,A,${setOff},RUB,1,2026-11-01,|C,D,3,RUB,2,2026-11-02,`), said()];
    expect(await owed(first, [register(EUROS), said()])).toBe("?twoCurrencies 100.00 EUR");
    for (const answer of ["round", "other"])
      expect(await owed(first, [register(EUROS), said(answer)])).toBe(left);
  });

  it("is not asked about again once it is carried as two debts", async () => {
    const text = register(`${ROUBLES}|${EUROS}`);
    expect(await owed([text, said("separate")], [text, said()])).toBe("9000 RUB, 100 EUR");
  });
});
