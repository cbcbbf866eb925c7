import { expect, it } from "vitest";
import { cellsOf } from "../testing/cells";
import { encode } from "../testing/encode";
import { accepted } from "../testing/read";

const HEADER = "debtor,creditor,amount,note\n";

it.each([
  ['"Alpha, Inc",B,5', "Alpha, Inc"],
  ['"ООО ""Альфа""",B,5', 'ООО "Альфа"'],
  ['ООО "Альфа",B,5', 'ООО "Альфа"'],
  ['"Альфа" ООО,B,5', '"Альфа" ООО'],
  ['"ООО "Альфа"",B,5', 'ООО "Альфа"'],
  ['ООО "ТД "Альфа",B,5', 'ООО "ТД "Альфа"'],
  [' "Alpha, Inc" , "B", 5', "Alpha, Inc"],
  ['"Alpha\r\nInc",B,5', "Alpha Inc"],
])("reads the name in %j", async (line, name) => {
  expect((await accepted(`${HEADER}${line}\nB,C,1\n`)).debts).toEqual([`${name}>B 5`, "B>C 1"]);
});

it("counts the lines inside a quoted cell", async () => {
  const rows = 'A,B,1,"first\nsecond, more\nthird"\n'.repeat(10_000);
  const { ledger, notes } = await accepted(`${HEADER}${rows}A,A,1,\n`);
  expect(notes).toEqual(["30002 self"]);
  expect(ledger.debts.carried[0].values.at(9_999)).toBe("first\nsecond, more\nthird");
});

it.each([
  ["never closes", '"B,C,2\nC,D,3\nD,E,4', ["C>D 3", "D>E 4"]],
  ["is followed by a quoted cell", '"B,C,2\n"C",D,3', ["C>D 3"]],
  ["meets another stray quote", '"B,C,2\nC,D,3\nD",E,4', ["C>D 3", 'D">E 4']],
  ["opens in the last cell", 'B,C,2,"x\nC,D,3,pipe 5"', ["C>D 3"]],
])("loses only the line of a quote that %s", async (_, rows, rest) => {
  const { debts, notes } = await accepted(`${HEADER}A,B,1\n${rows}\n`, { skipBadRows: true });
  expect([debts, notes]).toEqual([["A>B 1", ...rest], ["3 openQuote"]]);
});

it.each(["Unit 4, Quay Road\nBlock 2, Flat 6, 7, Larchford", "a,b,c\nd,e,f,g\nh,i,j,k"])(
  "keeps the closed quote %j as one cell",
  async (note) => {
    const { ledger } = await accepted(`${HEADER}A,B,1,"${note}"\nB,A,2,\n`);
    expect([ledger.debts.count, ledger.debts.carried[0].values.at(0)]).toEqual([2, note]);
  },
);

it("does not let stray quotes swallow rows whose separators are padded", async () => {
  const { debts } = await accepted(`${HEADER}A, B, 1, "x\nC, D, 3, pipe 5"\n`, { skipBadRows: true });
  expect(debts).toEqual(["C>D 3"]);
});

it.each([
  ["a byte order mark before a quote", 'А,Б,1\n\uFEFF"Б",А,2\n', "utf-8"],
  ["Ctrl+Z after the last line", "А,Б,1\r\nБ,А,2\r\n\x1a", "ibm866"],
  ["Ctrl+Z as padding", `А,Б,1\r\nБ,А,2${"\x1a".repeat(100)}`, "ibm866"],
  ["Ctrl+Z between joined files", "А,Б,1\r\n\x1aБ,А,2\r\n\x1a\r\n", "windows-1251"],
] as const)("passes over %s", async (_, rows, encoding) => {
  const { debts } = await accepted(encode(`Должник,Кредитор,Сумма\n${rows}`, encoding));
  expect(debts).toEqual(["А>Б 1", "Б>А 2"]);
});

it("keeps the spaces that indent a cell", async () => {
  expect((await cellsOf('  A,B\n"  C","D\nE"\n  F,G\n')).cells.map(([first]) => first)).toEqual([
    "  A",
    "  C",
    "  F",
  ]);
});

it("reads on past an open quote in a long file", async () => {
  const { ledger, notes } = await accepted(`${HEADER}"A,B,1\n${"A,B,1\n".repeat(40_000)}`, {
    skipBadRows: true,
  });
  expect([ledger.debts.count, notes]).toEqual([40_000, ["2 openQuote"]]);
});

it("gives each row its own parties when plain and irregular stretches alternate", async () => {
  const parties = Array.from({ length: 30_000 }, (_, i) => [`D${i % 97}`, `C${i % 89}`]);
  const rows = parties.map((pair, i) => `${pair},1,${i % 12_000 === 11_000 ? '"two\nlines"' : ""}\n`);
  const { debts } = await accepted(HEADER + rows.join(""));
  expect(debts).toEqual(parties.map(([debtor, creditor]) => `${debtor}>${creditor} 1`));
});
