// Of two amounts beside a currency, one is in that currency and the other in the home currency.
import { cellText } from "../../grid";
import { unitOf } from "../headers";
import { holdsWhere, isShareOfVat } from "./arithmetic";
import {
  IN_HOME_CURRENCY,
  IN_OWN_CURRENCY,
  NO_MONEY,
  OF_DUE,
  OF_PAYMENT,
  OF_REMAINDER,
  OTHER_MONEY,
} from "./headerWords";
import type { Sample } from "./sample";

export interface CurrencyAmount {
  /** It holds the debt, wherever it is filled. */
  readonly column?: number;
  /** A second column is the amount at some rate, and nothing says which of the two is in the row's currency. */
  readonly rival?: number;
}

export function currencyAmount(sample: Sample): CurrencyAmount {
  const { layout, amounts } = sample.table;
  const chosen = sample.chosen("currency_amount");
  if (chosen !== undefined) return { column: chosen ?? undefined };
  const isOwn = (header: string): boolean => IN_OWN_CURRENCY.test(header) && !IN_HOME_CURRENCY.test(header);
  const headers = amounts.map((column) => sample.header(column));
  if (layout.columns.currency === undefined || layout.title.isTurnoverSheet || headers.some(isOwn)) return {};
  const isNet = (header: string): boolean => OF_REMAINDER.test(header) || OF_DUE.test(header);
  const others = sample.spare.filter((column) => {
    const header = sample.header(column);
    return (
      sample.holdsFigures(column) &&
      isNet(header) === headers.some(isNet) &&
      ![NO_MONEY, OTHER_MONEY, IN_HOME_CURRENCY].some((words) => words.test(header)) &&
      (isNet(header) || !OF_PAYMENT.test(header))
    );
  });
  const named = others.filter((column) => isOwn(sample.header(column)));
  if (named.length > 0) return named.length === 1 ? { column: named[0] } : { rival: named[0] };
  const converted = others.find((column) => isConverted(sample, column));
  if (converted === undefined || unitOf(layout.headers[converted]).currency) return {};
  const isHome = amounts.some(
    (column) => unitOf(layout.headers[column]).currency ?? IN_HOME_CURRENCY.test(sample.header(column)),
  );
  return isHome ? { column: converted } : { rival: converted };
}

/** The currencies, as written, in which a row shows two different amounts. None of them is the home currency. */
export function foreignCurrencies(sample: Sample, column: number | undefined): string[] {
  if (column === undefined) return [];
  const [home, own] = [sample.signedAmounts(), sample.figures(column)];
  const converted = sample.rows.filter(
    (_, row) => own[row] && home[row] && Math.abs(own[row]) !== Math.abs(home[row]),
  );
  return [
    ...new Set(converted.map(({ cells }) => cellText(cells[sample.table.layout.columns.currency ?? -1]))),
  ];
}

/** Rates move from day to day, but by no more than this. */
const DRIFT = 0.1;

/** Whether the rows of each currency have one ratio of a column to the amount, and it is no rate of VAT. */
function isConverted(sample: Sample, column: number): boolean {
  const [amount, other] = [sample.signedAmounts(), sample.figures(column)].map((all) => all.map(Math.abs));
  const currencies = sample.rows.map(({ cells }) =>
    cellText(cells[sample.table.layout.columns.currency ?? -1]),
  );
  const rateAt = (row: number): number => other[row] / amount[row];
  const firstOf = (row: number): number =>
    currencies.findIndex((each, at) => each === currencies[row] && other[at]);
  const isRepeated = amount.some(
    (figure, row) =>
      other[row] && rateAt(row) !== 1 && Math.abs(figure / amount[firstOf(row)] - 1) > 2 * DRIFT,
  );
  return (
    isRepeated &&
    !isShareOfVat(other, amount) &&
    !isShareOfVat(amount, other) &&
    holdsWhere(other, (row) => Math.abs(rateAt(row) / rateAt(firstOf(row)) - 1) <= DRIFT)
  );
}
