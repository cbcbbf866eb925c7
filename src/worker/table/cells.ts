import { ExactSums } from "../../flow/exactSums";
import { formatTrimmed, formatUnits } from "../../ledger/money";
import type { PageCell } from "./query";
import type { AmountColumn, Column } from "./source";

const SHARE_DECIMALS = 4;

export function cellText(column: Column, row: number): string {
  if (column.type === "text") return column.values.at(row) ?? "";
  if ("labels" in column) return column.labels[column.at(row)] ?? "";
  const value = column.at(row);
  if (Number.isNaN(value)) return "";
  if (column.type === "amount") return amountText(column, value);
  return column.type === "share" ? shareText(Number(value)) : String(value);
}

export function pageCell(column: Column, row: number): PageCell {
  const text = cellText(column, row);
  return column.type === "enterprise" && text ? { text, enterprise: column.at(row) } : { text };
}

export function columnTotal(column: Column, rows: Int32Array): string | null {
  if (column.type !== "amount" || column.summed === false) return null;
  const small = new ExactSums(1);
  let large = 0n;
  for (let i = 0; i < rows.length; i++) {
    const units = column.at(rows[i]) || 0;
    if (typeof units === "number") small.add(0, units);
    else large += units;
  }
  return amountText(column, large + small.total(0));
}

/** Rounding must not make a part look like the whole. */
function shareText(share: number): string {
  return (share < 1 ? Math.min(share, 1 - 10 ** -SHARE_DECIMALS) : share).toFixed(SHARE_DECIMALS);
}

function amountText({ decimals, keep }: AmountColumn, units: number | bigint): string {
  return keep === undefined ? formatUnits(units, decimals) : formatTrimmed(units, decimals, keep);
}
