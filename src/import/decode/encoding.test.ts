import { expect, it } from "vitest";
import { encode } from "../testing/encode";
import { accepted, objection } from "../testing/read";

const table = (a: string, b: string) => `debtor;creditor;amount\n${a};${b};5\n`;
const RUSSIAN = [
  ["Заря", "Луч"],
  ["ООО Альфа", "АО Бета"],
  ["ЗАВОД", "ШАХТА"],
  ["завод", "ферма"],
  ["Юг", "Север"],
  ["Энергосбыт", "РЖД"],
  ["ИП Ёлкин", "Gamma"],
];

const CASES = [
  ...(["utf-8", "utf-16le", "utf-16be", "windows-1251", "ibm866", "koi8-r"] as const).flatMap((encoding) =>
    RUSSIAN.map(([a, b]) => [encoding, a, b] as const),
  ),
  ["windows-1252", "Müller", "Größe AG"],
  ["windows-1252", "Société Générale", "Crédit à l’Œuvre"],
  ["windows-1252", "Peña", "Añejo €"],
  ["windows-1252", "Søren", "Bræ"],
  ["windows-1250", "Łódź", "Świt"],
  ["windows-1250", "Škoda Plzeň", "Třinec"],
  ["windows-1250", "Čačak", "Đurić"],
  ["windows-1250", "Győr", "Pécs"],
] as const;

it.each(CASES)("tells %s from the names %s and %s alone", async (encoding, a, b) => {
  const { debts, report } = await accepted(encode(table(a, b), encoding));
  expect(debts).toEqual([`${a}>${b} 5`]);
  expect(report.tables[0].encoding).toBe(encoding);
});

it.each(["utf-8", "utf-16le", "utf-16be"] as const)(
  "trusts the mark of %s over a choice",
  async (encoding) => {
    const { debts } = await accepted(encode(`\uFEFF${table("Заря", "B")}`, encoding), { encoding: "koi8-r" });
    expect(debts).toEqual(["Заря>B 5"]);
  },
);

it("finds a code page whose first letter comes late in the file", async () => {
  const { debts } = await accepted(
    encode(`${table("A", "B")}${"A;B;1\n".repeat(50_000)}Заря;Восход;2\n`, "windows-1251"),
  );
  expect(debts.at(-1)).toBe("Заря>Восход 2");
});

it("keeps letters and line ends whole across the pieces of a file", async () => {
  const { ledger, notes } = await accepted(table("Заря", "Луч") + "Заря;Луч;10\r\n".repeat(80_000));
  expect([ledger.enterprises.key, ledger.debts.count, notes]).toEqual([["Заря", "Луч"], 80_001, []]);
});

it("rejects names whose letters were lost, which would merge", async () => {
  const damaged = Buffer.concat([
    Buffer.from(table("Энергосбыт", "Водоканал")),
    encode("Луч;Юг;1\n", "windows-1251").subarray(2),
  ]);
  expect(await objection(damaged)).toMatchObject({ first: [{ line: 3, reason: "badName" }] });
  expect(await objection(table("ООО ????", "B"))).toMatchObject({ first: [{ reason: "badName" }] });
});

it.each([
  ["Rar!\x1a\x07", "archive"],
  ["%PDF-1.7", "pdf"],
  ["\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\x01\0\0\0\x01\0\x08\x06", "binary"],
  ["<html><p>debtor", "markup"],
])("says how to save %j", async (start, format) => {
  expect(await objection(Buffer.from(start, "latin1"))).toMatchObject({ code: "foreignFormat", format });
});

it.each([
  ["windows-1251", ["ООО «ВЕК»", "Ві і Ко"], ["ИП Ли", "ЦЕНТР", "Цех №1 — Юг"]],
  ["windows-1252", ["NESTLÉ®", "Müller"], ["Müller", "Café", "«Sud»"]],
  ["koi8-r", ["Заря", "пёс"], ["Заря", "Луч", "Юг"]],
])(
  "rejects the names of a UTF-8 export that is joined to one in %s, and no others",
  async (encoding, own, later) => {
    const rows = later.map((name) => `${name};B;5\n`).join("");
    const joined = Buffer.concat([encode(table(own[0], own[1]), encoding), encode(rows, "utf-8")]);
    const { debts, notes } = await accepted(joined, { encoding, skipBadRows: true });
    expect([debts, notes]).toEqual([[`${own.join(">")} 5`], ["3 badName", "4 badName", "5 badName"]]);
  },
);

const withTaxIds = (first, later, rows) =>
  Buffer.concat([
    encode(`debtor;debtor tax id;creditor;amount\n${"Заря и Восход;11;B;5\n".repeat(9)}`, first),
    encode(rows, later),
  ]);
const JOINS = [
  ["windows-1251", "utf-8"],
  ["utf-8", "windows-1251"],
];

it.each(JOINS)("says where %s turns to %s, though tax ids keep the debts right", async (first, later) => {
  const { ledger, report } = await accepted(withTaxIds(first, later, "Заря;11;B;5\nЮг;22;B;5\n"));
  expect(ledger.enterprises.count).toBe(3);
  expect(report.notices.filter(({ code }) => code === "mixedEncodings")).toMatchObject([{ line: 11 }]);
});

it.each(JOINS)("takes no garbled word for a tax id where %s turns to %s", async (first, later) => {
  const joined = withTaxIds(first, later, "Acme;нет;B;5\nЮг;нет;B;5\n");
  expect((await accepted(joined, { skipBadRows: true })).notes).toEqual(["11 badName", "12 badName"]);
});
