import type { Ledger } from "../ledger/ledger";
import type { AnyPlan } from "./plan";

/** The features of a model. The five settlement models are one program with these parts switched on or off. */
export interface Parts {
  readonly debts: boolean;
  readonly loans: boolean;
  readonly barter: boolean;
}

export interface ModelSpec extends Parts {
  readonly plan: AnyPlan["kind"];
}

/** Every model, in the order in which they are offered. Flags, settings, tabs and result files follow from this. */
export const MODELS = {
  offset: { plan: "settlement", debts: true, loans: false, barter: false },
  lending: { plan: "settlement", debts: true, loans: true, barter: false },
  barter: { plan: "settlement", debts: false, loans: false, barter: true },
  "debt-barter": { plan: "settlement", debts: true, loans: false, barter: true },
  combined: { plan: "settlement", debts: true, loans: true, barter: true },
  redistribution: { plan: "redistribution", debts: true, loans: false, barter: false },
  circulation: { plan: "circulation", debts: false, loans: false, barter: false },
} as const satisfies Record<string, ModelSpec>;

export type Model = keyof typeof MODELS;
export type SettlementModel = {
  [Name in Model]: (typeof MODELS)[Name]["plan"] extends "settlement" ? Name : never;
}[Model];

export const MODEL_NAMES = Object.keys(MODELS) as Model[];

export function isSettlement(model: Model): model is SettlementModel {
  return MODELS[model].plan === "settlement";
}

/** Whether the model sets debts off, as opposed to replacing them or leaving them alone. */
export function settlesDebts(model: Model): boolean {
  return isSettlement(model) && MODELS[model].debts;
}

export type NeededTable = "debts" | "goods" | "network";

/** The tables that a model cannot do without and the ledger lacks. */
export function missingTables(ledger: Ledger, model: Model): NeededTable[] {
  const has = {
    debts: ledger.debts.count > 0,
    goods: ledger.supply.count + ledger.demand.count > 0,
    network: false,
  };
  return neededTables(model).filter((table) => !has[table]);
}

export function neededTables(model: Model): NeededTable[] {
  const { plan, debts, barter } = MODELS[model];
  const needs = { debts, goods: barter, network: plan === "circulation" };
  return (["debts", "goods", "network"] as const).filter((table) => needs[table]);
}
