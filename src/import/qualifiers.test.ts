import { describe, expect, it } from "vitest";
import { accepted, outcomeOf, read, type Said } from "./testing/read";

const lines = (text: string): string => text.replaceAll("|", "\n");
const outcome = async (text: string, said?: Said): Promise<string> =>
  outcomeOf(await read(lines(text), said)).join("|");

const DEBTS = "debtor,creditor,amount";
const RU = "Должник;Кредитор;Сумма";

describe("what is paid", () => {
  it.each([
    [`${DEBTS},Paid|A,B,20,7.50|A,B,9,9|B,C,8,0|C,A,5,`, "A>B 12.5|B>C 8|C>A 5"],
    [`${RU};Оплачено, руб.|A;B;2 000,00;500,00|B;A;300;-`, "A>B 1500|B>A 300"],
    [`${DEBTS},Payments|A,B,20,-5|B,A,9,-1`, "A>B 15|B>A 8"],
    [`${DEBTS},Paid|A,B,20,25|B,A,9,1`, "B>A 8"],
    [`${DEBTS},Paid|A,B,-20,5|B,C,9,1`, "asks negative"],
    [`${DEBTS},Paid,Outstanding|A,B,20,5,15|B,A,9,1,8`, "A>B 15|B>A 8"],
    [`${RU};Оплачено;Остаток|A;B;20;5;15|B;A;9;9;0`, "A>B 15"],
    [`debtor,creditor,Invoiced,Paid,Debt|A,B,20,5,15|B,A,9,1,8`, "A>B 15|B>A 8"],
    [`${DEBTS},Residual|A,B,20,5|B,A,9,9`, "A>B 5|B>A 9"],
    [`${DEBTS},Paid|A,B,20,yes|B,A,9,no|B,C,1,`, "B>A 9|B>C 1"],
    [`${DEBTS},Paid|A,B,20,1|B,A,9,0`, "B>A 9"],
    [`${DEBTS},Paid|A,B,20,in full|B,A,9,2`, "asks badRows"],
    [`${DEBTS},% paid|A,B,20,100|B,A,9,0`, "B>A 9"],
    ["enterprise,counterparty,receivable,paid|A,B,20,5", "B>A 15"],
  ])("%s gives %s", async (text, debts) => {
    expect(await outcome(text)).toBe(debts);
  });

  it("takes its share of the VAT, and is in the trail", async () => {
    const { ledger, report } = await accepted(lines(`${DEBTS},vat,paid|A,B,120,20,30|B,A,12,2,12`));
    expect([...ledger.debts.vat]).toEqual([1500]);
    expect(report.trail.account).toMatchObject({ read: "132.00", paid: "42.00" });
  });

  it("is found where the first thousands of rows have none", async () => {
    const rows = Array.from({ length: 3000 }, (_, i) => `A${i},B,100,,`);
    const text = [`${DEBTS},Remark,Received so far`, ...rows, "C,D,50,Paid,", "D,E,80.00,,30.50"].join("\n");
    const found = outcomeOf(await read(text));
    expect(found.slice(3000)).toEqual(["D>E 80", "?unknownColumns"]);
  });
});

describe("money that is not understood", () => {
  const table = `${DEBTS},Applied|A,B,200.00,50.50|B,A,90.00,90.00`;
  it.each([
    [{}, "A>B 200|B>A 90|?unknownColumns"],
    [{ unknownColumns: "paid" }, "A>B 149.5"],
    [{ unknownColumns: "left" }, "A>B 50.5|B>A 90"],
    [{ unknownColumns: "neither" }, "A>B 200|B>A 90"],
    [{ columns: { paid: 4 } }, "A>B 149.5"],
    [{ referenceColumns: ["Applied"] }, "A>B 200|B>A 90"],
  ])("under %j gives %s", async (said, debts) => {
    expect(await outcome(table, said)).toBe(debts);
  });

  it("is a doubt under a header in any language", async () => {
    expect(await outcome(`${DEBTS},Maksettu|A,B,200,50.50|B,A,90,0`)).toContain("?unknownColumns");
  });

  it.each([
    ["VAT with no known header", "ALV", "120.00,20.00", "60.00,10.00"],
    ["the amount without VAT", "Base", "120.00,100.00", "60.00,50.00"],
    ["days", "Days overdue", "120,30", "60,45"],
    ["a year", "FY", "12000,2026", "6000,2025"],
    ["a row's number", "Pos", "120,1", "60,2"],
    ["a quantity and a price", "Q,P", "120.00,4,30.00", "60.00,5,12.00"],
    ["ageing", "0-30,31-60,Over 60", "120,100,20,0", "60,0,0,60"],
    ["an overdue part", "в т.ч. просрочено", "120,100", "60,0"],
    ["more than the amount", "Turnover", "120,900", "60,700"],
  ])("%s is none", async (_, headers, one, other) => {
    expect(await outcome(`${DEBTS},${headers}|A,B,${one}|B,A,${other}`)).not.toContain("?");
  });
});

