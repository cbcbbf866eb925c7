import { type Cell, isFilled, rawText } from "../../grid";
import { headerKey } from "../../layout/headers";
import { type ColumnIndex, present } from "../../layout/roles";
import type { Row } from "../row";
import type { RowSign } from "./rowSign";

const INVOICE_HEADER =
  /(^| )(invoice|inv|document|doc|bill|voucher|счет|фактура|сф|накладная|накладной|документа?|упд)( |$)/;
const NOT_A_NUMBER =
  /(^| )(date|amount|total|type|status|state|currency|line|name|partner|terms?|address|to|дата|сумма|тип|вид|статус|валюта|учета|расчетный|лицевой|банковский)( |$)/;
/** A file of invoice lines shows that early. Past this many invoices with no repeat, only neighbours are compared. */
const INVOICES_REMEMBERED = 20_000;

/** The column that tells a table's invoices apart. */
export function invoiceColumn({ table: { layout, qualifiers } }: Row): ColumnIndex {
  const { columns, headers } = layout;
  const named = qualifiers.spare.find((column) => {
    const key = headerKey(headers[column]);
    return INVOICE_HEADER.test(key) && !NOT_A_NUMBER.test(key) && !Object.values(columns).includes(column);
  });
  return columns.document ?? named ?? columns.id;
}

/** An invoice's total may be repeated on each of its lines. */
export function repeatSigns(row: Row): RowSign[] {
  const { keys, amounts, qualifiers } = row.table;
  const { columns } = row.table.layout;
  const column = invoiceColumn(row);
  // A balance that moves with each row proves that each counts.
  if (column === undefined || qualifiers.runningBalance) return [];
  // Equal instalments of one invoice fall due on different days.
  const compared = [column, ...keys, ...amounts, ...present(columns.date, columns.due)];
  const seen = new Set<string>();
  let repeats = 0;
  let above: readonly Cell[] = [];
  function isShown(): boolean {
    const { cells } = row;
    const previous = above;
    above = cells;
    if (repeats === 0 && seen.size >= INVOICES_REMEMBERED) {
      if (compared.some((each) => rawText(cells[each]) !== rawText(previous[each]))) return false;
      seen.add(textOf(previous));
    }
    const isRepeat = isFilled(cells[compared[0]]) && seen.size === seen.add(textOf(cells)).size;
    if (isRepeat) repeats++;
    return isRepeat;
  }
  const textOf = (cells: readonly Cell[]): string => compared.map((each) => rawText(cells[each])).join("\0");
  return [{ code: "repeatedInvoices", column, isShown }];
}
