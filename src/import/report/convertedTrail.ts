// The trail of a round whose debts were reconciled in several currencies.
import { converter, type Fraction } from "../../ledger/exchangeRate";
import { joinNumbers } from "../../ledger/grouping";
import { formatUnits, parseUnits } from "../../ledger/money";
import type { CountedDebts } from "../register/countDebts";
import { DEDUCTIONS, type Trail, type TrailEntries } from "../trail";

/** What was counted in one of the currencies that the round clears. */
export interface CountedPart {
  readonly counted: CountedDebts;
  /** Those that it was read with, and those that the ledger holds it in. */
  readonly decimals: number;
  readonly ownDecimals: number;
  /** Null for the settlement currency. */
  readonly rate: Fraction | null;
  /** The ledger's row for each of its debts. Null if they keep their rows. */
  readonly rows: Int32Array | null;
}

export function rowIn({ rows }: CountedPart, debt: number): number {
  return rows && debt >= 0 ? rows[debt] : debt;
}

/** Amounts stay in the currency of their debt. */
export function joinedEntries(parts: readonly CountedPart[]): Omit<TrailEntries, "sources"> {
  const all = parts.map((part) => {
    const { entries } = part.counted;
    const coin = 10 ** (part.decimals - part.ownDecimals);
    return {
      ...entries,
      debt: part.rows ? entries.debt.map((debt) => rowIn(part, debt)) : entries.debt,
      amount: coin === 1 ? entries.amount : entries.amount.map((units) => Math.round(units / coin)),
    };
  });
  return {
    debt: joinNumbers(
      Int32Array,
      all.map(({ debt }) => debt),
    ),
    source: joinNumbers(
      Int32Array,
      all.map(({ source }) => source),
    ),
    line: joinNumbers(
      Int32Array,
      all.map(({ line }) => line),
    ),
    role: joinNumbers(
      Uint8Array,
      all.map(({ role }) => role),
    ),
    amount: joinNumbers(
      Float64Array,
      all.map(({ amount }) => amount),
    ),
    isEnded: joinNumbers(
      Uint8Array,
      all.map(({ isEnded }) => isEnded),
    ),
  };
}

/** Each line is converted as one sum. */
export function joinedAccount([own, ...others]: readonly CountedPart[]): Trail["account"] {
  const decimals = Math.max(own.decimals, own.ownDecimals);
  const valueOf = ({ counted, rate, decimals: read }: CountedPart, line: keyof Trail["account"]): bigint => {
    const text = counted.account[line];
    const units = parseUnits(text.replace("-", ""), rate ? read : decimals)?.units ?? 0n;
    const value = rate
      ? converter(rate, read, own.ownDecimals)(units) * 10n ** BigInt(decimals - own.ownDecimals)
      : units;
    return text.startsWith("-") ? -value : value;
  };
  const lines = (["read", ...DEDUCTIONS, "corrected"] as const).map((line) => [
    line,
    formatUnits(
      others.reduce((sum, part) => sum + valueOf(part, line), valueOf(own, line)),
      decimals,
    ),
  ]);
  return Object.fromEntries(lines) as Trail["account"];
}
