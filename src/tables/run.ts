import type { PlannedLedger } from "../analysis/amending/issuedPlan";
import { enterpriseFigures } from "../analysis/enterpriseFigures";
import { type GroupFilter, shownUnder } from "../analysis/groups/groupFilter";
import { Pictures } from "../analysis/network/picture";
import { type Leaders, leadersOf } from "../analysis/overview";
import { type Exclusions, participantsOf } from "../analysis/participation";
import { type StuckDebt, stuckDebt } from "../analysis/stuck";
import type { EditEffects } from "../analysis/whatIf/applyEdits";
import { debtRef, type DebtRef, type Edit } from "../analysis/whatIf/edit";
import { wholePlan, wholeTotals } from "../analysis/wholeTotals";
import type { ReadingReport } from "../import/reading";
import { originalRow } from "../ledger/debts";
import type { Ledger } from "../ledger/ledger";
import type { Goal } from "../models/amendment";
import { MODELS, type Parts } from "../models/model";
import type { Outcome, Solved, Totals } from "../models/outcome";
import type { Plan } from "../models/plan";
import type { Settings } from "../models/settings";

/** A round's ledger as its files give it, with the report of how they were read. */
export interface LoadedLedger {
  readonly ledger: Ledger;
  readonly report: ReadingReport;
}

/** One solve of a round: its inputs and its outcome. */
export interface Run<Result extends Outcome = Outcome> {
  readonly loaded: LoadedLedger;
  readonly settings: Settings;
  readonly edits: readonly Edit[];
  /** What takes part, with the what-if edits applied. Enterprises keep their numbers; debts may not. */
  readonly ledger: Ledger;
  readonly effects: EditEffects;
  readonly exclusions: Exclusions;
  /** Absent until the round has been issued. */
  readonly standing?: EditionStatus;
  readonly outcome: Result;
}

/** A run that found a plan. Every table and every document is made from one. */
export type SolvedRun = Run<Solved>;

export function hasPlan<Known extends { readonly outcome: Outcome<unknown> }>(
  run: Known,
): run is Known & { readonly outcome: Extract<Known["outcome"], { status: "optimal" }> } {
  return run.outcome.status === "optimal";
}

/** Where a plan stands among the editions of its round. */
export interface EditionStatus {
  /** The editions before it. For a what-if, that is all of them. */
  readonly earlier: readonly SolvedRun[];
  /** False for a what-if. */
  readonly isIssued: boolean;
  /** Null unless it amends the last of the earlier editions. */
  readonly goal: Goal | null;
}

/** Computes on first use, and caches the result for the lifetime of its run. */
export function perRun<T>(compute: (run: SolvedRun) => T): (run: SolvedRun) => T {
  const known = new WeakMap<SolvedRun, T>();
  return (run) => {
    if (!known.has(run)) known.set(run, compute(run));
    return known.get(run) as T;
  };
}

export function partsOf({ outcome }: SolvedRun): Parts {
  return MODELS[outcome.model];
}

/** Of what takes part in the plan: the figures that are signed, booked and certified. */
export const figuresOf = perRun((run) => enterpriseFigures(run.ledger, run.outcome.plan));

/** Whatever tells people what is owed starts from this, and so agrees with the headline. */
export const wholePlanOf = perRun((run): PlannedLedger => {
  const own = { ledger: run.ledger, plan: run.outcome.plan };
  if (!own.ledger.whole) return own;
  return wholePlan(own, participantsOf(run.loaded.ledger, run.settings, []).ledger.debts);
});

export const wholeFiguresOf = perRun((run) => {
  const { ledger, plan } = wholePlanOf(run);
  return ledger.whole ? enterpriseFigures(ledger, plan) : figuresOf(run);
});

export const picturesOf = perRun(
  (run) => new Pictures(run.loaded.ledger, wholePlanOf(run), wholeFiguresOf(run)),
);

const chainsOf = perRun((run) => {
  const { ledger, plan } = wholePlanOf(run);
  return stuckDebt(ledger, plan, wholeFiguresOf(run));
});

export function stuckDebtOf(run: SolvedRun, filter: GroupFilter | null = null): StuckDebt {
  return chainsOf(run)(shownUnder(run.loaded.ledger, filter).enterprise);
}

export function leadersIn(run: SolvedRun, filter: GroupFilter | null = null): Leaders {
  const { ledger, plan } = wholePlanOf(run);
  return leadersOf(ledger, plan, wholeFiguresOf(run), shownUnder(run.loaded.ledger, filter));
}

/** What people are shown, and compare. The plan's own totals cover only what takes part in it. */
export function wholeTotalsOf({ ledger, outcome }: SolvedRun): Totals {
  return wholeTotals(ledger, outcome);
}

/** How an edit names a debt of the run: by its row in the files, which also hold the debts that are left out. */
export function debtRefIn(run: Run, debt: number): DebtRef {
  return debtRef(run.loaded.ledger, originalRow(run.ledger.debts, debt));
}

export function planIn<Kind extends Plan["kind"]>(
  { outcome }: SolvedRun,
  kind: Kind,
): Extract<Plan, { kind: Kind }> {
  if (outcome.plan.kind !== kind) throw new Error(`The plan is not a ${kind}`);
  return outcome.plan as Extract<Plan, { kind: Kind }>;
}
