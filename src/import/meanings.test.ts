import { expect, it } from "vitest";
import type { Cell, StoredNumber } from "./grid";
import { accepted, outcomeOf, read, type Said } from "./testing/read";
import { readGrid } from "./testing/readGrid";

const number = (text: string, facts: Partial<StoredNumber> = {}): Cell => ({
  text,
  currency: null,
  ...facts,
});

it.each<[string, string, Said?]>([
  ["debtor;creditor;Amount;Paid;Amount Due|A;B;9;4;5", "A>B 5"],
  ["Должник;Кредитор;Сумма;Остаток на 01.03.2026|A;B;9;5", "A>B 5"],
  ["debtor;creditor;Amount;Balance|A;B;5;5|A;B;2;7|A;B;1;8", "A>B 5|A>B 2|A>B 1"],
  ["debtor;creditor;Amount;Outstanding|A;B;5;yes", "A>B 5"],
  ["Должник;Кредитор;Сумма без НДС;Сумма с НДС, руб.|A;B;5;6", "A>B 6"],
  ["debtor;creditor;Amount;VAT;Total|A;B;5;1;6", "A>B 6"],
  ["Контрагент;Сальдо Дт;Сальдо Кт|A;5;|B;;2", "A>O 5|O>B 2"],
  ["Контрагент;Дебет на начало;Дебет;Кредит;Дебет на конец;Кредит на конец|A;1;9;5;5;", "A>O 5"],
  ["Counterparty;Opening balance;Debit;Credit|A;1;9;5", "A>O 9|O>A 5|?guess"],
  ["Particulars;Debit;Credit;Closing Balance|A;9;4;5 Dr|B;1;3;2.00 Cr|Grand Total;10;7;3 Dr", "A>O 5|O>B 2"],
  ["Counterparty;Payable|A;5 Cr|B;2 Dr", "O>A 5|B>O 2"],
  ["debtor;creditor;amount|A;B;5 Dr|A;B;2 Cr", "asks negative"],
  ["debtor;creditor;amount|A;B;5 Dr|A;B;2 Cr", "A>B 5|B>A 2", { negative: "reverse" }],
  ["debtor;creditor;amount|A;B;5 Cr|A;C;2 Cr", "A>B 5|A>C 2"],
  ["Counterparty;Receivable;Payable|A;;|B;;", "refused nothingToRead"],
  ["Who;Figures;|;In;Out|A;5;2", "A>O 5|O>A 2", { columns: { counterparty: 1, receivable: 2, payable: 3 } }],
  ["Who;Figures;|;In;Out|A;5;2", "O>A 2", { columns: { counterparty: "Who", payable: "Figures Out" } }],
  ["debtor;creditor|A;B;5", "A>B 5", { columns: { amount: 3 } }],
])("%s gives %s", async (text, debts, said) => {
  expect(outcomeOf(await read(text.replaceAll("|", "\n"), { owner: "O", ...said })).join("|")).toBe(debts);
});

it.each([
  ["Сумма, руб. коп.", null],
  ["Сумма, коп.", "cents"],
])("%s has the scale %s", async (header, scale) => {
  expect((await accepted(`Должник;Кредитор;${header}\nA;B;5`)).ledger.scale).toBe(scale);
});

it.each([
  ["Weight (kg)", null],
  ["Вес, т", null],
  ["Вес", 20_000],
])("%s gives the priority %s", async (header, weight) => {
  const { ledger } = await accepted(`debtor;creditor;amount;${header}\nA;B;5;2`);
  expect(ledger.debts.weight?.[0] ?? null).toBe(weight);
});

async function ledgerOf(...sheet: Parameters<typeof readGrid>) {
  const reading = await readGrid(...sheet);
  if (reading.status !== "read" || reading.input.kind !== "ledger")
    throw new Error(outcomeOf(reading).join());
  return reading.input.ledger;
}

it("rejects a formula that was never calculated", async () => {
  const reading = await readGrid([
    ["debtor", "creditor", "amount"],
    ["A", "B", number("0", { uncalculated: true })],
  ]);
  expect(reading).toMatchObject({ questions: [{ first: [{ reason: "uncalculated" }] }] });
});

it("takes Dr and Cr from a format", async () => {
  const rows = [
    ["Counterparty", "Balance"],
    ["A", number("5", { side: "Dr" })],
    ["B", number("2", { side: "Cr" })],
  ];
  expect(outcomeOf(await readGrid(rows, { owner: "O" }))).toEqual(["A>O 5", "O>B 2"]);
});

it("reads a hidden column only where the user maps it", async () => {
  const rows = [
    ["debtor", "creditor", "amount", "amount due", "id", "note"],
    ["A", "B", "9", "5", "7", "private"],
  ];
  expect((await ledgerOf(rows, {}, [3, 4, 5])).debts).toMatchObject({
    amount: Float64Array.of(900),
    id: null,
    carried: [],
  });
  expect((await ledgerOf(rows, { columns: { amount: 4 } }, [3])).debts.amount[0]).toBe(500);
});

it("carries a cell as it was shown", async () => {
  const { debts } = await ledgerOf([
    ["debtor", "creditor", "amount", "id", "rate"],
    ["A", "B", "5", number("123", { shown: "00-000123" }), number("0.2", { shown: "20%" })],
  ]);
  expect([debts.id?.at(0), debts.carried[0].values.at(0)]).toEqual(["00-000123", "20%"]);
});

it("has no scale where only the format shows thousands", async () => {
  const rows = [
    ["Должник", "Кредитор", "Сумма, тыс. руб."],
    ["A", "B", number("5000", { shownIn: "thousands" })],
  ];
  expect((await ledgerOf(rows)).scale).toBeNull();
  expect(await readGrid([...rows, ["B", "A", number("5")]])).toMatchObject({
    status: "read",
    report: {
      unit: { scale: "thousands" },
      notices: expect.arrayContaining([expect.objectContaining({ code: "scalesDiffer" })]) as unknown,
    },
  });
});
