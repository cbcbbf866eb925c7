import { expect, it } from "vitest";
import { accepted, objection } from "../testing/read";
import { headerSignature } from "./headers";

it.each([
  ["any case and spacing", " DEBTOR | Creditor Name |Amount_Due\nA|B|5"],
  ["units", "Плательщик;Получатель;Сумма долга (руб.)\nA;B;5"],
  ["a date in a header", "Дебитор;Кредитор;Задолженность на 01.03.2024\nA;B;5"],
  ["another order", "amount,creditor,debtor\n5,B,A"],
  ["from and to", "from,to,value\nA,B,5"],
  ["titles full of commas", "Debts, all, by firm, 2024\nCompany;Acme\n\ndebtor;creditor;amount\nA;B;5"],
  ["trailing separators", "debtor,creditor,amount\nA,B,5,,\n,,,\n"],
  ["an indented table", ";;;\n;debtor;creditor;amount\n;A;B;5"],
  ["a repeated header", "debtor,creditor,amount\nDebtor,Creditor,Amount\nA,B,5\ndebtor,creditor,amount"],
  ["numbered columns", "Должник;Кредитор;Сумма\n1;2;3\nA;B;5"],
  ["a header of two rows", "Должник;;Кредитор;;Сумма\nИНН;Наименование;ИНН;Наименование;\n71;A;72;B;5"],
  ["a row of units", "debtor,creditor,amount\n,,(EUR)\nA,B,5"],
  [
    "signatures",
    "debtor;creditor;amount\nA;B;5\n\nГлавный бухгалтер;______;Иванова\nСформировано 01.03.2024",
  ],
  ["comments", "debtor,creditor,amount\n# March\nA,B,5\n-----"],
  ["a look-alike column", "debtor,creditor,Amount (paid),amount\nA,B,1,6"],
  ["a result file", "id,debtor,creditor,amount,set_off,remainder\n1,A,B,7,2,5"],
])("reads a table with %s", async (_, text) => {
  expect((await accepted(text)).debts).toEqual(["A>B 5"]);
});

it("takes 1, 2, 3 for a debt where enterprises are numbers", async () => {
  expect((await accepted("debtor,creditor,amount\n1,2,3\n2,1,4")).debts).toEqual(["1>2 3", "2>1 4"]);
});

it.each([
  ["A,B,5\nB,A,3", { code: "noHeader" }],
  ["1,2,3\n2,3,4\n3,1,5", { code: "noHeader" }],
  ["Who;Whom;Amount\nA;B;5", { code: "columns", kind: "debts", missing: ["debtor", "creditor"] }],
  ["Company;Other side;How much\nA;B;5", { code: "columns" }],
  ["Должник;Кредитор;Сумма;Долг\nA;B;5;3", { code: "rivalColumns", headers: ["Сумма", "Долг"] }],
  ["debtor,creditor,amount,amount\nA,B,5,3", { code: "rivalColumns", field: "amount" }],
  ["debtor,creditor,amount\nA,B,5\ncreditor,debtor,amount\nA,B,3", { code: "secondTable", line: 3 }],
  ["A,B,5\ndebtor,creditor,amount\nB,A,3", { first: [{ line: 1, reason: "aboveHeader" }] }],
  ["debtor,creditor,amount\n", { code: "nothingToRead" }],
  [" \n", { code: "empty" }],
])("does not guess at %j", async (text, expected) => {
  expect(await objection(text)).toMatchObject(expected);
});

it("maps columns by header or by number", async () => {
  const text = "Report\nWho;Whom;How much\nA;B;5";
  expect((await accepted(text, { columns: { debtor: "whom", creditor: "Who", amount: 3 } })).debts).toEqual([
    "B>A 5",
  ]);
  const byNumber = { columns: { debtor: 1, creditor: 2, amount: 3 } };
  expect((await accepted(text, byNumber)).debts).toEqual(["A>B 5"]);
  expect((await accepted("A;B;1,5\nB;A;3", byNumber)).debts).toEqual(["A>B 1.5", "B>A 3"]);
});

it("lists a bad first row of a table without a header, and takes it for no header", async () => {
  const said = { columns: { debtor: 1, creditor: 2, amount: 3 }, headerLine: 0 };
  expect(await objection("A,B,tbd\nB,A,3", said)).toMatchObject({ first: [{ line: 1, column: "3" }] });
});

it("asks again when a chosen header is not there", async () => {
  const question = await objection("debtor,creditor,amount\nA,B,5", { columns: { weight: "Rank" } });
  expect(question).toMatchObject({ code: "columns", missing: ["weight"] });
});

it("uses a remembered mapping for the same headers, and says so", async () => {
  const remembered = {
    [headerSignature(["a", "b", "c"])]: { kind: "debts", columns: { debtor: 2, creditor: 1, amount: 3 } },
  } as const;
  expect(await accepted("A;B;C\nX;Y;5", { remembered })).toMatchObject({
    debts: ["Y>X 5"],
    notices: ["mappingRemembered"],
  });
});

it.each([
  ["totals", "Debts\nOwes;A;B;Total\nA;;5;5\nB;3;-;3\nTotal;3;5;8", ["A>B 5", "B>A 3"]],
  ["columns in another order", ",B,A\nA,5,\nB,,3", ["A>B 5", "B>A 3"]],
  ["creditors in rows", "Кредитор \\ Должник;A;B\nA;;5\nB;3;", ["B>A 5", "A>B 3"]],
  ["crosses on the diagonal", ",A,B\nA,x,5\nB,3,X", ["A>B 5", "B>A 3"]],
  ["numbers for names", ",1,2\n1,0,5\n2,3,0", ["1>2 5", "2>1 3"]],
])("reads a matrix with %s", async (_, text, debts) => {
  const result = await accepted(text);
  expect(result.debts).toEqual(debts);
  expect(result.notices).not.toContain("totalsDiffer");
});

it("takes no enterprise from a signature under a matrix", async () => {
  expect((await accepted(",A,B\nA,,5\nB,3,\nChief accountant,,")).ledger.enterprises.key).toEqual(["A", "B"]);
});
