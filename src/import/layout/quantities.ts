// Whether a table of goods gives quantities or amounts of money. Neither may pass for the other.

import type { TableAnswers } from "../answers";
import type { Field, FieldColumns } from "../fields";
import { cellText, isFilled } from "../grid";
import { listedMeasure, splitMeasure } from "../values/measures";
import { headerKey, isUnitWord, unitOf } from "./headers";
import { firstRowsOf, type TableLayout } from "./layout";
import { measureInHeader, wordsOf } from "./measureHeaders";
import { present } from "./roles";

const OF_MONEY = /^(value|amount|sum|money|worth|сумма|сумму|стоимость|стоимости|деньги|деньгах)$/;
const OF_QUANTITY = /^(qty|quantity|кол|количество)$/;
const PRICE = /^((unit|max|maximum|макс|максимальная) )?(price|цена)( |$)/;

/** Settles how a table of goods gives its offers, and keeps only the columns that it is then read by. */
export function withOfferColumns(layout: TableLayout, { quantities }: TableAnswers): TableLayout {
  if (layout.kind !== "goods") return layout;
  const hasBothSides = (layout.columns.supply ?? layout.columns.demand) !== undefined;
  const sided = hasBothSides ? without(layout, "side", "quantity") : layout;
  if (quantities === "money") return without(sided, "unit", "lot");
  if (quantities === "measures" || givesQuantities(sided))
    return { ...sided, columns: { ...priceColumn(sided), ...sided.columns }, isInQuantities: true };
  if (unpriced(sided).length === 0) return without(sided, "unit", "lot");
  return { ...without(sided, "lot"), unclearHeader: unclearHeader(sided) };
}

/** Whether a cell under "Unit" says «руб.» or "EUR thousand". */
export function isMoneyUnit(text: string): boolean {
  const words = wordsOf(text);
  if (words.length === 0 || listedMeasure(text)) return false;
  return words.every(isUnitWord) || unitOf(`unit ${text}`).currency !== null;
}

function without(layout: TableLayout, ...fields: Field[]): TableLayout {
  const kept = Object.entries(layout.columns).filter(([field]) => !fields.includes(field as Field));
  return { ...layout, columns: Object.fromEntries(kept) };
}

/** The columns of offers whose headers do not say that they are money. */
function unpriced({ columns, headers }: TableLayout): number[] {
  return present(columns.supply, columns.demand, columns.quantity).filter(
    (column) => namesMeasure(headers[column]) || !namesMoney(headers[column]),
  );
}

function givesQuantities(layout: TableLayout): boolean {
  const { columns, headers } = layout;
  const offered = unpriced(layout);
  if (offered.length === 0) return false;
  if (offered.some((column) => namesMeasure(headers[column]))) return true;
  const rows = firstRowsOf(layout);
  const units = rows.map((row) => cellText(row[columns.unit ?? -1])).filter((text) => headerKey(text) !== "");
  if (units.length > 0) return !units.every(isMoneyUnit);
  return (
    columns.quantity !== undefined ||
    offered.some(
      (column) =>
        wordsOf(headers[column]).some((word) => OF_QUANTITY.test(word)) ||
        rows.some((row) => splitMeasure(row[column])),
    )
  );
}

/** No list holds every measure, so a remark that is not understood may be one. Lots, too, suggest quantities. */
function unclearHeader(layout: TableLayout): string | undefined {
  const { columns, headers } = layout;
  const filled = (column: number): boolean => firstRowsOf(layout).some((row) => isFilled(row[column]));
  const remarked = unpriced(layout).filter((column) => measureInHeader(headers[column]).measure);
  const lots = present(columns.unit).some(filled) ? [] : present(columns.lot).filter(filled);
  return [...remarked, ...lots].map((column) => headers[column]).at(0);
}

/** Quantities need a price, so any one header that starts with the word will do: «Цена за тонну с НДС». */
function priceColumn({ headers, mapping, grid }: TableLayout): FieldColumns {
  const found = [...headers.keys()].filter(
    (column) => PRICE.test(headerKey(headers[column])) && !grid.hiddenColumns?.has(column),
  );
  return found.length === 1 && mapping.columns?.price === undefined ? { price: found[0] } : {};
}

export function namesMoney(header: string): boolean {
  return unitOf(header).currency !== null || wordsOf(header).some((word) => OF_MONEY.test(word));
}

export function namesMeasure(header: string): boolean {
  return (measureInHeader(header).measure?.isDivisible ?? null) !== null;
}
