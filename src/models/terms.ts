import type { Ledger } from "../ledger/ledger";
import { MAX_UNITS, parseUnits, RATE_DECIMALS, RATE_ONE, sumUnits } from "../ledger/money";
import type { NumericSetting } from "./outcome";
import { SolveError } from "./solveError";
import { PARTS, type Parts, type Settings, type SettlementModel } from "./settings";

/** A settlement model's settings as numbers: the pool in the ledger's units, the rest in ten-thousandths. */
export interface Terms {
  readonly parts: Parts;
  readonly pool: number;
  readonly alpha: number;
  readonly beta: number;
  readonly loanCost: number;
}

const PERCENT_DECIMALS = 12;

export function resolveTerms(ledger: Ledger, model: SettlementModel, settings: Settings): Terms {
  const parts = PARTS[model];
  const weighsBoth = parts.debts && parts.barter;
  return {
    parts,
    pool: parts.loans ? poolUnits(ledger, settings.pool) : 0,
    alpha: weighsBoth ? rate("alpha", settings.alpha) : RATE_ONE,
    beta: weighsBoth ? rate("beta", settings.beta) : RATE_ONE,
    loanCost: parts.loans ? rate("loanCost", settings.loanCost) : RATE_ONE,
  };
}

export function isValidSetting(setting: NumericSetting, text: string): boolean {
  if (setting === "pool") return parseUnits(text.replace(/%$/, ""), 0) !== null;
  const parsed = parseUnits(text, RATE_DECIMALS);
  return parsed !== null && parsed.exact && parsed.units <= MAX_UNITS;
}

function rate(setting: NumericSetting, text: string): number {
  if (!isValidSetting(setting, text)) throw new SolveError({ code: "bad-setting", setting, value: text });
  return Number(parseUnits(text, RATE_DECIMALS)?.units);
}

/** Rounded down to the ledger's unit. No plan can use more than `MAX_UNITS`, so a larger pool is cut to that. */
function poolUnits(ledger: Ledger, text: string): number {
  const isShare = text.endsWith("%");
  const parsed = isShare
    ? parseUnits(text.slice(0, -1), PERCENT_DECIMALS)
    : parseUnits(text, ledger.decimals);
  if (!parsed) throw new SolveError({ code: "bad-setting", setting: "pool", value: text });
  const units = isShare
    ? (BigInt(sumUnits(ledger.debts.amount)) * parsed.units) / 10n ** BigInt(PERCENT_DECIMALS + 2)
    : parsed.units;
  return Math.min(Number(units), MAX_UNITS);
}
