import type { TextColumn } from "../../ledger/columns";
import type { Debts } from "../../ledger/debts";
import type { Notice } from "../messages";
import { hashOf } from "../../base/textIndex";

/** Sorts hashes to find the few ids worth comparing: a set of ten million strings would not fit. */
export function noticeRepeatedIds({ id: ids, count: rowCount }: Debts, notices: Notice[]): void {
  if (!ids || ascend(ids, rowCount)) return;
  const hashes = new Int32Array(rowCount).map((_, row) => hashOf(ids.at(row) ?? ""));
  const sorted = hashes.slice().sort();
  const suspects = new Set(sorted.filter((hash, i) => hash === sorted[i + 1] && hash !== sorted[i - 1]));
  const seen = new Set<string>();
  let count = 0;
  let value = "";
  hashes.forEach((hash, row) => {
    const id = suspects.has(hash) ? (ids.at(row) ?? "") : "";
    if (id !== "" && seen.size === seen.add(id).size && count++ === 0) value = id;
  });
  if (count > 0) notices.push({ code: "repeatedIds", count, value });
}

/** Most registers number their rows in order, and then none can repeat. */
function ascend(ids: TextColumn, rowCount: number): boolean {
  for (let row = 0, last = ""; row < rowCount; row++) {
    const id = ids.at(row) ?? "";
    if (id.length === last.length ? id <= last : id.length < last.length) return false;
    last = id;
  }
  return true;
}