describe("marks of payment", () => {
  it.each([
    [`${RU};Примечание|A;B;5;Оплачен|B;A;7;Не оплачен|B;C;1;срочно`, "B>A 7|B>C 1"],
    [`${DEBTS},Vermerk|A,B,5,bezahlt|B,A,7,offen`, "B>A 7"],
    [`${DEBTS},Settled Date|A,B,5,2026-02-01|B,A,7,`, "B>A 7"],
    [`${RU};Срок оплаты;Дата оплаты|A;B;5;01.02.2026;03.02.2026|B;A;7;01.02.2026;`, "B>A 7"],
    [`${RU};Плановая дата оплаты|A;B;5;03.02.2026|B;A;7;`, "A>B 5|B>A 7"],
    [`${RU};Дата п/п|A;B;5;03.02.2026|B;A;7;`, "B>A 7|?status"],
    [`${RU};Дата;Готово|A;B;5;01.02.2026;03.02.2026|B;A;7;01.02.2026;`, "B>A 7|?status"],
    [`${RU};Дата;Дата претензии|A;B;5;01.02.2026;03.02.2026|B;A;7;01.02.2026;`, "A>B 5|B>A 7"],
    [`${RU};Дата;Дата отгрузки товара|A;B;5;01.02.2026;03.02.2026|B;A;7;01.02.2026;`, "A>B 5|B>A 7"],
    [`${RU};Деньги пришли|A;B;5;да|B;A;7;нет`, "B>A 7|?status"],
    [`${DEBTS},Description|A,B,5,Paid parking|B,A,7,Rent`, "A>B 5|B>A 7"],
    [`${DEBTS},Status|A,B,5,Partly paid|B,A,7,Open`, "A>B 5|B>A 7|?partlyPaid"],
    [`${DEBTS},Status,Paid|A,B,5,Partly paid,2|B,A,7,Open,`, "A>B 3|B>A 7"],
    [`${DEBTS},Status,Paid|A,B,5,Paid,2|B,A,7,Open,`, "B>A 7|?status"],
    [`${DEBTS},Paid,Paid on|A,B,5,2,2026-02-01|B,A,7,,`, "A>B 3|B>A 7"],
  ])("%s gives %s", async (text, debts) => {
    expect(await outcome(text)).toBe(debts);
  });

  it("are read from any column that the user names", async () => {
    const table = `${DEBTS},X|A,B,5,2026-02-01|B,A,7,`;
    expect(await outcome(table)).toBe("A>B 5|B>A 7");
    expect(await outcome(table, { columns: { paid_on: "X" } })).toBe("B>A 7");
  });
});

describe("the other side", () => {
  it.each([
    ["D/K", "D", "K"],
    ["Mark", "Дт", "Кт"],
    ["Type", "Customer invoice", "Vendor bill"],
    ["Type", "Invoice", "Credit note"],
    ["InvoiceTypeCode", "380", "381"],
    ["Document", "Invoice 4", "Credit note 5"],
  ])("is told by %s: %s and %s", async (header, usual, other) => {
    const table = `${DEBTS},${header}|A,B,5,${usual}|A,C,2,${other}`;
    expect(await outcome(table)).toBe("A>B 5|A>C 2|?side");
    expect(await outcome(table, { side: "reverse" })).toBe("A>B 5|C>A 2");
  });

  it("is not taken twice where a minus says it too", async () => {
    const table = `${DEBTS},Type|A,B,5,Invoice|A,C,-2,Credit note`;
    expect(await outcome(table, { negative: "reverse", side: "reverse" })).toBe("A>B 5|C>A 2");
  });

  it("is not in question in a register of purchases alone", async () => {
    expect(await outcome(`${DEBTS},Type|A,B,5,Vendor bill|A,C,2,Vendor bill`)).toBe("A>B 5|A>C 2");
  });
});

describe("a revision", () => {
  const HEADER = `Документ;Дата;Номер исправления;${RU}`;
  it.each([
    ["15;10.03.2026;2;A;B;11|15;10.03.2026;;A;B;15|15;10.03.2026;1;A;B;12", "A>B 11"],
    ["15;10.03.2025;;A;B;15|15;10.03.2026;1;A;B;12", "A>B 15|A>B 12"],
    ["15;10.03.2026;;A;C;15|15;10.03.2026;1;A;B;12", "A>C 15|A>B 12"],
    ["15;10.03.2026;;A;B;15|15 (испр. 1);10.03.2026;;A;B;12", "A>B 12"],
  ])("replaces its invoice alone: %s", async (rows, debts) => {
    expect(await outcome(`${HEADER}|${rows}`)).toBe(debts);
  });
});

