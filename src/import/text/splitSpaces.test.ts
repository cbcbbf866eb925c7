import { expect, it } from "vitest";
import { accepted, objection } from "../testing/read";

it.each([
  ["single spaces", "debtor creditor amount\nA B 1.5\nB C 2", ["A>B 1.5", "B>C 2"]],
  ["quoted names", 'debtor creditor amount\n"Alder Mill" B 1,5', ["Alder Mill>B 1.5"]],
  ["a title", "Долги\nдолжник кредитор сумма\nА Б 1,5\nБ В 2,5", ["А>Б 1.5", "Б>В 2.5"]],
  ["narrow padding", "debtor creditor amount\nA      B        1\nBrooks C        2", ["A>B 1", "Brooks>C 2"]],
  [
    "aligned columns",
    "Debts of 2024\n\ndebtor      creditor      amount\n------      --------      ------\nAlder Mill  Firm 2      1 200,50\nFirm 2      Alder Mill         8",
    ["Alder Mill>Firm 2 1200.5", "Firm 2>Alder Mill 8"],
  ],
  [
    "aligned books with empty cells",
    "counterparty  receivable  payable\nFirm 1               100\nFirm 2                        200",
    ["Firm 1>Us 100", "Us>Firm 2 200"],
  ],
])("reads %s", async (_, text, expected) => {
  const { debts, report } = await accepted(text, { owner: "Us" });
  expect([debts, report.tables[0].separator]).toEqual([expected, " "]);
});

it.each([
  ["a name of two words", "debtor creditor amount\nA B 1\nFirm 1 B 2"],
  ["an amount in groups", "debtor creditor amount\nA B 1\nA B 1 200"],
  [
    "an amount between columns",
    "counterparty  receivable      payable\nA                    100\nB                        20",
  ],
])("rejects %s, and does not guess", async (_, text) => {
  expect(await objection(text, { owner: "Us" })).toMatchObject({ code: "badRows", first: [{ line: 3 }] });
});

it.each([
  ["debtor, creditor, amount\nA 1, B 2, 3", ","],
  ["debtor ; creditor ; amount\nA ; B ; 3", ";"],
  ["debtor \t creditor \t amount\nA \t B \t 3", "\t"],
])("prefers the real separator of %j", async (text, separator) => {
  expect((await accepted(text)).report.tables[0].separator).toBe(separator);
});

it.each(["enterprise", "enterprise name"])("keeps a list of names under %j whole", async (header) => {
  const files = { a: "debtor,creditor,amount\nA,B,1", b: `${header}\nMine 5\nMine 6\nMine 7` };
  expect((await accepted(files)).report.tables[1].separator).not.toBe(" ");
});
