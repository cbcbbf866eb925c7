import { describe, expect, it } from "vitest";
import { accepted, objection, outcomeOf, read, type Said } from "./testing/read";
import { readGrid, type GridRow } from "./testing/readGrid";

/** Rows are parted by `|`, and so are the debts and doubts that are expected. */
const lines = (text: string) => text.replaceAll("|", "\n");
const outcome = async (text: string, said: Said = { owner: "O" }) =>
  outcomeOf(await read(lines(text), said)).join("|");
const BOOKS = "Counterparty;Receivable|";
const INVOICES = "Counterparty;Invoice;Receivable|";
const REGISTER = "debtor;creditor;amount|";

describe("subtotals", () => {
  it.each([
    [
      "X Total, of one row too",
      INVOICES + "A;1;6|A;2;4|A Total;;10|B;3;3|B Total;;3|Grand Total;;13",
      "A>O 10|B>O 3",
    ],
    [
      "Total for X, with sub-customers",
      BOOKS + "A;1|B;|North;4|South;5|Total for B;9|C;2|TOTAL;12",
      "A>O 1|B>O 9|C>O 2",
    ],
    ["a parent with a balance of its own", BOOKS + "A;1|B;2|  North;4|Total B;6|TOTAL;7", "A>O 1|B>O 6"],
    [
      "labelled, above their rows",
      INVOICES + "Итого;;13|Итого по A;;10|A;1;6|A;2;4|Итого по B;;3|B;3;3",
      "A>O 10|B>O 3",
    ],
    ["the name repeated below", INVOICES + "A;1;6|A;2;4|A;;10||B;3;3|B;;3||Total;;13", "A>O 10|B>O 3"],
    ["the name repeated above", INVOICES + "A;;10|A;1;6|A;2;4|B;;3|B;3;3|Total;;13", "A>O 10|B>O 3"],
    ["Name (2)", INVOICES + "A (2);;10|A;1;6|A;2;4|B (1);;3|B;3;3", "A>O 10|B>O 3"],
    ["groups that are no parties", INVOICES + "March (2);;10|A;1;6|B;2;4", "A>O 6|B>O 4"],
    ["no label at all", INVOICES + "A;1;6|A;2;4|;;10|B;3;3|;;3|Total;;13", "A>O 10|B>O 3"],
    [
      "contracts in the party's column",
      BOOKS + "A;10|Договор 1;6|Договор 2;4|B;3|Основной договор;3",
      "A>O 10|B>O 3",
    ],
    ["1C's mark for no contract", BOOKS + "A;10|<...>;6|Договор 2;4", "A>O 10"],
    ["contracts in a column of their own", INVOICES + "A;;10|;k1;6|;k2;4|B;;3|;k3;3", "A>O 10|B>O 3"],
    ["sums alone", BOOKS + "A;10|x;6|y;4|B;10|z;10|Итого;20", "A>O 10|B>O 10"],
    ["sums alone, below", BOOKS + "x;6|y;4|A;10|z;3|B;3|Итого;13", "A>O 10|B>O 3"],
    ["sums alone, for some parties", BOOKS + "A;10|x;6|y;4|B;3|Итого;13", "A>O 10|B>O 3"],
    ["indents", BOOKS + "Customers;13|  A;10|    x;6|    y;4|  B;3|    z;3", "A>O 10|B>O 3"],
    ["a heading without figures", INVOICES + "A;;|;1;6|;2;4|B;;|;3;3", "A>O 10|B>O 3"],
    ["of which", BOOKS + "A;10|в том числе просроченная;4|B;3", "A>O 10|B>O 3"],
    ["of which, as a list", BOOKS + "A;10|в т.ч.:;|по договору 1;4|по договору 2;1|B;3", "A>O 10|B>O 3"],
    ["an indented part", BOOKS + "A;10|  overdue;4|B;3|Total;13", "A>O 10|B>O 3"],
    ["'Totals' and percentages", BOOKS + "A;3|B;1|'Totals';4|Percentage of total;100%", "A>O 3|B>O 1"],
    ["a debtor over its creditors", REGISTER + "A;;10|;B;6|;C;4|B;;3|;C;3", "A>B 6|A>C 4|B>C 3"],
    ["structure far down", BOOKS + "A;1|".repeat(300) + "B;5|№ 1;2|№ 2;3|Итого;305", "A>O 300|B>O 5"],
  ])("are found by %s", async (_, text, debts) => {
    expect(await outcome(text)).toBe(debts);
  });

  it.each([
    ["a sum of its neighbours", BOOKS + "A;1|B;2|C;3|D;3", "A>O 1|B>O 2|C>O 3|D>O 3"],
    ["the same, with a total", BOOKS + "C;3|A;1|B;2|Total;6", "C>O 3|A>O 1|B>O 2"],
    ["a name with markup", BOOKS + "A;1|<b>B</b>;2", "A>O 1|<b>B</b>>O 2"],
    ["a firm named Total Grain", REGISTER + "A;B;1|B;A;2|Total Grain;C;3", "A>B 1|B>A 2|Total Grain>C 3"],
    [
      "the same in books, with a total",
      BOOKS + "A;1|B;2|Total Grain;3|Total;6",
      "A>O 1|B>O 2|Total Grain>O 3",
    ],
    ["a firm without a balance", BOOKS + "A;|B;2|C;3", "B>O 2|C>O 3"],
    ["one stray space", BOOKS + "A;2| B;2", "A>O 2|B>O 2"],
    ["two equal invoices", INVOICES + "A;1;5|A;2;5", "A>O 10"],
  ])("are not seen in %s", async (_, text, debts) => {
    expect(await outcome(text)).toBe(debts);
  });

  it.each([
    ["no reading agrees", BOOKS + "A;10|B;4|C;1|Total;13", "A>O 10|B>O 4|C>O 1|?totals"],
    ["a total covers only the last rows", BOOKS + "A;10|B;4|C;1|Total;5", "A>O 10|B>O 4|C>O 1|?totals"],
    ["one subtotal is wrong", BOOKS + "A;9|  x;6|  y;4|B;3|  z;3", "A>O 10|B>O 3|?totals"],
    ["no total proves a repeated name", INVOICES + "A;1;6|A;2;4|A;;10", "A>O 20|?totals"],
    ["contracts do not add up", BOOKS + "A;10|Договор 1;6", "A>O 10|Договор 1>O 6|?totals"],
    ["a party is missing by chance", REGISTER + "A;B;5|A;;5|B;A;2", "asks badRows"],
  ])("are not guessed at where %s", async (_, text, expected) => {
    expect(await outcome(text)).toBe(expected);
  });

  it.each<[Said, string]>([
    [{ structure: "flat" }, "A>O 10|№ 1>O 10|B>O 3"],
    [{ rows: { 4: "total" } }, "A>O 10"],
    [{ rows: { 2: "debt", 3: "debt" } }, "A>O 10|№ 1>O 10|B>O 3"],
  ])("are overruled by %j", async (said, debts) => {
    expect(await outcome(BOOKS + "A;10|№ 1;10|B;3", { owner: "O", ...said })).toBe(debts);
  });

  const header = ["Counterparty", "Receivable"];
  const hidden = { cells: ["B", "4"], hidden: true };
  it.each<[string, GridRow[], Said, string]>([
    ["outline levels", [["A", "5"], { cells: ["x", "5"], level: 1 }], {}, "A>O 5"],
    ["outline levels, summed below", [{ cells: ["x", "5"], level: 1 }, ["A", "5"]], {}, "A>O 5"],
    ["indents", [["A", "5"], { cells: ["x", "5"], indent: 2 }], {}, "A>O 5"],
    ["a total with hidden rows", [["A", "5"], hidden, ["Total", "9"]], { hidden: "skip" }, "A>O 5"],
    ["a total without them", [["A", "5"], hidden, ["Total", "5"]], { hidden: "skip" }, "A>O 5"],
  ])("are checked in a sheet with %s", async (_, rows, said, debts) => {
    expect(outcomeOf(await readGrid([header, ...rows], { owner: "O", ...said })).join("|")).toBe(debts);
  });

  it("are shown with their levels, and told of once", async () => {
    const { report } = await accepted(lines(BOOKS + "A;10|№ 1;6|№ 2;4|Итого;10"), { owner: "O" });
    expect(
      report.tables[0].preview
        .slice(1)
        .map(({ cells, level, party, reason }) => [cells[0], level, party, reason]),
    ).toEqual([
      ["A", 0, null, "subtotal"],
      ["№ 1", 1, "A", null],
      ["№ 2", 1, "A", null],
      ["Итого", 0, null, "totals"],
    ]);
    expect(report.notices[0]).toEqual({
      code: "structure",
      table: "debts.csv",
      count: 1,
      levels: 2,
      proved: true,
    });
  });
});

