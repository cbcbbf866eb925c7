import { expect, it } from "vitest";
import { rowNumbers } from "../../ledger/grouping";
import { ledgerOf } from "../../ledger/testing/ledgerOf";
import { groupingOf } from "../groups/grouping";
import { enterpriseSizes } from "./sizes";
import { Hierarchy, type Part } from "./hierarchy";

/** In a chain, with the largest first. */
function rootOf(count: number, columns: Record<string, (enterprise: number) => unknown>): Required<Part> {
  const ledger = ledgerOf({
    debts: Array.from({ length: count - 1 }, (_, i) => [`E${i}`, `E${i + 1}`, count - i]),
  });
  ledger.enterprises.attributes = Object.entries(columns).map(([header, at]) => ({
    header,
    values: ledger.enterprises.key.map((_, i) => String(at(i))),
  }));
  return new Hierarchy(ledger, enterpriseSizes(ledger)).root(rowNumbers(count), () =>
    groupingOf(ledger, "district"),
  );
}

it.each([
  ["one group", { district: () => "all" }, 6],
  ["a few groups and their industries", { district: (i) => i % 7, industry: (i) => i % 30 }, 9],
  ["a long tail of groups", { district: (i) => (i % 2 ? i % 5 : i % 4001) }, 6],
])("reaches each of 40,000 enterprises once, in a few steps, through %s", (_, columns, mostSteps) => {
  const reached = new Uint8Array(40_000);
  let [deepest, widest] = [0, 0];
  function visit({ members, open }: Part, steps: number) {
    deepest = Math.max(deepest, steps);
    if (!open) return void reached[members[0]]++;
    const parts = open();
    widest = Math.max(widest, parts.length);
    expect(parts.reduce((sum, part) => sum + part.members.length, 0)).toBe(members.length);
    for (const part of parts) visit(part, steps + 1);
  }
  visit(rootOf(reached.length, columns), -1);
  expect(new Set(reached)).toEqual(new Set([1]));
  expect(deepest).toBeLessThanOrEqual(mostSteps);
  expect(widest).toBeLessThanOrEqual(20);
});

it("opens a group into its largest members, and the others by the next attribute", () => {
  const [district] = rootOf(200, { district: (i) => i % 2, industry: (i) => `I${i % 3}` }).open();
  const members = district.open();
  expect(members.at(0).label).toEqual({ kind: "enterprise", name: "E0" });
  expect(members.at(-1).label).toEqual({ kind: "others", of: "enterprises", count: 88 });
  expect(
    members
      .at(-1)
      .open()
      .map(({ label }) => label.name),
  ).toEqual(["I0", "I2", "I1"]);
});
