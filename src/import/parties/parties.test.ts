import { expect, it } from "vitest";
import { findEnterprise } from "../../analysis/whatIf/edit";
import { accepted, objection } from "../testing/read";

const between = (a: string, b: string) => `debtor;creditor;amount\n${a};X;1\nX;${b};2`;
const withIds = (...rows: string[]) => ["debtor_id;debtor;creditor_id;creditor;amount", ...rows].join("\n");

it.each([
  ["ООО «Альфа»", 'ооо"альфа"'],
  ["Café  Noir", "CAFE\u0301\u00a0NOIR"],
  ["O’Neil", "o'neil"],
  ["Straße", "STRASSE"],
  ["Alpha", "Al\u200bpha\x01"],
  ["=1+1", "'=1+1"],
  ["@x", "'@x"],
  ["-x", "'-x"],
])("takes %j and %j for one enterprise", async (a, b) => {
  expect((await accepted(between(a, b))).debts).toEqual([`${a}>X 1`, `X>${a} 2`]);
});

it.each([
  ["ООО «Альфа»", "Альфа, ООО"],
  ["Альфа", "ООО Альфа"],
  ["Сокол", "Coкoл"],
  ["Acme Ltd.", "Acme"],
  ["Acme L.L.C.", "LLC Acme"],
  ["Ёлка", "Елка"],
  ["Nord-West", "Nord West"],
])("suggests %j and %j, and merges them only when told", async (a, b) => {
  const { ledger, report } = await accepted(between(a, b));
  expect(ledger.enterprises.count).toBe(3);
  expect(report.possibleDuplicates.map((pair) => pair.map(({ name }) => name))).toEqual([[a, b]]);
  expect((await accepted(between(a, b), { merges: [...report.possibleDuplicates] })).debts).toEqual([
    `${a}>X 1`,
    `X>${a} 2`,
  ]);
  expect(
    (await accepted(between(a, b), { dismissed: [...report.possibleDuplicates] })).report.possibleDuplicates,
  ).toEqual([]);
});

it.each([
  ["Mine 1", "Mine 2"],
  ["Farm 1 1", "Farm 11"],
  ["Coal", "Coal Trade"],
])("sees no duplicate in %j and %j", async (a, b) => {
  expect((await accepted(between(a, b))).report.possibleDuplicates).toEqual([]);
});

it("finds a merged enterprise by each name and tax id that it had", async () => {
  const [farm, dawn, mill] = [
    ["Farm", ""],
    ["Dawn", "7701000019"],
    ["Mill", "7702000026"],
  ].map(([name, taxId]) => ({ name, taxId }));
  const files = withIds(";Farm;;X;1", "7701000019;Dawn;;X;2", ";X;7702000026;Mill;3");
  const { ledger } = await accepted(files, {
    merges: [
      [mill, dawn],
      [dawn, farm],
    ],
  });
  const found = [farm, dawn, mill].map((party) => findEnterprise(ledger, { ...party, key: party.name }));
  expect(found.map((row) => ledger.enterprises.name[row])).toEqual(["Mill", "Mill", "Mill"]);
});

it("survives merges that go round in a circle", async () => {
  const [a, b] = ["A", "B"].map((name) => ({ name, taxId: "" }));
  expect(
    (
      await accepted(between("A", "B"), {
        merges: [
          [a, b],
          [b, a],
        ],
      })
    ).debts,
  ).toEqual(["A>X 1", "X>A 2"]);
});

it("keeps namesakes with different tax ids apart, and suggests no merge", async () => {
  const { ledger, report } = await accepted(withIds("1;Заря;2;Заря;5"));
  expect([ledger.enterprises.taxId, ledger.debts.count, report.possibleDuplicates]).toEqual([
    ["1", "2"],
    1,
    [],
  ]);
});

it("gives a bare name the tax id that any row gives it", async () => {
  const { debts, ledger } = await accepted(withIds(";Zarya;9;X;1", "1;Заря;9;X;2", "1;Zarya;-;X;3"));
  expect([debts, ledger.enterprises.taxId]).toEqual([
    ["Zarya>X 1", "Zarya>X 2", "Zarya>X 3"],
    ["1", "9"],
  ]);
});

it.each([0, 1, 2])("rejects a bare name that two tax ids share, in place %i", async (place) => {
  const rows = ["1;Заря;9;X;1", "2;Заря;9;X;2"].toSpliced(place, 0, ";Заря;9;X;3");
  expect(await objection(withIds(...rows))).toMatchObject({
    first: [{ line: place + 2, reason: "sharedName" }],
  });
});

it("rejects a tax id that a spreadsheet has cut short", async () => {
  expect(await objection(withIds("7,70708E+11;A;9;X;1"))).toMatchObject({ first: [{ reason: "badTaxId" }] });
});

it("reads ids without names, and finds their names in a table of enterprises", async () => {
  const { ledger } = await accepted({
    debts: "debtor_id,creditor_id,amount\n0,017,5",
    firms: "enterprise,name\n017,Mill",
  });
  expect(ledger.enterprises).toMatchObject({ taxId: ["0", "017"], name: ["0", "Mill"] });
});