describe("a turnover sheet", () => {
  const title =
    "ООО Аист, ИНН 7701234567|Оборотно-сальдовая ведомость по счету 60 за 2026 г.|Выводимые данные: БУ||";
  const periods = "Сальдо на начало периода;;Обороты за период;;Сальдо на конец периода;|";
  const sides = "Дебет;Кредит;Дебет;Кредит;Дебет;Кредит|";
  const sheet = (rows: string) => `${title}Счет;${periods}Контрагенты;${sides}Договоры;;;;;;|${rows}`;
  const own = async (text: string) => (await outcome(text, {})).replaceAll("ООО Аист", "O");

  it.each([
    [
      "equal contracts",
      sheet("60;;;;10;;10|60.01;;;;10;;10|Бриз;;;;5;;5|а;;;;5;;5|Вяз;;;;5;;5|б;;;;5;;5|Итого;;;;10;;10"),
      "O>Бриз 5|O>Вяз 5",
    ],
    [
      "netted balances",
      sheet("60;;;3;8;;5|Бриз;;;3;8;;5|а;;;;8;;8|б;;;3;;3;|Итого;;;3;8;;5|Итого развернутое;;;;;3;8"),
      "O>Бриз 8|Бриз>O 3",
    ],
    ["a balance in red", sheet("60;;;;-5;;-5|Бриз;;;;-5;;-5|а;;;;-5;;-5"), "Бриз>O 5"],
    ["no balance left", sheet("60;;5;5;;;|Бриз;;5;5;;;|а;;5;5;;;|Итого;;5;5;;;"), ""],
    [
      "signatures",
      sheet("Бриз;;;;5;;5|а;;;;5;;5|Итого;;;;5;;5||Главный бухгалтер;;;;;(подпись);Иванова"),
      "O>Бриз 5",
    ],
    [
      "no contracts",
      `${title}Счет;${periods}Контрагенты;${sides}60;;;;10;;10|Бриз;;;;5;;5|Вяз;;;;5;;5|Итого;;;;10;;10`,
      "O>Бриз 5|O>Вяз 5",
    ],
    [
      "merged cells repeated",
      `${title}Счет;${periods}Контрагенты;${sides}Договоры;${sides}Бриз;;;;5;;5|а;;;;5;;5`,
      "O>Бриз 5",
    ],
    [
      "a column of measures",
      `${title}Счет;Показа-тели;${periods}Контрагенты;;${sides}60;БУ;;;;5;;5|;Вал.;;;;1;;1|Бриз;БУ;;;;5;;5|Бриз;Вал.;;;;1;;1|Итого;БУ;;;;5;;5`,
      "O>Бриз 5",
    ],
    [
      "groups of counterparties",
      sheet("60;;;;5;;5|  Свои;;;;5;;5|    Бриз;;;;5;;5|      а;;;;5;;5"),
      "O>Бриз 5",
    ],
    [
      "a contract left out",
      sheet("60;;;;9;;9|Бриз;;;;9;;9|Договор 1;;;;5;;5|Итого;;;;9;;9"),
      expect.stringContaining("?totals"),
    ],
  ])("with %s needs no answer", async (_, text, debts) => {
    expect(await own(text)).toEqual(debts);
  });

  it("gives the owner's tax id, and hands down the counterparty's", async () => {
    const { ledger, report } = await accepted(
      lines(`${title}Счет;;${periods}Контрагенты;ИНН;${sides}Договоры|Бриз;5401234567;;;;5;;5|а;;;;;5;;5`),
    );
    expect(ledger.enterprises.taxId).toEqual(["7701234567", "5401234567"]);
    expect(report.tables[0].owner).toEqual({ name: "ООО Аист", from: "title" });
  });

  it("is another's if the user says so", async () => {
    expect(await outcome(sheet("Бриз;;;;5;;5|а;;;;5;;5"), { owner: "Вяз" })).toBe("Вяз>Бриз 5");
  });
});

