import type { EditEffects } from "../analysis/whatIf/applyEdits";
import { sumUnits } from "../ledger/money";
import type { Solved, Totals } from "../models/outcome";
import {
  chooseModel,
  missingTables,
  MODELS,
  PARTS,
  type Model,
  type NeededTable,
  type Parts,
} from "../models/settings";
import type { Run, SolvedRun } from "./session";

/** The little that the page needs at once after a solve. It asks for the rest as it is looked at. */
export interface RunSummary {
  readonly id: number;
  readonly model: Model;
  /** What the automatic choice of model is, or would be. */
  readonly suggestedModel: Model;
  readonly missing: Record<Model, NeededTable[]>;
  readonly decimals: number;
  readonly currency: string | null;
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

const NO_PARTS: Parts = { debts: false, loans: false, barter: false };

/** The parts of settlement that a model has: none, if it is no settlement model. */
export function partsOf(model: Model): Parts {
  return model === "redistribution" || model === "circulation" ? NO_PARTS : PARTS[model];
}

export function summarize(
  { id, input, settings, outcome, effects }: Run,
  previous: SolvedRun | null,
): RunSummary {
  const missing = Object.fromEntries(MODELS.map((model) => [model, missingTables(input, model)]));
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

type InputSummary = Pick<RunSummary, "decimals" | "currency" | "enterprises" | "debts" | "supply" | "demand">;

function describeInput(input: Run["input"]): InputSummary {
  if (input.kind === "network") {
    const { nodeCount, arcCount } = input.network;
    return { decimals: 0, currency: null, enterprises: nodeCount, debts: arcCount, supply: 0, demand: 0 };
  }
  const { decimals, currency, enterprises, debts, supply, demand } = input.ledger;
  return {
    decimals,
    currency,
    enterprises: enterprises.count,
    debts: debts.count,
    supply: sumUnits(supply.value),
    demand: sumUnits(demand.value),
  };
}
