import fc from "fast-check";
import { expect, it } from "vitest";
import { BY_COMMUNITY } from "../../analysis/groups/grouping";
import { MODEL_NAMES } from "../../models/model";
import { FIRMS, tablesWithTerms } from "../../models/testing/randomTables";
import { solvedApi } from "../testing/solvedApi";
import { accountOf, arrowsAt, drawnArrows, MOMENTS } from "../../analysis/network/arrows";

const ref = (key: string) => ({ key, name: key, taxId: "" });
const sum = (items, of) => items.reduce((total, item) => total + of(item), 0);

/** Enough enterprises for groups, for the others in a group, and for bands. */
const crowd = fc
  .array(fc.tuple(fc.nat(150), fc.nat(150), fc.integer({ min: 1, max: 500 })), {
    maxLength: 300,
    size: "max",
  })
  .map((rows) => {
    const name = (i: number) => FIRMS[i] ?? `E${i}`;
    return rows.filter(([a, b]) => a !== b).map(([a, b, amount]) => [name(a), name(b), amount]);
  });
const edits = fc.subarray([
  { kind: "leave-out-enterprise", enterprise: ref("A") },
  { kind: "leave-out-enterprise", enterprise: ref("E9") },
  { kind: "purchase", enterprise: ref("B"), seller: ref("C"), value: "20" },
]);
const by = fc.constantFrom("district", BY_COMMUNITY);
const groups = fc.subarray([0, 1]);
const filter = fc.option(fc.record({ by, groups, creditors: fc.option(groups, { nil: undefined }) }), {
  freq: 2,
});
const focus = fc.oneof(
  {
    weight: 4,
    arbitrary: fc.record({
      kind: fc.constant("groups"),
      by,
      filter,
      path: fc.array(fc.constantFrom(0, 1, 12), { maxLength: 4 }),
    }),
  },
  fc.record({ kind: fc.constant("around"), enterprise: fc.nat(6) }),
  fc.record({ kind: fc.constant("among"), nodes: fc.array(fc.nat(6), { minLength: 1 }) }),
);
const model = fc.constantFrom(...MODEL_NAMES.filter((name) => name !== "circulation"));

it("every picture adds up to the round, however it is opened and filtered", async () => {
  const seen = new Set<string>();
  await fc.assert(
    fc.asyncProperty(
      tablesWithTerms,
      crowd,
      model,
      edits,
      fc.array(focus, { minLength: 4 }),
      async (tables, more, model, edits, foci) => {
        const debts = [...tables.debts.map((debt) => debt.slice(0, 4)), ["A", "B", 1], ...more];
        const { api, solve } = await solvedApi({ ...tables, debts });
        const { enterprises } = api["session"].run.loaded.ledger;
        enterprises.attributes = [
          { header: "district", values: enterprises.key.map((_, i) => ["", "N", "N", "S"][i % 4]) },
        ];
        const { outcome } = await solve({ model, pool: "40" }, edits);
        fc.pre(outcome.status === "optimal");
        const { total, cleared, remaining, borrowed } = outcome.totals;
        for (const focus of foci) {
          const picture = api.network.picture(focus);
          const { nodes, edges } = picture;
          for (const { label } of nodes) seen.add(label.kind);
          seen.add(model);
          const ids = nodes.map(({ id }) => id);
          expect(new Set(nodes.map(({ place }) => `${place.x} ${place.y}`)).size).toBe(new Set(ids).size);
          expect(edges.filter(({ from, to }) => !ids.includes(from) || !ids.includes(to))).toEqual([]);
          expect(sum(nodes, ({ count }) => count)).toBe(enterprises.count);

          const [before, settled, after] = MOMENTS.map((moment) => {
            const arrows = drawnArrows(picture, moment, null);
            const { inside, undrawn } = accountOf(picture, moment, arrows);
            const counted = moment === "settled" ? ["setoff"] : ["debt", "newDebt"];
            return (
              inside + undrawn + sum(arrows, ({ stroke, amount }) => (counted.includes(stroke) ? amount : 0))
            );
          });
          const moved = (kind) => sum(edges, (edge) => (edge.kind === kind ? edge.moved : 0));
          expect([before, settled - moved("newDebt"), after, moved("loan")]).toEqual([
            total,
            cleared,
            remaining,
            borrowed,
          ]);
          const left = arrowsAt(edges, "after").filter(({ stroke }) => stroke !== "loan");
          for (const { id, owesAfter } of nodes)
            expect(sum(left, ({ source, amount }) => (source === id ? amount : 0))).toBe(owesAfter);
          for (const edge of edges.filter(({ kind }) => kind === "debt").slice(0, 3))
            expect(sum(api.network.debts(focus, edge, 400).items, ({ amount }) => amount)).toBe(edge.before);
        }
      },
    ),
    { seed: 7, numRuns: 60 },
  );
  expect([...seen]).toEqual(
    expect.arrayContaining([
      "group",
      "others",
      "band",
      "restOf",
      "rest",
      "bank",
      "redistribution",
      "combined",
    ]),
  );
});
