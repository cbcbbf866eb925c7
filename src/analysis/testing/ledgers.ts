import type { Ledger } from "../../ledger/ledger";
import { ledgerOf } from "../../ledger/testing/ledgerOf";
import type { Settings } from "../../models/settings";
import { randomTables } from "../../models/testing/randomTables";
import { solvedAs, solveLedger } from "../../models/testing/solveTables";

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

/** Small ledgers with debts, credit limits and goods, but no minimums or limits: every model has a plan for them. */
export const anyLedger = randomTables
  .filter(({ debts }) => debts.length > 0)
  .map(({ debts, enterprises, supply, demand }) =>
    ledgerOf({
      debts: debts.map(([debtor, creditor, amount]) => [debtor, creditor, amount]),
      enterprises: Object.fromEntries(
        Object.entries(enterprises).map(([name, { creditLimit }]) => [name, { creditLimit }]),
      ),
      supply,
      demand,
    }),
  );

export function solved(ledger: Ledger, settings: Partial<Settings> = {}) {
  return solvedAs(
    settings.model === "redistribution" ? "redistribution" : "settlement",
    solveLedger(ledger, settings),
  );
}
