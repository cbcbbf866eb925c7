import { describe, expect, it } from "vitest";
import { encode } from "../testing/encode";
import { accepted } from "../testing/read";
import { wholeInUtf8 } from "./joined";

const HEADER = "Должник;ИНН должника;Кредитор;Сумма\r\n";
const ROW = "ООО «Заря и Восход»;11;Луч;5\r\n";
const joined = (...parts) => Buffer.concat(parts.map(([text, encoding]) => encode(text, encoding)));
const namesIn = ({ ledger }) => [...ledger.enterprises.name];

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
  ])("is read whole, with %i rows and then %i", async (before, after) => {
    const read = await accepted(
      joined(
        [HEADER + "Завод Заря;11;Луч;5\r\n".repeat(before), first],
        [HEADER + "Шахта Южная;нет;Луч;7\r\n".repeat(after).trim(), second],
      ),
    );
    expect(namesIn(read)).toEqual(["Завод Заря", "Луч", "Шахта Южная"]);
    expect(read.ledger.debts.amount.reduce((sum, units) => sum + units)).toBe(500 * before + 700 * after);
    expect(read.notices).toContain("encodingsJoined");
  });
});

it("reads the lines that are not in UTF-8 in the code page that was chosen", async () => {
  const file = joined([`\uFEFF${HEADER}${ROW}`, "utf-8"], ["ЗАВОД;22;A;5\n", "windows-1251"]);
  const read = await accepted(file, { encoding: "koi8-r" });
  expect(namesIn(read)).toContain("гюбнд");
  expect(read.notices).toContain("encodingsJoined");
});

it.each(["", "x"])("keeps letters whole across the pieces of a long file, after %j", async (shift) => {
  const text = shift + `${"я".repeat(1000)}\r\n`.repeat(2200);
  const blob = new Blob([text, encode("Юг", "windows-1251")]);
  const mended = await (await wholeInUtf8({ name: "debts.csv", blob }, "windows-1251")).text();
  expect(mended === `${text}Юг`).toBe(true);
});

it("takes a few damaged letters for no other encoding", async () => {
  const damaged = Buffer.concat([encode("Шахта Южна", "utf-8"), Buffer.from("\xd1;;B;5\n", "latin1")]);
  const file = Buffer.concat([encode(HEADER + ROW, "utf-8"), damaged, damaged, damaged, damaged]);
  const { notes, notices } = await accepted(file, { skipBadRows: true });
  expect(notes).toEqual(["3 badName", "4 badName", "5 badName", "6 badName"]);
  expect(notices).not.toContain("encodingsJoined");
});

describe.each(JOINS.slice(0, 2))("after %s, letters in %s that are too few to tell", (first, second) => {
  const withRow = (row) =>
    accepted(joined([HEADER + ROW.repeat(9), first], [row, second]), { skipBadRows: true });

  it.each(["Юг;;B;5\n", "Acme;нет;B;5\n"])("make a bad row of %j", async (row) => {
    expect((await withRow(row)).notes).toEqual(["11 badName"]);
  });

  it("get a notice where a tax id keeps the debts right", async () => {
    const { ledger, report } = await withRow("Юг;11;B;5\nЯ;11;B;5\n");
    expect([ledger.enterprises.count, ledger.debts.count]).toEqual([3, 11]);
    expect(report.notices.filter(({ code }) => code === "garbled")).toMatchObject([{ line: 11 }]);
  });
});

describe("names in a code page whose bytes are nearly UTF-8", () => {
  const withLater = (encoding, own, later) => {
    const first = `debtor;creditor;amount\n${own.join(";")};5\n`;
    const rows = later.map((name) => `${name};B;5\n`).join("");
    return accepted(joined([first, encoding], [rows, "utf-8"]), { encoding, skipBadRows: true });
  };

  it.each([
    ["windows-1251", ["ООО «ВЕК»", "Ві і Ко"], []],
    ["windows-1251", ["ООО «ВЕК»", "Ві і Ко"], ["ИП Ли", "ЦЕНТР", "Цех №1 — Юг"]],
    ["koi8-r", ["Заря", "пёс"], ["Заря", "Луч", "Юг"]],
    ["windows-1252", ["NESTLÉ®", "Société Müller-Söhne"], ["Müller", "Café", "«Sud»", "Škoda Plzeň"]],
  ])("stay as written in %s: %j, before %j", async (encoding, own, later) => {
    const { debts } = await withLater(encoding, own, later);
    expect(debts).toEqual([`${own.join(">")} 5`, ...later.map((name) => `${name}>B 5`)]);
  });

  it("stay as written where a few garbled ones are rejected", async () => {
    const { debts, notes } = await withLater(
      "windows-1252",
      ["NESTLÉ®", "Müller"],
      ["Müller", "Café", "«Sud»"],
    );
    expect([debts, notes]).toEqual([["NESTLÉ®>Müller 5"], ["3 badName", "4 badName", "5 badName"]]);
  });
});
