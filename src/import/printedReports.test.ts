import { expect, it } from "vitest";
import { accepted, objection, outcomeOf, read } from "./testing/read";

const lines = (text: string): string => text.replaceAll("|", "\n");
const outcome = async (text: string): Promise<string> =>
  outcomeOf(await read(lines(text), { owner: "O" })).join("|");

const SHEET_HEADER =
  "Счет;Сальдо на начало периода;;Сальдо на конец периода;|Контрагенты;Дебет;Кредит;Дебет;Кредит";
const sheet = (owner: string, rows: string, unit = "рубль"): string =>
  lines(
    `${owner}|Оборотно-сальдовая ведомость по счету 76|Единица измерения: ${unit}|${SHEET_HEADER}|${rows}`,
  );

it.each([
  ["Единица измерения: тыс. руб.", "thousands"],
  ["Единица измерения: тысяча рублей (код по ОКЕИ 384)", "thousands"],
  ["Реестр на 30.09.2026, млн руб.", "millions"],
  ["Реестр (в тысячах рублей)", "thousands"],
  ["Реестр задолженности тыс.руб.", "thousands"],
  ["(in thousands)", "thousands"],
  ["Amounts in millions of euros", "millions"],
  ["Debts, USD '000", "thousands"],
  ["Единица измерения: рубль (код по ОКЕИ 383)", null],
  ["Долги свыше 100 тыс. руб.", null],
  ["Debts in Thousand Oaks", null],
  ["Debts over $5 000", null],
])("the title %s gives the scale %s", async (title, scale) => {
  const { ledger, debts } = await accepted(lines(`${title}|debtor;creditor;amount|A;B;5`));
  expect([ledger.scale, debts]).toEqual([scale, ["A>B 5"]]);
});

it("believes a header's roubles before a title's thousands", async () => {
  expect((await accepted(lines("тыс. руб.|Должник;Кредитор;Сумма, руб.|A;B;5"))).ledger.scale).toBeNull();
});

it("doubts a register, and refuses books, that a title puts in another scale", async () => {
  const [a, b] = ["in thousands|debtor;creditor;amount|A;B;5", "debtor;creditor;amount|B;C;7"].map(lines);
  const { ledger, report } = await accepted({ a, b });
  expect(ledger.scale).toBeNull();
  expect(report.doubts).toMatchObject([
    { code: "guess", notice: "scalesDiffer", table: "a", amount: "5.00" },
  ]);
  expect(await objection({ a: sheet("A", "B;;;5;", "тыс. руб."), b: sheet("B", "A;;;;5000") })).toMatchObject(
    { code: "mixedUnits" },
  );
});

it("finds a tax id in the cell of a name", async () => {
  const { debts, ledger } = await accepted(
    lines(
      "debtor;creditor;amount|Заря, ИНН 0274000001;Луч;5|Луч (ИНН/КПП 5400000002/540001001);Заря;3|Финн 12345678;ИНН 5400000002, Луч;1",
    ),
  );
  expect(debts).toEqual(["Заря>Луч 5", "Луч>Заря 3", "Финн 12345678>Луч 1"]);
  expect(ledger.enterprises.taxId).toEqual(["0274000001", "5400000002", ""]);
});

it("knows the owner of books under the name that others list", async () => {
  const { debts, notices } = await accepted({
    a: sheet("ООО «Заря»", "Луч АО;;;5;|Луч ООО;;;2;"),
    b: sheet("Акционерное общество «Луч»", "Заря ООО;;;;5"),
  });
  expect(debts).toEqual(["Акционерное общество «Луч»>ООО «Заря» 5", "Луч ООО>ООО «Заря» 2"]);
  expect([notices.includes("spellings"), notices.includes("merged")]).toEqual([true, false]);
});

it("sets aside what each printed page repeats", async () => {
  const books = sheet("O", `A;;;5;|Страница 2|${SHEET_HEADER}|B;;;;2|Итого;;;5;2`);
  expect(outcomeOf(await read(books))).toEqual(["A>O 5", "O>B 2"]);
  const head = "Debts of 2026|debtor;creditor;amount|1;2;3";
  expect(await outcome(`${head}|A;B;5|Page 1 of 2|${head}|B;C;7`)).toBe("A>B 5|B>C 7");
});

