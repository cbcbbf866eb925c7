import fc from "fast-check";
import type { Ledger } from "../../ledger/ledger";
import { ledgerOf } from "../../ledger/testing/ledgerOf";
import { DEFAULT_SETTINGS, type Settings } from "../../models/settings";
import { solve } from "../../models/solve";

export const LESSON = ledgerOf({
  debts: [
    ["Bakery", "Mill", 90],
    ["Mill", "Farm", 100],
    ["Farm", "Power", 80],
    ["Power", "Bakery", 40],
    ["Farm", "Garage", 60],
    ["Garage", "Mill", 30],
  ],
});

const firm = fc.constantFrom(..."ABCDEFG");
const amount = fc.integer({ min: 1, max: 20 });
const offers = (firms: string) =>
  fc.array(fc.tuple(fc.constantFrom(...firms), fc.constantFrom("coal", "grain"), amount), { maxLength: 3 });

/** Small ledgers with debts, credit limits and goods. */
export const anyLedger = fc
  .record({
    debts: fc.array(
      fc.tuple(firm, firm, amount).filter(([debtor, creditor]) => debtor !== creditor),
      { minLength: 1, maxLength: 25, size: "max" },
    ),
    enterprises: fc.dictionary(firm, fc.record({ creditLimit: amount }), { maxKeys: 2 }),
    supply: offers("ABC"),
    demand: offers("DEFG"),
  })
  .map(ledgerOf);

export function solved(ledger: Ledger, settings: Partial<Settings> = {}) {
  const outcome = solve({ kind: "ledger", ledger }, { ...DEFAULT_SETTINGS, ...settings });
  if (outcome.status !== "optimal" || outcome.plan.kind === "circulation") throw new Error(outcome.status);
  return { plan: outcome.plan, totals: outcome.totals };
}
