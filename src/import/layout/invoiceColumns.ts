// The details of an invoice have short headers with many uses, so their cells must bear them out.
import { hasType, isInvoiceDetail } from "../../ledger/debts";
import type { Field, FieldColumns } from "../fields";
import { cellText, isFilled, type Cell } from "../grid";
import { isDateText } from "../values/dates";
import { isFigure } from "../values/numberParser";
import { headerKey } from "./headers";

const VAT_RATE = /^(0|5|7|10|12|18|20|22|0\.(05|07|1|12|18|2|22))([.,]0+)? ?%?$/;

/** Whether a column's first cells speak against its holding a field: "Due" over amounts, or "VAT" over rates. */
export function speaksAgainst(field: Field, header: string, cells: () => readonly Cell[]): boolean {
  if (!isInvoiceDetail(field)) return false;
  const texts = (): string[] => cells().filter(isFilled).map(cellText);
  if (hasType(field, "date"))
    return (
      2 * texts().filter((text) => isFigure(text) && !isDateText(text) && text !== "0").length >
      texts().length
    );
  if (field !== "vat") return false;
  const figures = texts().filter((text) => /[1-9]/.test(text));
  const areRates = figures.length > 0 && figures.every((text) => VAT_RATE.test(text));
  // A few small invoices may have VAT of 10 or 20.
  const saysRate = /^\D*%\W*$/.test(header) || figures.every((text) => text.endsWith("%"));
  return figures.length > 0 && (saysRate || (areRates && figures.length >= 5 && header !== "vat"));
}

const STILL_OWED =
  /остат|сальдо|долг|задолж|к оплате|не ?оплач|осталось|balance|due|owed|outstanding|open|unpaid|remaining|receivable|payable/;
const GROSS = [
  /^((сумма|всего|итого|стоимость) (с|с учетом|включая|вкл|в т ч) ндс|(amount|total) (incl|including|inc|with) (vat|tax)|gross amount)/,
  /^(всего|итого|total|total amount|invoice total|сумма (документа|счета|по документу)|(invoice|original) amount)( руб| \p{Sc})?$/u,
  /^(сумма|amount|sum)( руб| \p{Sc})?$/u,
];

/** Where the debt is a balance, the column that holds the whole invoice. */
export function grossColumn(headers: readonly string[], columns: FieldColumns): number | undefined {
  const keys = headers.map(headerKey);
  if (columns.amount !== undefined && !STILL_OWED.test(keys[columns.amount])) return undefined;
  return GROSS.map((pattern) => keys.findIndex((key) => pattern.test(key))).find((column) => column >= 0);
}
