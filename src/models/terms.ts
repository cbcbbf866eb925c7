import { hasUnclearDates } from "../ledger/age";
import { type Ledger, wholeRound } from "../ledger/ledger";
import { MAX_UNITS, parseUnits, RATE_DECIMALS } from "../ledger/money";
import { isInLots } from "../ledger/quantities";
import type { Amendment } from "./amendment";
import { MODELS, neededTables, settlesDebts, type Model, type ModelSpec } from "./model";
import {
  chooseModel,
  isNumeric,
  isValidSetting,
  SETTING_NAMES,
  SETTINGS,
  sharesUnder,
  type NumericSetting,
  type Settings,
} from "./settings";
import { SolveError } from "./solveError";

/** The settings as a model uses them: amounts in the ledger's units, and rates in ten-thousandths. */
export type Terms = Readonly<Record<NumericSetting, number>> &
  Omit<Settings, NumericSetting | "model"> & {
    readonly parts: ModelSpec;
    readonly amendment: Amendment | null;
  };

const PERCENT_DECIMALS = 12;

export function tradesLots(ledger: Ledger, { parts }: Pick<Terms, "parts">): boolean {
  return parts.barter && isInLots(ledger);
}

/** Refuses the model of a bare network. Any other table that is absent counts as empty. */
export function modelFor(ledger: Ledger, settings: Settings): Model {
  const model = chooseModel(ledger, settings);
  if (neededTables(model).includes("network"))
    throw new SolveError({ code: "missing-table", model, table: "network" });
  return model;
}

export function resolveTerms(
  ledger: Ledger,
  model: Model,
  settings: Settings,
  amendment: Amendment | null = null,
): Terms {
  const parts = MODELS[model];
  if (amendment?.goal === "reduce" && parts.plan !== "settlement")
    throw new SolveError({ code: "cannot-reduce" });
  const values = SETTING_NAMES.map((name) => {
    const text = SETTINGS[name].appliesTo(parts) ? settings[name] : SETTINGS[name].default;
    return [name, isNumeric(name) ? numberOf(ledger, name, text) : text];
  });
  // Staying near the issued plan takes the place of even shares.
  const shares = settlesDebts(model) && !amendment ? sharesUnder(settings, ledger.debts.count) : "any";
  const terms = { parts, amendment, ...Object.fromEntries(values), shares } as Terms;
  if (terms.cutOff && hasUnclearDates(ledger.debts)) throw new SolveError({ code: "unclear-dates" });
  return terms;
}

/** An amount is rounded down to the ledger's unit. No plan can use more than `MAX_UNITS`, so it is cut to that. */
function numberOf(ledger: Ledger, setting: NumericSetting, text: string): number {
  if (!isValidSetting(setting, text)) throw new SolveError({ code: "bad-setting", setting, value: text });
  const unitsAt = (decimals: number): bigint => parseUnits(text.replace(/%$/, ""), decimals)?.units ?? 0n;
  if (SETTINGS[setting].type === "rate") return Number(unitsAt(RATE_DECIMALS));
  const units = text.endsWith("%")
    ? (BigInt(wholeRound(ledger).poolBase) * unitsAt(PERCENT_DECIMALS)) / 10n ** BigInt(PERCENT_DECIMALS + 2)
    : unitsAt(ledger.decimals);
  return Math.min(Number(units), MAX_UNITS);
}

/** The terms of the set-off and the loans around deliveries that are given. */
export function aroundDeliveries(terms: Terms): Terms {
  return { ...terms, parts: { ...terms.parts, barter: false } };
}
