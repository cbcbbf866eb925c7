import type { EditEffects } from "../analysis/whatIf/applyEdits";
import { sumUnits, type Unit } from "../ledger/money";
import { missingTables, MODEL_NAMES, type Model, type NeededTable } from "../models/model";
import type { Solved, Totals } from "../models/outcome";
import { chooseModel } from "../models/settings";
import type { Run, SolvedRun } from "../round/run";

/** What the page needs immediately after a solve. It requests the rest on demand. */
export interface RunSummary extends Unit {
  readonly id: number;
  readonly model: Model;
  /** What the automatic choice of model is, or would be. */
  readonly suggestedModel: Model;
  readonly missing: Record<Model, NeededTable[]>;
  readonly decimals: number;

  /** Of a bare network: its nodes and its arcs. */
  readonly enterprises: number;
  readonly debts: number;
  readonly supply: number;
  readonly demand: number;
  readonly effects: EditEffects;
  readonly outcome: SolvedSummary | { readonly status: "infeasible" | "refused" };
  /** The totals of the plan that was shown before this one. */
  readonly previous: Totals | null;
}

export type SolvedSummary = Pick<Solved, "status" | "verified" | "totals">;

export function summarize(
  id: number,
  { input, settings, outcome, effects }: Run,
  previous: SolvedRun | null,
): RunSummary {
  const missing = Object.fromEntries(MODEL_NAMES.map((model) => [model, missingTables(input, model)]));
  return {
    id,
    model: chooseModel(input, settings),
    suggestedModel: chooseModel(input, { ...settings, model: null }),
    missing: missing as RunSummary["missing"],
    ...describeInput(input),
    effects,
    previous: previous?.outcome.totals ?? null,
    outcome:
      outcome.status === "optimal"
        ? { status: "optimal", verified: outcome.verified, totals: outcome.totals }
        : { status: outcome.status },
  };
}

type InputSummary = Pick<RunSummary, "decimals" | keyof Unit | "enterprises" | "debts" | "supply" | "demand">;

function describeInput(input: Run["input"]): InputSummary {
  if (input.kind === "network") {
    const { nodeCount, arcCount } = input.network;
    return {
      decimals: 0,
      scale: null,
      currency: null,
      enterprises: nodeCount,
      debts: arcCount,
      supply: 0,
      demand: 0,
    };
  }
  const { decimals, scale, currency, enterprises, debts, supply, demand } = input.ledger;
  return {
    decimals,
    scale,
    currency,
    enterprises: enterprises.count,
    debts: debts.count,
    supply: sumUnits(supply.value),
    demand: sumUnits(demand.value),
  };
}