it.each([
  ["debtor;creditor;amount;amount due;outstanding|A;B;9;5;4", "A>B 9", "amountGuessed"],
  ["debtor;creditor;open balance;amount due|A;B;5;4", "A>B 4", "amountGuessed"],
  ["counterparty;opening balance;debit;credit|A;1;9;", "A>O 9", "turnoversRead"],
])("reads %s with a doubt", async (text, debt, notice) => {
  const { debts, report } = await accepted(lines(text), { owner: "O" });
  expect(debts).toEqual([debt]);
  expect(report.doubts).toMatchObject([{ code: "guess", notice, amount: `${debt.at(-1)}.00` }]);
  expect((await accepted(lines(text), { owner: "O", guess: "accept" })).report.doubts).toEqual([]);
});

it("has no doubt about a column that the user chose", async () => {
  const text = lines("debtor;creditor;open balance;amount due|A;B;5;4");
  expect(outcomeOf(await read(text, { columns: { amount: "open balance" } }))).toEqual(["A>B 5"]);
});

it.each([
  ["debtor;creditor;amount due;outstanding|A;B;5;4", "asks rivalColumns"],
  ["Задолженность покупателей|Покупатель;Общая задолженность;До 7 дней|A;5;3", "A>O 5"],
  ["Party;Payable Account;Invoiced Amount;Outstanding Amount|A;Creditors;9;5", "O>A 5"],
  ["Invoice Partner Display Name;Total Signed;Amount Due Signed|A;9;5", "A>O 5"],
  [
    "Aged Receivables Detail|Invoice Date;Number;Total|A;;|12 Jan 2026;X1;5|2026-02-01;X2;2|Total A;;7|B;;|01/02/2026;X3;4|Total B;;4|Total;;11",
    "A>O 7|B>O 4",
  ],
])("%s gives %s", async (text, debts) => {
  expect(await outcome(text)).toBe(debts);
});

it("reads a report of debts and advances with no answer", async () => {
  const report =
    "O|Задолженность покупателей за 2026 г.|Покупатель;На начало периода;;На конец периода;|Договор;Долг;Аванс;Долг;Аванс";
  const rows = "A;1;;5;|Договор 1;1;;5;|B;;;;2|Договор 2;;;;2|Итого;1;;5;2";
  expect(outcomeOf(await read(lines(`${report}|${rows}`)))).toEqual(["A>O 5", "O>B 2"]);
});

it("takes the latest of the days that head debts and advances", async () => {
  const report =
    "O|Задолженность покупателей|Покупатель;Расчеты на 31.07.26;;Расчеты на 01.07.26;|Договор;Долг;Аванс;Долг;Аванс";
  const rows = "A;5;;1;|Договор 1;5;;1;|B;;2;;|Договор 2;;2;;|Итого;5;2;1;";
  expect(outcomeOf(await read(lines(`${report}|${rows}`)))).toEqual(["A>O 5", "O>B 2"]);
});

it.each([
  ["Aged Receivable;11|A;7|INV/1;5|INV/2;2|B;4|INV/3;4", "A>O 7|B>O 4"],
  ["Accounts receivable;11|A;7|B;4", "A>O 7|B>O 4"],
  ["All;18|A;7|B;4|C;5|D;2", "All>O 18|A>O 7|B>O 4|C>O 5|D>O 2|?totals"],
  ["A;7|B;5|C;2", "A>O 7|B>O 5|C>O 2"],
  ["North;|C-001;5|C-002;2", "North>O 7|?totals"],
  ["Acme Ltd;|C-001;5|C-002;2", "Acme Ltd>O 7"],
  ["Customers;|C-001;5|C-002;2", "C-001>O 5|C-002>O 2"],
])("the books %s give %s", async (rows, debts) => {
  expect(await outcome(`Counterparty;Receivable|${rows}`)).toBe(debts);
});

it("reads only the chosen column where debts and advances have no dates", async () => {
  const report = lines("Задолженность покупателей|Договор;Долг;Аванс;Долг;Аванс|A;1;2;5;");
  const { debts } = await accepted(report, { owner: "O", columns: { counterparty: 1, receivable: 4 } });
  expect(debts).toEqual(["A>O 5"]);
});