describe("postings with a running balance", () => {
  const HEADER = "Counterparty,Document,Debit,Credit,Balance";
  it.each([
    ["B,1,1200,,1200|B,P1,,900,300|B,2,400,,700|C,3,300,,300", "B>O 700|C>O 300"],
    ["B,2,400,,700|B,P1,,900,300|B,1,1200,,1200", "B>O 700"],
    ["B,1,100,,600|B,P1,,200,400|B,2,50,,450", "B>O 450"],
    ["B,1,100,,100|B,P1,,300,-200|C,2,50,,50", "O>B 200|C>O 50"],
    ["B,1,100,,100|B,P1,,100,0|C,2,50,,50", "C>O 50"],
    ["B,1,100,,100|C,2,50,,150|B,P1,,30,120|C,P2,,5,115", "B>O 70|C>O 45"],
  ])("%s gives %s", async (rows, debts) => {
    const found = outcomeOf(await read(lines(`${HEADER}|${rows}`), { owner: "O" }));
    expect(found.sort()).toEqual(debts.split("|").sort());
  });

  it("lower the invoice that a payment names, and otherwise the earliest", async () => {
    const rows = "B,1,100,,100|B,2,70,,170|B,3,50,,220|B,2,,70,150|B,P9,,30,120";
    expect((await accepted(lines(`${HEADER}|${rows}`), { owner: "O" })).debts).toEqual(["B>O 70", "B>O 50"]);
  });
});

describe("currencies", () => {
  const MIXED = `${DEBTS},currency|A,B,12,|B,A,8,EUR`;
  it.each([
    [{}, "asks homeCurrency|asks currency"],
    [{ currency: "EUR" }, "B>A 8"],
    [{ currency: "RUB" }, "A>B 12"],
    [{ homeCurrency: "EUR" }, "A>B 12|B>A 8"],
  ])("a blank among them under %j gives %s", async (said, debts) => {
    expect(await outcome(MIXED, said)).toBe(debts);
  });

  it.each([
    [`${DEBTS},Currency,Amount in currency|A,B,1100,EUR,1000|B,A,550,EUR,500`, "A>B 1000|B>A 500"],
    [`${RU};Валюта;Сумма в валюте|A;B;9000;USD;100|B;A;4500;USD;50`, "A>B 100|B>A 50"],
    [`${DEBTS},Currency,Amount in local currency|A,B,100,EUR,9000|B,A,50,EUR,4500`, "A>B 100|B>A 50"],
    [`${DEBTS},Currency,Betrag|A,B,100,EUR,9000|B,A,50,EUR,4500`, "A>B 100|B>A 50|?guess"],
    [`${DEBTS},Currency,Amount in currency|A,B,1100,EUR,|B,A,550,EUR,500`, "asks badRows"],
    [`${DEBTS},Currency,Amount in currency|A,B,1100,RUB,|B,A,550,RUB,550`, "A>B 1100|B>A 550"],
    [`${DEBTS}|A,B,€4.100|B,A,€750`, "A>B 4100|B>A 750"],
    [`${DEBTS},currency|A,B,4.100,EUR|B,A,750,EUR`, "asks decimal"],
    [`${DEBTS},currency|A,B,4.100,KWD|B,A,750,KWD`, "A>B 4.1|B>A 750"],
  ])("%s gives %s", async (text, debts) => {
    expect(await outcome(text)).toBe(debts);
  });
});

describe("a report", () => {
  const sheet = (account: string, levels: string, rows: string): string =>
    `O|Оборотно-сальдовая ведомость по счету ${account}|Счет;Сальдо на конец периода;|${levels};Дебет;Кредит|${rows}`;

  it("leaves out VAT on advances", async () => {
    const rows = "76.05;120;|A;120;|76.АВ;20;|B;20;|76.ВА;;5|C;;5|Итого;140;5";
    expect(await outcome(sheet("76", "Контрагенты", rows))).toBe("A>O 120");
    const { report } = await accepted(lines(sheet("76", "Контрагенты", rows)));
    expect(report.trail.account).toMatchObject({ read: "145.00", setAside: "25.00" });
  });

  it("takes each debt's owner and tax id from the levels that its header names", async () => {
    const header = "Задолженность покупателей|Организация / Покупатель / ИНН;Долг";
    const rows = "O;12|A;5|7701000001;5|B;7|7701000002;7|P;3|A Ltd;3|7701000001;3|Итого;15";
    const { debts, ledger } = await accepted(lines(`${header}|${rows}`));
    expect(debts).toEqual(["A>O 5", "B>O 7", "A>P 3"]);
    expect(ledger.enterprises.taxId).toContain("7701000002");
  });
});
