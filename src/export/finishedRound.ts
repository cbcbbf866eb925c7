import type { LedgerPlan } from "../analysis/links";
import type { Input, Ledger } from "../ledger/ledger";
import { MODELS, type Model, type Parts } from "../models/model";
import type { Solved, Totals } from "../models/outcome";
import type { Settings } from "../models/settings";

/** A solved round, with the files that it came from. */
export interface FinishedRound {
  readonly loaded: { readonly input: Input };
  /** With the what-if edits applied. */
  readonly input: Input;
  readonly settings: Settings;
  readonly outcome: Solved;
}

/** A finished round between enterprises, as opposed to a flow in a bare network. */
export interface LedgerRound {
  readonly settings: Settings;
  readonly loaded: Ledger;
  readonly ledger: Ledger;
  readonly model: Exclude<Model, "circulation">;
  readonly parts: Parts;
  readonly plan: LedgerPlan;
  readonly totals: Totals;
}

export function ledgerRound(finished: FinishedRound): LedgerRound | null {
  const { loaded, input, settings, outcome } = finished;
  const { model, plan, totals } = outcome;
  if (input.kind === "network" || loaded.input.kind === "network") return null;
  if (model === "circulation" || plan.kind === "circulation") return null;
  return {
    model,
    plan,
    totals,
    settings,
    loaded: loaded.input.ledger,
    ledger: input.ledger,
    parts: MODELS[model],
  };
}
