import type { PlannedLedger } from "../analysis/amending/issuedPlan";
import { enterpriseFigures } from "../analysis/enterpriseFigures";
import { leadersOf } from "../analysis/overview";
import { type Exclusions, participantsOf } from "../analysis/participation";
import { stuckDebt } from "../analysis/stuck";
import type { EditEffects } from "../analysis/whatIf/applyEdits";
import { debtRef, type DebtRef, type Edit } from "../analysis/whatIf/edit";
import { wholePlan, wholeTotals } from "../analysis/wholeTotals";
import { originalRow } from "../ledger/debts";
import type { Input, Ledger } from "../ledger/ledger";
import type { Goal } from "../models/amendment";
import { MODELS, type Model, type Parts } from "../models/model";
import type { Solved, Totals } from "../models/outcome";
import type { LedgerPlan, Plan } from "../models/plan";
import type { Settings } from "../models/settings";

/** What tables and files need of a run that found a plan. Every `SolvedRun` is one. */
export interface FinishedRun {
  readonly loaded: { readonly input: Input };
  /** What takes part, with the what-if edits applied. */
  readonly input: Input;
  readonly effects: EditEffects;
  readonly exclusions: Exclusions;
  readonly settings: Settings;
  readonly edits: readonly Edit[];
  readonly outcome: Solved;
  /** Absent until the round has been issued. */
  readonly standing?: EditionStatus;
}

/** Where a plan stands among the editions of its round. */
export interface EditionStatus<Edition = FinishedRun> {
  /** The editions before it. For a what-if, that is all of them. */
  readonly earlier: readonly Edition[];
  /** False for a what-if. */
  readonly isIssued: boolean;
  /** Null unless it amends the last of the earlier editions. */
  readonly goal: Goal | null;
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
export function perRun<T, Run extends FinishedRun = FinishedRun>(compute: (run: Run) => T): (run: Run) => T {
  const known = new WeakMap<Run, T>();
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

/** Of what takes part in the plan: the figures that are signed, booked and certified. */
export const figuresOf = perRun((run) => enterpriseFigures(ledgerIn(run), ledgerPlanIn(run)));

/** Whatever tells people what is owed starts from this, and so agrees with the headline. */
export const wholePlanOf = perRun((run): PlannedLedger => {
  const own = { ledger: ledgerIn(run), plan: ledgerPlanIn(run) };
  if (!own.ledger.whole) return own;
  return wholePlan(own, participantsOf(ledgerIn(run.loaded), run.settings, []).ledger.debts);
});

export const wholeFiguresOf = perRun((run) => {
  const { ledger, plan } = wholePlanOf(run);
  return ledger.whole ? enterpriseFigures(ledger, plan) : figuresOf(run);
});

export const stuckDebtOf = perRun((run) => {
  const { ledger, plan } = wholePlanOf(run);
  return stuckDebt(ledger, plan, wholeFiguresOf(run));
});

export const leadersIn = perRun((run) => {
  const { ledger, plan } = wholePlanOf(run);
  return leadersOf(ledger, plan, wholeFiguresOf(run));
});

/** What people are shown, and compare. The plan's own totals cover only what takes part in it. */
export function wholeTotalsOf({ input, outcome }: Pick<FinishedRun, "input" | "outcome">): Totals {
  return wholeTotals(input, outcome);
}

export function ledgerIn({ input }: { readonly input: Input }): Ledger {
  if (input.kind !== "ledger") throw new Error("A bare network has no ledger");
  return input.ledger;
}

/** How an edit names a debt of the run: by its row in the files, which also hold the debts that are left out. */
export function debtRefIn(run: Pick<FinishedRun, "loaded" | "input">, debt: number): DebtRef {
  return debtRef(ledgerIn(run.loaded), originalRow(ledgerIn(run).debts, debt));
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
