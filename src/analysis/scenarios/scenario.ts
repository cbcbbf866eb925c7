import { type Ledger } from "../../ledger/ledger";
import { formatUnits } from "../../ledger/money";
import { outOfMemory } from "../../ledger/outOfMemory";
import { MODELS, type Model, type SettlementModel } from "../../models/model";
import type { Totals } from "../../models/outcome";
import type { Settings } from "../../models/settings";
import { solve } from "../../models/solve";

export const LENDINGS = ["open", "secured"] as const;
export type Lending = (typeof LENDINGS)[number];

export function lendingUnder({ secured }: Pick<Settings, "secured">): Lending {
  return secured === "yes" ? "secured" : "open";
}

export function otherThan(lending: Lending): Lending {
  return lending === "open" ? "secured" : "open";
}

/** The same ledger and priorities under another model or pool. The pool is in the ledger's units. */
export interface Scenario {
  readonly model: SettlementModel;
  readonly pool: number;
  /** In place of the settings' own kind of lending. With `none`, own funds are all the money there is. */
  readonly lending?: Lending | "none";
}

/** Null when no plan meets the minimums, or the settings are invalid for the model. */
export type ScenarioResult = Totals | null;

export type SolveScenario = (scenario: Scenario) => Promise<ScenarioResult>;

export function solveScenario(
  ledger: Ledger,
  settings: Settings,
  { model, pool, lending = lendingUnder(settings) }: Scenario,
): ScenarioResult {
  const { enterprises } = ledger;
  const creditLimit = lending === "none" ? new Float64Array(enterprises.count) : enterprises.creditLimit;
  const shares = sharesForTotals(ledger, model, settings);
  const outcome = solve(
    { kind: "ledger", ledger: { ...ledger, enterprises: { ...enterprises, creditLimit } } },
    {
      ...settings,
      model,
      shares,
      secured: lending === "secured" ? "yes" : "no",
      pool: formatUnits(pool, ledger.decimals),
    },
  );
  if (outcome.status === "refused" && outcome.problem.code === "out-of-memory") throw outOfMemory();
  return outcome.status === "optimal" ? outcome.totals : null;
}

/** Even shares can move the totals only where debts differ in weight, or compete with goods. */
export function sharesForTotals({ debts }: Ledger, model: Model, { shares }: Settings): Settings["shares"] {
  return debts.weight || MODELS[model].barter ? shares : "any";
}

interface Size {
  readonly enterprises: number;
  readonly debts: number;
}

/** Up to this many enterprises and debts, a solve causes no noticeable wait. */
const QUICK_SIZE = 5_000;

export function isQuick({ enterprises, debts }: Size): boolean {
  return enterprises + debts <= QUICK_SIZE;
}

/** How many solves a credit curve may take. */
export function curveSolves(size: Size): number {
  return isQuick(size) ? 30 : 9;
}
