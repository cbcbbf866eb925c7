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
  ...(["utf-8", "utf-16le", "utf-16be", "windows-1251", "ibm866"] as const).flatMap((encoding) =>
    RUSSIAN.map(([a, b]) => [encoding, a, b] as const),
  ),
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

it.each([
  ["Müller Maschinenbau", "Größe Bäckerei AG", "Münchner Straßenbau"],
  ["Société Générale des Eaux", "Crédit du Nord", "Fromagerie Lefèvre"],
  ["Construcciones Peña", "Compañía Eléctrica", "Almacén García"],
])("tells Windows-1252 from a short list with %s", async (...names) => {
  const rows = names.map((name, i) => `${name};${names[(i + 1) % 3]};£5\n`);
  const { ledger } = await accepted(encode(`debtor;creditor;amount\n${rows.join("")}`, "windows-1252"));
  expect([ledger.enterprises.key, ledger.currency]).toEqual([names, "GBP"]);
});

it("reads KOI8-R when it is chosen", async () => {
  const { debts } = await accepted(encode(table("Заря", "Луч"), "koi8-r"), { encoding: "koi8-r" });
  expect(debts).toEqual(["Заря>Луч 5"]);
});

it("asks for the encoding where the detector finds none", async () => {
  const file = Buffer.concat([
    encode(table("Заря", "Луч") + "Заря;Луч;10\n".repeat(20), "windows-1251"),
    Buffer.from("A;B\0\0\0\0;1\n"),
  ]);
  expect(await objection(file)).toEqual({ code: "unknownEncoding", table: "debts.csv" });
  expect((await accepted(file, { encoding: "windows-1251" })).debts[0]).toBe("Заря>Луч 5");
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
  expect(await objection(damaged, { encoding: "utf-8" })).toMatchObject({
    first: [{ line: 3, reason: "badName" }],
  });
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
  ["windows-1251", "Mill;РЖД;100"],
  ["windows-1251", "Mill №5;Farm;100"],
  ["windows-1252", "Müller;Farm;£100"],
  ["windows-1252", "Société Générale;Crédit à l’Œuvre;5"],
])(
  "asks, and does not go on with garbled text, where too little %s misleads the detector: %s",
  async (encoding, row) => {
    const file = encode(`debtor;creditor;amount\n${row}\n`, encoding);
    expect(await objection(file)).toMatchObject({ code: "mixedEncodings", line: 2 });
  },
);
