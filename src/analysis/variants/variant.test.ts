import { expect, it } from "vitest";
import { ledgerOf } from "../../ledger/testing/ledgerOf";
import { DEFAULT_SETTINGS } from "../../models/settings";
import { VariantSolver } from "./variant";

// A unit lent to A clears two at a cost of one, and a unit lent to P clears three at a cost of two.
const chainOf = (names: string) => [...names.slice(1)].map((name, i) => [names[i], name, 100]);
const ledger = ledgerOf({
  debts: [...chainOf("ABC"), ...chainOf("PQRS")],
  enterprises: { P: { loanCost: 2 }, Q: { loanCost: 2 } },
});
const cleared = (debtCount?: number) =>
  new VariantSolver(ledger, debtCount).solve(DEFAULT_SETTINGS, { model: "lending", pool: 100 }).cleared;

it("keeps even shares where loans of different costs let them move the totals", () => {
  // At 40 and 60 the next bands gain alike: 2 × 12 for A's chain, and 3 × 8 for P's.
  expect(cleared()).toBe(2 * 40 + 3 * 60);
});

it("takes the rule for shares from the round's count of debts, not from the ledger's", () => {
  expect([200, 300]).toContain(cleared(200_001));
});
