import { expect, it } from "vitest";
import { solvedApi } from "./testing/solvedApi";

const debts = [
  ["A", "B", 10],
  ["B", "A", 7],
  ["B", "C", 5],
  ["C", "A", 3],
];

/** With the second debt left out. */
async function withOneOut() {
  const tab = await solvedApi({ debts });
  await tab.solve({}, [{ kind: "leave-out-debts", debts: tab.api.selection.debtRefs(Int32Array.of(1)) }]);
  return tab;
}

it("knows a debt by the same number in every table, whatever is left out", async () => {
  const { api, request, page } = await withOneOut();
  const sort = { column: "amount", descending: false };
  expect([...api.tables.items(request("offsets", { sort }))]).toEqual([3, 2, 0]);
  expect(page("debts", { enterprise: 1 }).rows.map(({ item }) => item)).toEqual([2]);
  expect(page("excluded").rows.map(({ item }) => item)).toEqual([1]);
  expect([...api.selection.debtsOf([1, 2], "debtor")]).toEqual([2, 3]);
});

it("lists only the selected rows, and sums a selection with what is outside the round", async () => {
  const { api, page } = await withOneOut();
  expect(page("offsets", { items: [1, 3] }).rows.map(({ item }) => item)).toEqual([3]);
  expect(api.selection.debtSums(Int32Array.of(1, 3))).toEqual({ amount: 10, outside: 1 });
  expect(api.selection.enterpriseSums(Int32Array.of(0, 1))).toEqual({ owes: 22, owed: 20 });
});
