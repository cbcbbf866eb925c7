import type { Ledger } from "../../ledger/ledger";
import { ledgerOf, type Tables } from "../../ledger/testing/ledgerOf";
import type { Outcome } from "../outcome";
import type { Plan } from "../plan";
import { DEFAULT_SETTINGS, type Settings } from "../settings";
import { solve } from "../solve";

export function solveLedger(ledger: Ledger, settings: Partial<Settings> = {}): Outcome {
  return solve(ledger, { ...DEFAULT_SETTINGS, ...settings });
}

export function solveTables(tables: Tables, settings: Partial<Settings> = {}): Outcome {
  return solveLedger(ledgerOf(tables), settings);
}

/** The outcome, known to hold a plan of this kind. */
export function solvedAs<Kind extends Plan["kind"]>(kind: Kind, outcome: Outcome) {
  if (outcome.status !== "optimal" || outcome.plan.kind !== kind) throw new Error(JSON.stringify(outcome));
  return { ...outcome, plan: outcome.plan as Extract<Plan, { kind: Kind }> };
}
