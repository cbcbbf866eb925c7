// The plain way to each study's answer: leave enterprises out, as a what-if does, and solve.
import fc from "fast-check";
import { splitMix32 } from "../../../base/random";
import type { Ledger } from "../../../ledger/ledger";
import { ledgerOf, type DebtRow } from "../../../ledger/testing/ledgerOf";
import { DEFAULT_SETTINGS, type Settings } from "../../../models/settings";
import { solve } from "../../../models/solve";
import { tablesWithTerms } from "../../../models/testing/randomTables";
import { leaveOut } from "../../whatIf/leaveOut";

export const everyoneIn = (ledger: Ledger) => [...ledger.enterprises.key.keys()];

/** Null if there is no plan. */
export function solvedWithout(ledger: Ledger, settings: Settings, out: Iterable<number>) {
  const outcome = solve(
    leaveOut(ledger, new Set(out), () => false),
    settings,
  );
  if (outcome.status === "refused") throw new Error(JSON.stringify(outcome));
  return outcome.status === "optimal" ? outcome : null;
}

export function clearedAmong(ledger: Ledger, settings: Settings, members: Iterable<number>) {
  const inside = new Set(members);
  const others = everyoneIn(ledger).filter((enterprise) => !inside.has(enterprise));
  return solvedWithout(ledger, settings, others)?.totals.cleared ?? null;
}

export const MODEL_SETTINGS = {
  "set-off": { model: "offset" },
  credit: { model: "lending", pool: "25", loanCost: "0.5" },
  "secured credit": { model: "lending", pool: "25", loanCost: "0.5", secured: "yes" },
  barter: { model: "debt-barter" },
  "credit and barter": { model: "combined", pool: "25" },
} satisfies Record<string, Partial<Settings>>;

export const settingsFor = (name: keyof typeof MODEL_SETTINGS): Settings => ({
  ...DEFAULT_SETTINGS,
  ...MODEL_SETTINGS[name],
});

/** With priorities, minimums, credit terms, goods and routes. */
export const anyRound: fc.Arbitrary<Ledger> = tablesWithTerms
  .filter(({ debts }) => debts.length > 2)
  .map(ledgerOf);

/** Amounts and degrees are skewed, as real ones are. */
export function seededRound(seed: number, size: number, debtCount: number): Ledger {
  const random = splitMix32(seed);
  const firm = () => `F${Math.floor(size * random() ** 1.3)}`;
  const amount = () => 1 + Math.floor(100 * random() ** 2);
  const offers = (side: number) =>
    Array.from({ length: size }, (_, i): [string, string, number] => [
      `F${i}`,
      `G${(i + side * (1 + Math.floor(2 * random()))) % 3}`,
      amount(),
    ]).filter(() => random() < 0.4);
  const debts = Array.from({ length: debtCount }, (): DebtRow => [firm(), firm(), amount()]);
  return ledgerOf({
    debts: debts.filter(([debtor, creditor]) => debtor !== creditor),
    supply: offers(0),
    demand: offers(1),
  });
}
