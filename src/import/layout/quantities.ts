// Whether a table of goods gives quantities or amounts of money. Neither may pass for the other.

import type { TableAnswers } from "../answers";
import type { Field } from "../fields";
import { cellText, isFilled } from "../grid";
import { listedMeasure, splitMeasure } from "../values/measures";
import { headerKey, isUnitWord, unitOf } from "./headers";
import { firstRowsOf, type TableLayout } from "./layout";
import { measureInHeader, perMeasureIn, saysInMeasure, wordsOf } from "./measureHeaders";
import { present } from "./roles";

const OF_MONEY = /^(value|amount|sum|money|worth|сумма|сумму|стоимость|стоимости|деньги|деньгах)$/;
const OF_QUANTITY = /^(qty|quantity|кол|количество)$/;
const PRICE = /^((unit|max|maximum|макс|максимальная) )?(price|цена)( |$)/;
const WITH_VAT = / (с|с учетом|включая|вкл|в т ч|with|incl?|including) (ндс|vat|tax)( |$)/;
const WITHOUT_VAT = / (без|без учета|without|w o|ex|excl?|excluding|net of|before) (ндс|vat|tax)( |$)/;

/** Settles whether goods and freight are given for quantities, and keeps only the columns that are then read. */
export function withTradeColumns(layout: TableLayout, answers: TableAnswers): TableLayout {
  const { kind, columns } = layout;
  if (kind === "goods") return withOfferColumns(layout, answers);
  if (kind !== "routes" || columns.cost_per_unit !== undefined) return layout;
  if (answers.freight !== "unit" || columns.cost === undefined) return without(layout, "unit", "currency");
  return without({ ...layout, columns: { ...columns, cost_per_unit: columns.cost } }, "cost");
}

function withOfferColumns(given: TableLayout, { quantities }: TableAnswers): TableLayout {
  const hasSideColumns = (given.columns.supply ?? given.columns.demand) !== undefined;
  const layout = hasSideColumns ? without(given, "side", "quantity") : given;
  const inMoney = without(layout, "unit", "lot");
  if (quantities === "money") return inMoney;
  const inQuantities: TableLayout = { ...withPriceColumn(layout), isInQuantities: true };
  if (quantities === "measures" || unpriced(layout).some((column) => namesMeasure(layout.headers[column])))
    return inQuantities;
  if (unpriced(layout).length === 0) return { ...inMoney, unclearHeader: amountHeader(layout) };
  if (!givesQuantities(layout)) return { ...without(layout, "lot"), unclearHeader: unclearHeader(layout) };
  // Beside a column of quantities, supply and demand may well be their value.
  const rival = present(given.columns.quantity).find((column) => hasSideColumns && isFilledIn(given, column));
  return rival === undefined ? inQuantities : { ...inMoney, unclearHeader: layout.headers[rival] };
}

/** Whether a cell under "Unit" says «руб.» or "EUR thousand". «руб./т» says that the good is in tonnes. */
export function isMoneyUnit(text: string): boolean {
  const words = wordsOf(text);
  if (words.length === 0 || listedMeasure(text) || perMeasureIn(text)) return false;
  return words.every(isUnitWord) || unitOf(`unit ${text}`).currency !== null;
}

function unitsIn(layout: TableLayout): string[] {
  return firstRowsOf(layout)
    .map((row) => cellText(row[layout.columns.unit ?? -1]))
    .filter((text) => headerKey(text) !== "");
}

function isFilledIn(layout: TableLayout, column: number): boolean {
  return firstRowsOf(layout).some((row) => isFilled(row[column]));
}

/** Beside units of measure, the English "amount" may be of goods. */
function amountHeader(layout: TableLayout): string | undefined {
  const { columns, headers } = layout;
  if (unitsIn(layout).every(isMoneyUnit)) return undefined;
  return present(columns.supply, columns.demand, columns.quantity)
    .map((column) => headers[column])
    .find((header) => wordsOf(header).includes("amount") && unitOf(header).currency === null);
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
  const rows = firstRowsOf(layout);
  const units = unitsIn(layout);
  if (units.length > 0) return !units.every(isMoneyUnit);
  return (
    columns.quantity !== undefined ||
    unpriced(layout).some(
      (column) =>
        wordsOf(headers[column]).some((word) => OF_QUANTITY.test(word)) ||
        rows.some((row) => splitMeasure(row[column])),
    )
  );
}

/** No list holds every measure, so a remark that is not understood may be one. Lots or a title may suggest one too. */
function unclearHeader(layout: TableLayout): string | undefined {
  const { columns, headers } = layout;
  const titles = layout.grid.head.filter(({ line }) => line < layout.headerLine);
  const isTitled = titles.some(({ cells }) => cells.map(cellText).some(saysInMeasure));
  const remarked = unpriced(layout).filter((column) => isTitled || measureInHeader(headers[column]).measure);
  const lots =
    unitsIn(layout).length > 0 ? [] : present(columns.lot).filter((column) => isFilledIn(layout, column));
  return [...remarked, ...lots].map((column) => headers[column]).at(0);
}

/**
 * Quantities need a price, so any header that starts with the word will do: «Цена за тонну». Of several, it is the one
 * with VAT, as for debts. Failing that, the user is asked.
 */
function withPriceColumn(layout: TableLayout): TableLayout {
  const { headers, columns, mapping, grid, rivals } = layout;
  if (mapping.columns?.price !== undefined) return layout;
  const found = [...headers.keys()].filter(
    (column) => PRICE.test(headerKey(headers[column])) && !grid.hiddenColumns?.has(column),
  );
  const withVat = found.filter(
    (column) => WITH_VAT.test(headerKey(headers[column])) && isFilledIn(layout, column),
  );
  const best = [withVat, present(columns.price), found].find(({ length }) => length > 0) ?? [];
  if (best.length === 0) return layout;
  if (best.length > 1) return { ...layout, rivals: rivals ?? { field: "price", columns: best } };
  return {
    ...layout,
    columns: { ...columns, price: best[0] },
    rivals: rivals?.field === "price" ? null : rivals,
  };
}

export function isWithoutVat(header: string): boolean {
  return WITHOUT_VAT.test(headerKey(header));
}

/** «Мин. партия» is the least delivery, and not a multiple. */
export function namesMinimum(header: string): boolean {
  return wordsOf(header).some((word) => /^(min|minimum|мин|минимальн\p{L}+)$/u.test(word));
}

export function namesMoney(header: string): boolean {
  return unitOf(header).currency !== null || wordsOf(header).some((word) => OF_MONEY.test(word));
}

export function namesMeasure(header: string): boolean {
  return (measureInHeader(header).measure?.isDivisible ?? null) !== null;
}
