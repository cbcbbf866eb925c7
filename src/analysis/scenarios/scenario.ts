import { type Ledger } from "../../ledger/ledger";
import { formatUnits } from "../../ledger/money";
import { outOfMemory } from "../../ledger/outOfMemory";
import { MODELS, type SettlementModel } from "../../models/model";
import type { Totals } from "../../models/outcome";
import type { Settings } from "../../models/settings";
import { solve } from "../../models/solve";

/** The same ledger and priorities under another model or pool. The pool is in the ledger's units. */
export interface Scenario {
  readonly model: SettlementModel;
  readonly pool: number;
}

/** Null when no plan meets the minimums, or the settings are invalid for the model. */
export type ScenarioResult = Totals | null;

export type SolveScenario = (scenario: Scenario) => Promise<ScenarioResult>;

export function solveScenario(ledger: Ledger, settings: Settings, { model, pool }: Scenario): ScenarioResult {
  // Even shares can move the totals only where debts differ in weight, or compete with goods.
  const shares = ledger.debts.weight || MODELS[model].barter ? settings.shares : "any";
  const outcome = solve(
    { kind: "ledger", ledger },
    { ...settings, model, shares, pool: formatUnits(pool, ledger.decimals) },
  );
  if (outcome.status === "refused" && outcome.problem.code === "out-of-memory") throw outOfMemory();
  return outcome.status === "optimal" ? outcome.totals : null;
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
