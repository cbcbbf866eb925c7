import fc from "fast-check";
import { expect, it } from "vitest";
import type { Debts } from "../../ledger/debts";
import { NetworkBuilder } from "../networkBuilder";
import { addDebtArcs } from "./debtArcs";

const ENTERPRISES = 12;
const row = fc.record({
  debtor: fc.nat(3),
  creditor: fc.integer({ min: 4, max: ENTERPRISES - 1 }),
  // The last two have the same hash.
  weight: fc.constantFrom(5000, 10_000, 10_000 + 2 ** 32),
  minimum: fc.nat(3),
  beyond: fc.integer({ min: 1, max: 6 }),
});

it("gives debts of one pair and weight one arc, and shares its flow: minimums first, then in file order", () => {
  const rowLists = fc.array(row, { maxLength: 150, size: "max" });
  const property = fc.property(
    rowLists,
    fc.boolean(),
    fc.boolean(),
    fc.nat(),
    (rows, weighed, bound, pick) => {
      const debts = {
        count: rows.length,
        debtor: Int32Array.from(rows, ({ debtor }) => debtor),
        creditor: Int32Array.from(rows, ({ creditor }) => creditor),
        amount: Float64Array.from(rows, ({ minimum, beyond }) => minimum + beyond),
        weight: weighed ? Float64Array.from(rows, ({ weight }) => weight) : null,
        minimum: bound ? Float64Array.from(rows, ({ minimum }) => minimum) : null,
      } as Debts;
      const builder = new NetworkBuilder(ENTERPRISES, rows.length);
      const readSettled = addDebtArcs(builder, debts, 1);
      const { tail, head, lower, upper } = builder.finish([], []).network;
      const flow = lower.map((least, arc) => least + ((pick + arc) % (upper[arc] - least + 1)));

      const keys = rows.map(({ debtor, creditor, weight }) => `${debtor} ${creditor} ${weighed && weight}`);
      const arcKeys = [...new Set(keys)];
      const [unshared, unused] = [flow.map((units, arc) => units - lower[arc]), upper.slice()];
      const expected = rows.map(({ debtor, creditor }, debt) => {
        const [arc, least] = [arcKeys.indexOf(keys[debt]), debts.minimum?.[debt] ?? 0];
        expect([tail[arc], head[arc]]).toEqual([debtor, creditor]);
        const share = Math.min(unshared[arc], debts.amount[debt] - least);
        unshared[arc] -= share;
        unused[arc] -= debts.amount[debt];
        return least + share;
      });
      expect([...unused]).toEqual(arcKeys.map(() => 0));
      expect([...readSettled(flow)]).toEqual(expected);
    },
  );
  fc.assert(property, { seed: 2016, numRuns: 200 });
});
