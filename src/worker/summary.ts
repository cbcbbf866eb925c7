import { usefulGroupingIds, hasGroups } from "../analysis/groups/grouping";
import { absentFrom, type ExcludedTotal, excludedTotals } from "../analysis/participation";
import { lendingUnder, type Lending } from "../analysis/variants/variant";
import { type EditEffects, NO_EFFECTS } from "../analysis/whatIf/applyEdits";
import { purchaseIn, type Edit, type PurchaseEdit } from "../analysis/whatIf/edit";
import { wholeTotals } from "../analysis/wholeTotals";
import { offeredTables } from "../export/resultFiles";
import { hasUnclearDates } from "../ledger/age";
import { ownHeaders } from "../ledger/debts";
import { type Ledger, realDebtCount, wholeRound } from "../ledger/ledger";
import type { Unit } from "../ledger/money";
import { isInLots } from "../ledger/quantities";
import type { TieRule } from "../models/amendment";
import { missingTables, MODEL_NAMES, type Model, type NeededTable, neededTables } from "../models/model";
import type { Solved, Totals } from "../models/outcome";
import { chooseModel } from "../models/settings";
import type { NetworkRun } from "../tables/bareNetwork";
import { compare, signsFrom, tieRuleOf } from "../tables/editions";
import { hasPlan, type Run, type SolvedRun, wholeTotalsOf } from "../tables/run";
import type { ResultTableName } from "../tables/resultTables";
import { findSilent } from "../tables/silent";
import type { ShownRound } from "./shownRound";

/** What the page needs immediately after a solve. It requests the rest on demand. */
export interface RunSummary extends Unit {
  readonly id: number;
  /** Labels stand in place of names, in this and in all that the worker tells of the run. */
  readonly isAnonymous: boolean;
  /** The project's, as they may be shown. */
  readonly edits: readonly Edit[];
  readonly model: Model;
  /** What the automatic choice of model is, or would be. */
  readonly suggestedModel: Model;
  readonly missing: Record<Model, NeededTable[]>;
  readonly decimals: number;
  readonly lending: Lending;
  /** The purchase that is being tried. */
  readonly purchase: PurchaseEdit | null;
  /** By name: those of its parties that take no part. */
  readonly absentFromPurchase: readonly string[];

  /** Of a bare network: its nodes and its arcs. */
  readonly enterprises: number;
  readonly debts: number;
  readonly supply: number;
  readonly demand: number;
  readonly effects: EditEffects;
  readonly excluded: readonly ExcludedTotal[];
  readonly undated: number;
  readonly holds: Holdings;
  /** Those that are worth downloading. */
  readonly tables: readonly ResultTableName[];
  readonly outcome: SolvedSummary | { readonly status: "infeasible" | "refused" };
  /** The totals of the plan that this one is compared with: see `Session.baseline`. */
  readonly baseline: Totals | null;
  /** Null without a plan, and for a bare network. */
  readonly tieRule: TieRule | null;
  /** Null until the round is issued. */
  readonly standing: EditionStatusSummary | null;
}

export interface EditionStatusSummary {
  /** The last edition. The plan is either that, or a what-if beside it. */
  readonly edition: number;
  readonly isIssued: boolean;
  /** How many enterprises differ from the edition that the plan is compared with. */
  readonly raised: number;
  readonly reduced: number;
  /** Of the last edition: see `signsFrom`. */
  readonly signsFrom: Int32Array;
}

/** What the files hold. A control appears only when the data calls for it. */
interface Holdings {
  /** Goods in quantities, which are bartered in whole lots. */
  readonly lots: boolean;
  readonly dates: boolean;
  readonly dueDates: boolean;
  readonly unclearDates: boolean;
  /** How many enterprises the books name that have sent none. Null without books. */
  readonly silent: number | null;
  /** The headers of the user's own columns of debts. */
  readonly ownColumns: readonly string[];
  /** The ids of the groupings. Empty unless the data calls for groups. */
  readonly groupings: readonly string[];
}

/** Its totals are the `wholeTotals`. */
export type SolvedSummary = Pick<Solved, "status" | "verified" | "totals">;

