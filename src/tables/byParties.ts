import type { Shown } from "../analysis/groups/groupFilter";
import type { ByRow, Table } from "./table";

/** The rows that a filter of groups shows, judged by the one or two enterprises that each names. */
export function byParties({ columns }: Table, shown: Shown): ByRow<boolean> {
  const parties = columns.flatMap((column) => (column.type === "enterprise" ? column : []));
  if (parties.length === 0) return () => true;
  // The buyer is the one that pays.
  if (parties[0].id === "seller") parties.reverse();
  const [payer, payee] = parties.map(({ at }) => at);
  return parties.length === 1
    ? (row) => shown.enterprise(payer(row))
    : (row) => shown.pair(payer(row), payee(row));
}
