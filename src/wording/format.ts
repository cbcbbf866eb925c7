import { formatUnits } from "../ledger/money";
import { localDate } from "./dates";
import { localDecimal, shortOfWhole } from "./numbers";

/** Figures in the reader's language. `units` are the smallest units of a ledger. */
export interface Format {
  /** Exact, with all the ledger's decimals, so that a column lines up. */
  readonly money: (units: number | bigint) => string;
  /** Exact, with no decimals when it is whole. Three decimals look like thousands, so a third zero is dropped. */
  readonly amount: (units: number) => string;
  /** Like `amount`, with a plus before a rise. */
  readonly change: (units: number) => string;
  /** Rounded for charts, as in the headline: 1.25M. */
  readonly compact: (units: number) => string;
  readonly decimal: (exact: string) => string;
  /** From `YYYY-MM-DD`. It never breaks across lines. */
  readonly date: (iso: string) => string;
  readonly count: (count: number) => string;
  readonly percent: (share: number) => string;
  readonly ratio: (ratio: number) => string;
}

/** Three digits, but hundreds of millions keep a decimal too: 1.25M, 21.1M and 101.5M. */
export function createCompactParts(language: string): (value: number) => Intl.NumberFormatPart[] {
  const [three, four] = [3, 4].map(
    (digits) => new Intl.NumberFormat(language, { notation: "compact", maximumSignificantDigits: digits }),
  );
  return (value) => {
    const power = Math.floor(Math.log10(Math.abs(value)));
    return (power > 6 && power % 3 === 2 ? four : three).formatToParts(value);
  };
}

export function createFormat(language: string, decimals: number): Format {
  const intl = (options: Intl.NumberFormatOptions): Intl.NumberFormat =>
    new Intl.NumberFormat(language, options);
  const compactParts = createCompactParts(language);
  const percent = intl({ style: "percent", minimumFractionDigits: 1, maximumFractionDigits: 1 });
  const ratio = intl({ minimumFractionDigits: 2, maximumFractionDigits: 2 });
  const decimal = (exact: string): string => localDecimal(exact, language);
  const amount = (units: number): string =>
    decimal(formatUnits(units, decimals).replace(/\.0+$|(?<=\.\d\d)0$/, ""));
  return {
    money: (units) => decimal(formatUnits(units, decimals)),
    amount,
    change: (units) => (units > 0 ? "+" : units < 0 ? "−" : "") + amount(Math.abs(units)),
    compact: (units) =>
      compactParts(units / 10 ** decimals)
        .map(({ value }) => value)
        .join(""),
    decimal,
    date: (iso) => localDate(iso, language),
    count: (count) => decimal(String(count)),
    percent: (share) => percent.format(shortOfWhole(share, 1)),
    ratio: (value) => ratio.format(value),
  };
}
