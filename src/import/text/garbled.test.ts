import { describe, expect, it } from "vitest";
import { encode } from "../testing/encode";
import { accepted, objection } from "../testing/read";

const HEADER = "Должник;ИНН должника;Кредитор;Сумма\r\n";
const ROW = "ООО «Заря и Восход»;11;Луч;5\r\n";
const joined = (...parts) => Buffer.concat(parts.map(([text, encoding]) => encode(text, encoding)));

const JOINS = [
  ["windows-1251", "utf-8"],
  ["utf-8", "windows-1251"],
  ["utf-8", "ibm866"],
];

describe.each(JOINS)("an export in %s joined to one in %s", (first, second) => {
  it.each([
    [1, 200],
    [200, 1],
    [10_000, 10_000],
  ])(
    "is asked about, with %i rows and then %i, even where bad rows may be skipped",
    async (before, after) => {
      const file = joined(
        [HEADER + "Завод Заря;11;Луч;5\r\n".repeat(before), first],
        [HEADER + "Шахта Южная;нет;Луч;7\r\n".repeat(after).trim(), second],
      );
      expect(await objection(file, { skipBadRows: true })).toMatchObject({ code: "mixedEncodings" });
    },
  );
});

it("finds a late line in another encoding, though its names are plain", async () => {
  const head = `debtor;creditor;amount;status\n${"A;B;5;Не оплачен\n".repeat(20_000)}`;
  expect(await objection(joined([head, "utf-8"], ["A;B;5;Оплачен\n", "windows-1251"]))).toEqual({
    code: "mixedEncodings",
    table: "debts.csv",
    line: 20_002,
    encoding: "utf-8",
  });
});

describe.each(JOINS.slice(0, 2))("once %s is chosen, letters in %s", (encoding, second) => {
  const withRow = (row) =>
    accepted(joined([HEADER + ROW.repeat(9), encoding], [row, second]), { encoding, skipBadRows: true });

  it.each(["Юг;;B;5\n", "Acme;нет;B;5\n"])("make a bad row of %j", async (row) => {
    expect((await withRow(row)).notes).toEqual(["11 badName"]);
  });

  it("get a notice where a tax id keeps the debts right", async () => {
    const { ledger, report } = await withRow("Юг;11;B;5\nЯ;11;B;5\n");
    expect([ledger.enterprises.count, ledger.debts.count]).toEqual([3, 11]);
    expect(report.notices.filter(({ code }) => code === "garbled")).toMatchObject([{ line: 11 }]);
  });
});

it.each([
  ["windows-1251", ["ООО «ВЕК»", "Ві і Ко"], ["ИП Ли", "ЦЕНТР", "Цех №1 — Юг"]],
  ["koi8-r", ["Заря", "пёс"], ["Заря", "Луч", "Юг"]],
  ["windows-1252", ["NESTLÉ®", "Société Müller-Söhne"], ["Müller", "Café", "«Sud»"]],
])(
  "in %s, keeps %j, whose bytes are nearly UTF-8, and rejects %j, which are",
  async (encoding, own, later) => {
    const file = joined(
      [`debtor;creditor;amount\n${own.join(";")};5\n`, encoding],
      [later.map((name) => `${name};B;5\n`).join(""), "utf-8"],
    );
    const { debts, notes } = await accepted(file, { encoding, skipBadRows: true });
    expect([debts, notes]).toEqual([[`${own.join(">")} 5`], ["3 badName", "4 badName", "5 badName"]]);
  },
);
