import { expect, it } from "vitest";
import { accepted } from "../../import/testing/read";
import { shownUnder } from "./groupFilter";
import { BY_COMMUNITY, groupingOf, hasGroups, usefulGroupingIds } from "./grouping";

const ledgerOf = async (debts: string[], list?: string) =>
  (
    await accepted({
      "d.csv": ["debtor,creditor,amount", ...debts].join("\n"),
      ...(list && { "e.csv": list }),
    })
  ).ledger;

function membersIn(ledger, id: string) {
  const { names, groupOf } = groupingOf(ledger, id);
  return names.map(
    (name, group) => `${name}: ${ledger.enterprises.key.filter((_, i) => groupOf[i] === group).sort()}`,
  );
}

const LIST = "enterprise,code,district\nA,a,north\nB,b,North \nC,c,South\nD,d,\n";

it("numbers groups by size, with no value last, and starts from an attribute that makes few", async () => {
  const ledger = await ledgerOf(["A,B,1", "B,C,2", "C,D,50", "D,A,0.5"], LIST);
  expect(membersIn(ledger, "")).toEqual(["South: C", "North: A,B", ": D"]);
});

it("shows the debts of a group, or those between two", async () => {
  const ledger = await ledgerOf(["A,B,1", "B,C,2", "C,D,50", "D,A,0.5"], LIST);
  const shown = (filter) => {
    const { pair } = shownUnder(ledger, { by: "district", ...filter });
    return [...ledger.debts.amount].filter((_, i) => pair(ledger.debts.debtor[i], ledger.debts.creditor[i]));
  };
  expect(shown({ groups: [0] })).toEqual([200, 5000]);
  expect(shown({ groups: [1], creditors: [0] })).toEqual([200]);
});

it("finds planted communities, whatever the order of rows", async () => {
  const towns = ["P", "Q", "R", "S", "T"];
  const inside = towns.flatMap((town, t) =>
    Array.from(
      { length: 36 },
      (_, i) => `${town}${i % 9},${town}${((i % 9) + 1 + Math.floor(i / 9)) % 9},${100 + t}`,
    ),
  );
  const across = towns.map((town, t) => `${town}0,${towns[(t + 1) % 5]}3,100`);
  const found = membersIn(await ledgerOf([...inside, ...across]), BY_COMMUNITY);
  expect(found.map((group) => group.replace(/\d|: |,/g, ""))).toEqual(
    towns.toReversed().map((town) => town.repeat(10)),
  );
  expect(membersIn(await ledgerOf([...inside, ...across].reverse()), BY_COMMUNITY)).toEqual(found);
});

it("takes «ё» for «е», and offers no grouping by a value that each has alone", async () => {
  const rows = Array.from({ length: 30 }, (_, i) => `F${i},555-${i},${i % 2 ? "Озёрный" : "Озерный"}`);
  const ledger = await ledgerOf(["F0,F1,1"], ["enterprise,phone,district", ...rows].join("\n"));
  expect(groupingOf(ledger, "district").names).toHaveLength(1);
  expect(usefulGroupingIds(ledger)).toEqual(["district", BY_COMMUNITY]);
});

it.each([
  ["North,north,South", true],
  ["North,North,", true],
  ["North,north,NORTH", false],
  ["North,South,", false],
])("tells whether the districts %s call for groups", async (districts, expected) => {
  const rows = districts.split(",").map((district, i) => `F${i},${district}`);
  expect(hasGroups(await ledgerOf(["F0,F1,1"], ["enterprise,district", ...rows].join("\n")))).toBe(expected);
});
