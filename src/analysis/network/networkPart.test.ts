import { expect, it } from "vitest";
import { ledgerOf } from "../../ledger/testing/ledgerOf";
import { LESSON, solved } from "../testing/ledgers";
import { NetworkParts } from "./networkPart";

const partOf = (ledger, focus, settings?) =>
  new NetworkParts(ledger, solved(ledger, settings).plan).of(focus);

function edgeLines({ nodes, edges }) {
  const name = (wanted) => nodes.find(({ node }) => node === wanted).name ?? "bank";
  return edges.map(
    ({ kind, from, to, before, moved }) => `${kind} ${name(from)}>${name(to)} ${moved}/${before}`,
  );
}

it("draws a small network whole, with the bank", () => {
  const part = partOf(LESSON, { kind: "main" }, { pool: "10" });
  expect(part).toMatchObject({ shown: 5, outOf: 5, touchedShare: 1, drawnShare: 1, edgesLeftOut: 0 });
  expect(edgeLines(part)).toEqual(
    expect.arrayContaining(["debt Mill>Farm 80/100", "debt Bakery>Mill 50/90", "loan bank>Bakery 10/0"]),
  );
  expect(part.nodes.find(({ name }) => name === "Farm")).toMatchObject({ owes: 140, owed: 100 });
});

it("adds up the debts of one pair", () => {
  const ledger = ledgerOf({
    debts: [
      ["A", "B", 5],
      ["A", "B", 7],
      ["B", "A", 4],
    ],
  });
  expect(edgeLines(partOf(ledger, { kind: "main" }))).toEqual(["debt A>B 4/12", "debt B>A 4/4"]);
});

const star = ledgerOf({ debts: Array.from({ length: 1000 }, (_, i) => ["Hub", `E${i + 1}`, i + 1]) });

it("draws the most important part of a large network, and says what share that is", () => {
  const part = partOf(star, { kind: "main" });
  expect(part).toMatchObject({ shown: 200, outOf: 1001, touchedShare: 1 });
  expect(part.nodes.map(({ name }) => name)).toEqual([
    "Hub",
    ...Array.from({ length: 199 }, (_, i) => `E${1000 - i}`),
  ]);
  expect(part.drawnShare).toBe((199 * (1000 + 802)) / (1000 * 1001));
});

it("keeps a neighbourhood to the closest partners", () => {
  expect(partOf(star, { kind: "around", enterprise: 0 })).toMatchObject({ shown: 25, outOf: 1001 });
  expect(edgeLines(partOf(star, { kind: "around", enterprise: 1 }))).toEqual(["debt Hub>E1 0/1"]);
});

it("leaves out the smallest edges of a dense network, but never those of the focus", () => {
  const firms = Array.from({ length: 40 }, (_, i) => i);
  const debts = firms.flatMap((i) =>
    firms.filter((j) => j !== i).map((j) => [`E${i}`, `E${j}`, j === (i + 1) % 40 ? 1 : 9]),
  );
  const ledger = ledgerOf({ debts });
  const smallest = ({ edges }) => edges.filter(({ before }) => before === 1).length;
  const main = partOf(ledger, { kind: "main" });
  expect([main.edges.length, main.edgesLeftOut, smallest(main)]).toEqual([700, 860, 0]);
  expect(smallest(partOf(ledger, { kind: "among", nodes: firms }))).toBe(40);
});