describe("a title", () => {
  const ageing = "As of March 31, 2026||;Current;1 - 30;Total|A;1;2;3|TOTAL;1;2;3";
  it.each([
    [`O|A/R Aging Summary|${ageing}`, "A>O 3"],
    [`A/P Aging Summary Report|O|${ageing}`, "O>A 3"],
    [
      "Aged Payables Summary|O|As at 31 March 2026|Ageing by due date||Contact;Current;Older;Total|Aged Payables;;;|A;1;2;3|B;1;0;1|Total Aged Payables;2;2;4||Total;2;2;4|Percentage of total;50%;50%;100%",
      "O>A 3|O>B 1",
    ],
    [
      "O|A/R Aging Detail||;Date;Num;Customer;Amount;Open Balance|Current;;;;;|;03/01/2026;7;A;9;4|;03/02/2026;8;B;2;2|Total for Current;;;;11;6|TOTAL;;;;11;6",
      "A>O 4|B>O 2",
    ],
    [
      "O|A/R Aging Summary|;;Current;TOTAL|A;;1;1|B;;;|;Kitchen;2;2|;B - Other;3;3|Total B;;5;5|TOTAL;;6;6",
      "A>O 1|B>O 5",
    ],
    [`O|North branch|A/R Aging Summary|${ageing}`, "asks owner"],
    [`O|Sales by Customer|${ageing}`, "asks columns"],
  ])("%j gives %s", async (text, debts) => {
    expect(await outcome(text, {})).toBe(debts);
  });

  it("of an unknown report only suggests the owner", async () => {
    expect(await objection(lines(`ООО Аист|Долги на 01.03.2026|${BOOKS}A;1`))).toMatchObject({
      code: "owner",
      suggested: "ООО Аист",
    });
  });
});
