import type { Input } from "../ledger/input";
import type { SolveProblem } from "./outcome";

export const SETTLEMENT_MODELS = ["offset", "lending", "barter", "debt-barter", "combined"] as const;
export const MODELS = [...SETTLEMENT_MODELS, "redistribution", "circulation"] as const;
export const NEW_DEBT_RULES = ["any", "partners", "none"] as const;

export type SettlementModel = (typeof SETTLEMENT_MODELS)[number];
export type Model = (typeof MODELS)[number];
export type NewDebtRule = (typeof NEW_DEBT_RULES)[number];

/** The user's choices. Numbers are exact decimal text with a point, so that they can be stored as they are. */
export interface Settings {
  /** Null chooses the settlement model that uses all that was given. */
  readonly model: Model | null;
  /** An amount, or a share of all debt such as `1%`. */
  readonly pool: string;
  /** Barter priority. */
  readonly alpha: string;
  /** Debt priority. */
  readonly beta: string;
  readonly loanCost: string;
  readonly newDebts: NewDebtRule;
}

export const DEFAULT_SETTINGS: Settings = {
  model: null,
  pool: "0",
  alpha: "1",
  beta: "1",
  loanCost: "1",
  newDebts: "any",
};

export interface Parts {
  readonly debts: boolean;
  readonly loans: boolean;
  readonly barter: boolean;
}

/** The five settlement models are one program with parts switched on. */
export const PARTS: Record<SettlementModel, Parts> = {
  offset: { debts: true, loans: false, barter: false },
  lending: { debts: true, loans: true, barter: false },
  barter: { debts: false, loans: false, barter: true },
  "debt-barter": { debts: true, loans: false, barter: true },
  combined: { debts: true, loans: true, barter: true },
};

/** Redistribution deals in debts alone, as set-off does. */
export function partsOf(model: Exclude<Model, "circulation">): Parts {
  return PARTS[model === "redistribution" ? "offset" : model];
}

export function chooseModel(input: Input, settings: Settings): Model {
  if (settings.model) return settings.model;
  if (input.kind === "network") return "circulation";
  const { debts, supply, demand, enterprises } = input.ledger;
  const hasCredit = /[1-9]/.test(settings.pool) || enterprises.creditLimit.some((limit) => limit > 0);
  if (supply.count + demand.count === 0) return hasCredit ? "lending" : "offset";
  if (debts.count === 0) return "barter";
  return hasCredit ? "combined" : "debt-barter";
}

export type NeededTable = "debts" | "goods" | "network";

/** The tables that a model cannot do without and the input lacks. */
export function missingTables(input: Input, model: Model): NeededTable[] {
  if (model === "circulation") return input.kind === "network" ? [] : ["network"];
  const ledger = input.kind === "ledger" ? input.ledger : null;
  const parts = partsOf(model);
  const missing: NeededTable[] = [];
  if (parts.debts && !ledger?.debts.count) missing.push("debts");
  if (parts.barter && !ledger?.supply.count && !ledger?.demand.count) missing.push("goods");
  return missing;
}

/** The one lack that is worth a refusal, given the kinds of table: other models have debts to clear without goods. */
export function unmetNeed(model: Model | null, tables: readonly string[]): SolveProblem | null {
  return model === "barter" && !tables.includes("goods")
    ? { code: "missing-table", model, table: "goods" }
    : null;
}
