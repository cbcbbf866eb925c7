import { enterpriseFigures } from "../analysis/enterpriseFigures";
import type { LedgerPlan } from "../analysis/links";
import type { Exclusions } from "../analysis/participation";
import type { Input, Ledger } from "../ledger/ledger";
import { MODELS, type Model, type Parts } from "../models/model";
import type { Solved, Totals } from "../models/outcome";
import type { Plan } from "../models/plan";
import type { Settings } from "../models/settings";

/** What tables and files need of a run that found a plan. Every `SolvedRun` is one. */
export interface FinishedRun {
  readonly loaded: { readonly input: Input };
  /** What takes part, with the what-if edits applied. */
  readonly input: Input;
  readonly exclusions: Exclusions;
  readonly settings: Settings;
  readonly outcome: Solved;
}

/** A finished run between enterprises, as opposed to a flow in a bare network. */
export interface LedgerRun extends FinishedRun {
  readonly ledger: Ledger;
  readonly model: Exclude<Model, "circulation">;
  readonly parts: Parts;
  readonly plan: LedgerPlan;
  readonly totals: Totals;
}

/** Computes on first use, and caches the result for the lifetime of its run. */
export function perRun<T>(compute: (run: FinishedRun) => T): (run: FinishedRun) => T {
  const known = new WeakMap<FinishedRun, T>();
  return (run) => {
    if (!known.has(run)) known.set(run, compute(run));
    return known.get(run) as T;
  };
}

/** Null for a bare network. */
export const ledgerRun = perRun((run): LedgerRun | null => {
  const { model, plan, totals } = run.outcome;
  if (model === "circulation" || plan.kind === "circulation") return null;
  return { ...run, ledger: ledgerIn(run), model, parts: MODELS[model], plan, totals };
});

export const figuresOf = perRun((run) => enterpriseFigures(ledgerIn(run), ledgerPlanIn(run)));

export function ledgerIn({ input }: { readonly input: Input }): Ledger {
  if (input.kind !== "ledger") throw new Error("A bare network has no ledger");
  return input.ledger;
}

export function planIn<Kind extends Plan["kind"]>(
  { outcome }: FinishedRun,
  kind: Kind,
): Extract<Plan, { kind: Kind }> {
  if (outcome.plan.kind !== kind) throw new Error(`The plan is not a ${kind}`);
  return outcome.plan as Extract<Plan, { kind: Kind }>;
}

export function ledgerPlanIn({ outcome: { plan } }: FinishedRun): LedgerPlan {
  if (plan.kind === "circulation") throw new Error("A bare network has no enterprises");
  return plan;
}
