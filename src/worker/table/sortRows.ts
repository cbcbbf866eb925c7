import { sortByKey } from "../../analysis/sorting";
import type { TextColumn } from "../../ledger/columns";
import type { Column } from "../../tables/table";
import { rankTexts } from "./rankTexts";

/** Blank cells come last in both directions, and equal cells keep their order. */
export function sortRows(
  rows: Int32Array,
  column: Column,
  descending: boolean,
  rowCount: number,
): Int32Array {
  const keyOf = sortKey(column, rowCount);
  const keys = new Float64Array(rows.length);
  for (let i = 0; i < rows.length; i++) {
    const key = keyOf(rows[i]);
    keys[i] = Number.isNaN(key) ? Infinity : descending ? -key : key;
  }
  const order = sortByKey(keys);
  for (let i = 0; i < order.length; i++) order[i] = rows[order[i]];
  return order;
}

function sortKey(column: Column, rowCount: number): (row: number) => number {
  if ("at" in column && !("labels" in column)) return (row) => Number(column.at(row));
  if (column.type === "text") {
    const ranks = ranksOf(column.values, rowCount);
    // Only the first in order can be blank, which avoids reading every text again.
    return (row) => (ranks[row] === 0 && !column.values.at(row) ? NaN : ranks[row]);
  }
  const ranks = ranksOf(column.labels, column.labels.length);
  return (row) => {
    const label = column.at(row);
    return label < 0 ? NaN : ranks[label];
  };
}

const knownRanks = new WeakMap<TextColumn, Int32Array>();

function ranksOf(texts: TextColumn, count: number): Int32Array {
  const known = knownRanks.get(texts);
  if (known?.length === count) return known;
  const ranks = rankTexts(texts, count);
  knownRanks.set(texts, ranks);
  return ranks;
}
