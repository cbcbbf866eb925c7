import fc from "fast-check";
import { expect, it } from "vitest";
import type { Debts } from "../ledger/debts";
import { rowNumbers } from "../ledger/grouping";
import { dealOut, queuesOf, sumByQueue } from "./queues";

const ENTERPRISES = 12;
const row = fc.record({
  debtor: fc.nat(3),
  creditor: fc.integer({ min: 4, max: ENTERPRISES - 1 }),
  weight: fc.constantFrom(5000, 10_000, 10_000 + 2 ** 32),
  minimum: fc.nat(3),
  beyond: fc.integer({ min: 1, max: 6 }),
});

it("gives debts of one pair and weight one queue, and deals out its total: minimums first, then in file order", () => {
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
      const queues = queuesOf(debts, rowNumbers(ENTERPRISES));
      const keys = rows.map(({ debtor, creditor, weight }) => `${debtor} ${creditor} ${weighed && weight}`);
      const queueKeys = Array.from(queues.first.subarray(0, -1), (at) => keys[queues.rows[at]]);
      expect(queueKeys.toSorted()).toEqual([...new Set(keys)].sort());

      const lower = sumByQueue(queues, debts.minimum ?? new Float64Array(rows.length));
      const unshared = sumByQueue(queues, debts.amount).map(
        (most, queue) => (pick + queue) % (most - lower[queue] + 1),
      );
      const totals = unshared.map((units, queue) => lower[queue] + units);
      const expected = rows.map((_, debt) => {
        const [queue, least] = [queueKeys.indexOf(keys[debt]), debts.minimum?.[debt] ?? 0];
        const share = Math.min(unshared[queue], debts.amount[debt] - least);
        unshared[queue] -= share;
        return least + share;
      });
      expect([...dealOut(debts, queues, totals, { byAge: false })]).toEqual(expected);
    },
  );
  fc.assert(property, { seed: 2016, numRuns: 200 });
});

it.each([
  [14, [5, 7, 2]],
  [9, [2, 7, 0]],
  [5, [2, 3, 0]],
])("deals out %d with the least change from what was issued", (total, expected) => {
  const [debtor, creditor] = [Int32Array.of(0, 0, 0), Int32Array.of(1, 1, 1)];
  const debts = { count: 3, debtor, creditor, amount: Float64Array.of(10, 10, 10) } as Debts;
  const issued = Float64Array.of(2, 7, 2);
  const settled = dealOut(debts, queuesOf(debts, rowNumbers(2)), Float64Array.of(total), {
    byAge: false,
    issued,
  });
  expect([...settled]).toEqual(expected);
});