export function summarize(id: number, { run, baseline, isAnonymous }: ShownRound): RunSummary {
  const { ledger, settings, outcome, effects, exclusions } = run;
  const { decimals, scale, currency, enterprises } = ledger;
  const { supply, demand } = wholeRound(ledger);
  const loaded = run.loaded.ledger;
  const purchase = purchaseIn(run.edits) ?? null;
  return {
    id,
    isAnonymous,
    edits: run.edits,
    model: chooseModel(ledger, settings),
    suggestedModel: chooseModel(ledger, { ...settings, model: null }),
    missing: byModel((model) => missingTables(ledger, model)),
    decimals,
    scale,
    currency,
    enterprises: enterprises.count,
    debts: realDebtCount(ledger),
    supply,
    demand,
    lending: lendingUnder(settings),
    purchase,
    absentFromPurchase: purchase ? absentFrom(purchase, loaded, effects).map(({ name }) => name) : [],
    effects,
    excluded: excludedTotals(loaded, exclusions),
    undated: exclusions.undated,
    holds: holdingsOf(loaded),
    tables: hasPlan(run) ? offeredTables(run) : [],
    baseline: baseline && wholeTotalsOf(baseline),
    tieRule: hasPlan(run) ? tieRuleOf(run) : null,
    standing: standingOf(run, baseline),
    outcome:
      outcome.status === "optimal"
        ? { status: "optimal", verified: outcome.verified, totals: wholeTotals(ledger, outcome) }
        : { status: outcome.status },
  };
}

function standingOf(run: Run, baseline: SolvedRun | null): EditionStatusSummary | null {
  if (!run.standing) return null;
  const { earlier, isIssued } = run.standing;
  const { raised = 0, reduced = 0 } = baseline && hasPlan(run) ? compare(baseline, run) : {};
  const last = isIssued && hasPlan(run) ? run : earlier[earlier.length - 1];
  return {
    edition: earlier.length + Number(isIssued),
    isIssued,
    raised,
    reduced,
    signsFrom: signsFrom(last),
  };
}

function holdingsOf(ledger: Ledger): Holdings {
  const { debts, matches } = ledger;
  return {
    lots: isInLots(ledger),
    dates: (debts.due ?? debts.date) !== null,
    dueDates: debts.due !== null,
    unclearDates: hasUnclearDates(debts),
    ownColumns: ownHeaders(debts),
    groupings: hasGroups(ledger) ? usefulGroupingIds(ledger) : [],
    silent: matches && findSilent(ledger).enterprises.length,
  };
}

function byModel<T>(of: (model: Model) => T): Record<Model, T> {
  return Object.fromEntries(MODEL_NAMES.map((model) => [model, of(model)])) as Record<Model, T>;
}

/** A bare network has none of what a ledger may hold, so the page shows no control for any of it. */
export function summarizeNetwork(
  id: number,
  { loaded: { network }, settings, edits, outcome }: NetworkRun,
  isAnonymous: boolean,
): RunSummary {
  const isSolved = outcome.status === "optimal";
  return {
    id,
    isAnonymous,
    edits,
    model: settings.model ?? "circulation",
    suggestedModel: "circulation",
    missing: byModel((model) => neededTables(model).filter((table) => table !== "network")),
    decimals: 0,
    scale: null,
    currency: null,
    enterprises: network.nodeCount,
    debts: network.arcCount,
    supply: 0,
    demand: 0,
    lending: lendingUnder(settings),
    purchase: null,
    absentFromPurchase: [],
    effects: NO_EFFECTS,
    excluded: [],
    undated: 0,
    holds: {
      lots: false,
      dates: false,
      dueDates: false,
      unclearDates: false,
      silent: null,
      ownColumns: [],
      groupings: [],
    },
    tables: isSolved ? ["flows"] : [],
    baseline: null,
    tieRule: null,
    standing: null,
    outcome: isSolved
      ? { status: "optimal", verified: outcome.verified, totals: outcome.totals }
      : { status: outcome.status },
  };
}
