import { describe, expect, it } from "vitest";
import { NO_SIGNATURES, withReplies } from "../analysis/amending/signatures";
import { ring } from "../export/testing/contents";
import { undertakingsOf } from "../tables/editions";
import { signingProgress } from "../tables/signatures";
import { findStatement, identify, refusersOf } from "./signing";
import { FARMS } from "./testing/farms";
import { amended, issued, numberOf } from "./testing/issued";

const first = await issued({ "debts.csv": FARMS });
const numbers = (...names: string[]) => names.map((name) => numberOf(first, name));

describe("signatures", () => {
  const all = withReplies(NO_SIGNATURES, [...undertakingsOf(first.edition).signers], "signed", 1);

  it("count a line once both its parties have signed", () => {
    const some = withReplies(withReplies(all, numbers("East"), "refused", 1), numbers("Port"), "waiting", 1);
    expect(signingProgress(first.edition, some)).toEqual({
      counts: { signed: 5, refused: 1, again: 0, waiting: 1 },
      agreed: (420 - 100 - 80) / 420,
    });
  });

  it("all hold after a reduction", () => {
    expect(signingProgress(amended(first, "East", "reduce").edition, all)).toMatchObject({
      counts: { signed: 6 },
      agreed: 1,
    });
  });

  it("are needed again from the raised, even after a later edition has only reduced", () => {
    const third = amended(amended(first, "East", "most"), 8, "reduce").edition;
    expect(signingProgress(third, all).counts).toEqual({ signed: 3, refused: 0, again: 3, waiting: 0 });
    expect(signingProgress(third, withReplies(all, numbers("Mill"), "signed", 3)).counts).toMatchObject({
      signed: 4,
      again: 2,
    });
  });
});

it.each([
  ["ids, however they are parted", "7701000019, 7702000026;7703000033", ["Mill", "West", "Depot"], []],
  ["an id that lost its zero, or has spaces", "274000018\n7701 000 019", ["East", "Mill"], []],
  ["rows of a spreadsheet", "1\tOld name\t7701000019/770101001\n2\t RAIL \t", ["Mill", "Rail"], []],
  [
    "a name, and what fits nobody",
    "port\nNobody\n\n7701000019 7709999999",
    ["Port", "Mill"],
    ["Nobody", "7709999999"],
  ],
  ["no name that stands beside another's id", "Mill\t7709999999", [], ["Mill\t7709999999"]],
])("reads from a pasted list %s", (_, text, names, unknown) => {
  expect(identify(first.edition, NO_SIGNATURES, text)).toEqual({
    signers: numbers(...names),
    names,
    outdated: [],
    idle: [],
    unknown,
  });
});

it("tells a pasted enterprise that has nothing to sign", () => {
  expect(identify(first.edition, NO_SIGNATURES, "Idle")).toMatchObject({
    signers: [],
    idle: ["Idle"],
    unknown: [],
  });
});

it("reads a pasted name as tables abbreviate it, unless another enterprise has that very name", async () => {
  const names = [
    "Общество с ограниченной ответственностью «Заря»",
    "Сельское потребительское общество «Луч»",
    "Акционерное общество «Мир»",
    "АО «Мир»",
  ];
  const { edition } = await issued({ "debts.csv": ring(names) });
  expect(identify(edition, NO_SIGNATURES, 'ООО "Заря"\n…«Луч»\nАО «Мир»').signers).toEqual([0, 1, 3]);
});

it("tells whose pasted signature may be one that no longer holds", () => {
  const { edition } = amended(first, "East", "most");
  const signatures = withReplies(
    withReplies(NO_SIGNATURES, numbers("Mill", "Mine"), "signed", 1),
    numbers("Depot"),
    "signed",
    2,
  );
  expect(identify(edition, signatures, "Mill\nMine\nWest\nDepot").outdated).toEqual(numbers("Mill", "West"));
});

it("names those who refused only while the edition binds them", () => {
  const signatures = withReplies(NO_SIGNATURES, numbers("East", "Idle"), "refused", 1);
  expect(refusersOf(first.edition, signatures)).toEqual(["East"]);
  expect(refusersOf(amended(first, "East", "most").edition, signatures)).toEqual([]);
});

it.each([
  ["Mine", "most", "current", [1, 2]],
  ["Mill", "most", "raised", [1]],
  ["Mill", "reduce", "reduced", [1]],
  ["East", "reduce", "released", [1]],
])("finds the first statement of %s, after an amendment by %s, to be %s", (name, goal, state, editions) => {
  const typed = undertakingsOf(first.edition).codeOf(numberOf(first, name)).replaceAll("-", " ");
  const both = [first.edition, amended(first, "East", goal).edition];
  expect(findStatement(both, typed)).toMatchObject({ name, state, editions });
  expect(findStatement(both, "000000000000")).toBeNull();
});

it("reads a pasted name whatever its quotation marks, unless only they tell two apart", async () => {
  const names = ["АО «Луч»", "Farm", "ООО «А» Б", "ООО А «Б»"];
  const rows = names.map((name, i) => `${name},${names[(i + 1) % 4]},5`);
  const { edition } = await issued({ "debts.csv": ["debtor,creditor,amount", ...rows].join("\n") });
  expect(identify(edition, NO_SIGNATURES, 'АО Луч\n"Farm"\nООО А Б\nООО "А" Б')).toMatchObject({
    names: names.slice(0, 3),
    unknown: ["ООО А Б"],
  });
});
