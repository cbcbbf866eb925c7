import { parseIsoDate, UNCLEAR_DAY } from "../ledger/dates";
import type { Enterprises, Ledger } from "../ledger/ledger";
import { MAX_UNITS, parseUnits, RATE_DECIMALS } from "../ledger/money";
import type { Model, ModelSpec } from "./model";

export type SettingSpec = {
  readonly default: string;
  /** The value of a round that was saved before the setting existed, where that is not the default. */
  readonly formerly?: string;
  /** A model ignores the settings that are not its own. */
  readonly appliesTo: (model: ModelSpec) => boolean;
} & (
  | { readonly type: "amount" | "rate" | "date" | "years" | "switch" }
  | { readonly type: "choice"; readonly choices: readonly [string, ...string[]] }
);

const lends = ({ loans }: ModelSpec): boolean => loans;
const readsDebts = ({ debts }: ModelSpec): boolean => debts;
const weighsDebtsAgainstGoods = ({ debts, barter }: ModelSpec): boolean => debts && barter;

/**
 * Every setting, in the order in which they are shown. The flags, the fields on the page, the saved form and the
 * auditor's verdict follow from this. An `amount` may also be a share of all debt, such as `1%`. A `date` and
 * `years` are empty for none, and a `switch` is `yes` or `no`.
 */
export const SETTINGS = {
  pool: { type: "amount", default: "0", appliesTo: lends },
  loanCost: { type: "rate", default: "1", appliesTo: lends },
  /** An enterprise borrows no more than it is still owed after the round. */
  secured: { type: "switch", default: "no", appliesTo: lends },
  /** Debt priority. */
  beta: { type: "rate", default: "1", appliesTo: weighsDebtsAgainstGoods },
  /** Barter priority. */
  alpha: { type: "rate", default: "1", appliesTo: weighsDebtsAgainstGoods },
  newDebts: {
    type: "choice",
    choices: ["any", "partners", "none"],
    default: "any",
    appliesTo: ({ plan }) => plan === "redistribution",
  },
  /** The choice among equally good plans. See `sharesUnder`. */
  shares: {
    type: "choice",
    choices: ["auto", "even", "any"],
    default: "auto",
    formerly: "any",
    appliesTo: ({ plan, debts }) => plan === "settlement" && debts,
  },
  /** Debts that fall due after it take no part, and the others are settled oldest first. */
  cutOff: { type: "date", default: "", appliesTo: readsDebts },
  /** Debts that fell due longer before the cut-off take no part. */
  maxAge: { type: "years", default: "", appliesTo: readsDebts },
  confirmedOnly: { type: "switch", default: "no", appliesTo: readsDebts },
} as const satisfies Record<string, SettingSpec>;

export type Setting = keyof typeof SETTINGS;
type SettingOfType<Type> = {
  [Name in Setting]: (typeof SETTINGS)[Name]["type"] extends Type ? Name : never;
}[Setting];
export type NumericSetting = SettingOfType<"amount" | "rate">;
export type ChoiceSetting = SettingOfType<"choice">;
export type SettingChoice<Name extends Setting> = (typeof SETTINGS)[Name] extends {
  choices: readonly (infer One)[];
}
  ? One
  : never;

/** The user's choices. Numbers are exact decimal text with a point, so that they can be stored as they are. */
export type Settings = Readonly<Record<Exclude<Setting, ChoiceSetting>, string>> & {
  readonly [Name in ChoiceSetting]: SettingChoice<Name>;
} & {
  /** Null chooses the settlement model that uses all that was given. */
  readonly model: Model | null;
};

export const SETTING_NAMES = Object.keys(SETTINGS) as Setting[];

export const DEFAULT_SETTINGS = {
  model: null,
  ...Object.fromEntries(SETTING_NAMES.map((name) => [name, SETTINGS[name].default])),
} as Settings;

export function isNumeric(setting: Setting): setting is NumericSetting {
  return ["amount", "rate"].includes(SETTINGS[setting].type);
}

export function isChoice(setting: Setting): setting is ChoiceSetting {
  return SETTINGS[setting].type === "choice";
}

export function isValidSetting(setting: Setting, text: string): boolean {
  const spec: SettingSpec = SETTINGS[setting];
  switch (spec.type) {
    case "amount":
      return parseUnits(text.replace(/%$/, ""), 0) !== null;
    case "rate": {
      const parsed = parseUnits(text, RATE_DECIMALS);
      return parsed !== null && parsed.exact && parsed.units <= MAX_UNITS;
    }
    case "date":
      return parseIsoDate(text) !== UNCLEAR_DAY;
    case "years":
      return text === "" || parseUnits(text, 0) !== null;
    case "switch":
      return text === "yes" || text === "no";
    case "choice":
      return spec.choices.includes(text);
  }
}

/** Targeted credit or own funds. */
export function hasMoneyBesidePool({ creditLimit, ownFunds }: Enterprises): boolean {
  return [creditLimit, ownFunds].some((amounts) => amounts?.some((units) => units > 0));
}

export function chooseModel(ledger: Ledger, settings: Settings): Model {
  if (settings.model) return settings.model;
  const { debts, supply, demand, enterprises } = ledger;
  const hasCredit = /[1-9]/.test(settings.pool) || hasMoneyBesidePool(enterprises);
  if (supply.count + demand.count === 0) return hasCredit ? "lending" : "offset";
  if (debts.count === 0) return "barter";
  return hasCredit ? "combined" : "debt-barter";
}

/** Even shares take a few times as long as the first solve, so a larger round has them only on request. */
export const MOST_DEBTS_SHARED = 200_000;

export function sharesUnder({ shares }: Pick<Settings, "shares">, debtCount: number): "even" | "any" {
  if (shares !== "auto") return shares;
  return debtCount <= MOST_DEBTS_SHARED ? "even" : "any";
}
