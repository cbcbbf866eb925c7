// A debt that is cleared at an exchange rate is still owed, booked and carried in its own currency.
import { type Debts, pickDebts } from "./debts";
import { formatExchangeRate, PARITY } from "./exchangeRate";
import { rowNumbers, rowsWhere } from "./grouping";
import type { DebtCurrency, Ledger } from "./ledger";
import { formatTrimmed, inProportion } from "./money";

/** Each column of a debt's money, and the one that holds it in the debt's own currency. */
export const OWN_COLUMNS = {
  amount: "ownAmount",
  minimum: "ownMinimum",
  vat: "ownVat",
  confirmed: "ownConfirmed",
} as const;

type MoneyColumn = keyof typeof OWN_COLUMNS;

/** The rate of each currency that is converted, as it is printed. */
export function statedRates({ debtCurrencies = [] }: Ledger): Record<string, string> {
  return Object.fromEntries(debtCurrencies.slice(1).map((rate) => [rate.currency, formatExchangeRate(rate)]));
}

/** The currency of a debt or of a match. In a round that names none, it is empty. */
export function currencyAt(ledger: Ledger, { currency }: Pick<Debts, "currency">, row: number): DebtCurrency {
  const { decimals, debtCurrencies } = ledger;
  return debtCurrencies?.[currency?.[row] ?? 0] ?? { ...PARITY, currency: ledger.currency ?? "", decimals };
}

/** In units of the debt's own currency. */
export function ownUnits(debts: Debts, debt: number, column: MoneyColumn = "amount"): number {
  return debts[debts.currency?.[debt] ? OWN_COLUMNS[column] : column]?.[debt] ?? 0;
}

/** As exact decimal text, which no exchange rate changes. */
export function ownAmountText(ledger: Ledger, debt: number): string {
  return formatTrimmed(ownUnits(ledger.debts, debt), currencyAt(ledger, ledger.debts, debt).decimals);
}

/** The share of a debt's own amount that a part of its value stands for. The whole gives the whole. */
export function ownPart(debts: Debts, debt: number, part: number): number {
  return debts.currency?.[debt] ? inProportion(ownUnits(debts, debt), part, debts.amount[debt]) : part;
}

/** The VAT in that share. */
export function ownVatIn(debts: Debts, debt: number, part: number): number {
  return inProportion(ownUnits(debts, debt, "vat"), ownPart(debts, debt, part), ownUnits(debts, debt));
}

/** Some debts of a ledger, as a ledger in their own currency. It has the same enterprises. */
export interface CurrencyPart {
  readonly ledger: Ledger;
  /** Their rows in the whole ledger. */
  readonly rows: Int32Array;
}

const known = new WeakMap<Ledger, readonly CurrencyPart[]>();

/** A part for each of `debtCurrencies`. A ledger without any is its own only part. */
export function currencyParts(whole: Ledger): readonly CurrencyPart[] {
  const parts = known.get(whole) ?? split(whole);
  known.set(whole, parts);
  return parts;
}

function split(ledger: Ledger): CurrencyPart[] {
  const { debtCurrencies, ...whole } = ledger;
  if (!debtCurrencies) return [{ ledger, rows: rowNumbers(whole.debts.count) }];
  return debtCurrencies.map(({ currency, decimals }, place) => {
    const rows = rowsWhere(whole.debts.count, (debt) => (whole.debts.currency?.[debt] ?? 0) === place);
    const picked = pickDebts(whole.debts, rows);
    const own =
      place === 0 ? [] : Object.entries(OWN_COLUMNS).map(([name, from]) => [name, picked[from]] as const);
    const debts = { ...picked, ...Object.fromEntries(own), currency: null };
    return { ledger: { ...whole, currency, decimals, debts }, rows };
  });
}
