import { gather, groupRows, rowsOf } from "../../ledger/grouping";
import { formatUnits, sumUnits } from "../../ledger/money";
import { Entry, statedIn } from "../entries/entry";
import type { DebtDifference, Versions } from "../trail";
import { Decisions } from "./decisions";
import type { Register } from "./register";
import { Relations } from "./relations";

const EXAMPLES = 20;

/** What changes between each two tables that may be versions of one, or that give other figures for a debt. */
export function describeVersions(
  { list, roster, decimals }: Register,
  relations: Relations,
  decisions: Decisions,
): Versions[] {
  const related = relations.all.filter(({ areVersions, changes }) => areVersions || changes.length > 0);
  if (related.length === 0) return [];
  const byTable = groupRows(list.table, Math.max(...decisions.sources.keys()) + 1);
  const text = (entries: readonly Entry[] | null): string | null =>
    entries && formatUnits(statedIn(entries), decimals);
  const difference = (before: readonly Entry[] | null, after: readonly Entry[] | null): DebtDifference => {
    const [{ debtor, creditor, invoice }] = [...(after ?? []), ...(before ?? [])];
    return {
      debtor: roster.names[debtor],
      creditor: roster.names[creditor],
      document: invoice.document,
      before: text(before),
      after: text(after),
    };
  };

  return related.map((relation) => {
    const { tables, changes, areVersions } = relation;
    const [earlier, later] = tables.map((table) => decisions.sources.get(table)?.source.name ?? "");
    const open = tables.map((table) => rowsOf(byTable, table).filter((index) => list.isOpen(index)));
    const [removed, added] = open.map((rows, side) => {
      const paired = new Set(relation.paired[side]);
      return rows.filter((index) => !paired.has(index));
    });
    const examples = (rows: Int32Array): Entry[][] =>
      Array.from(rows.subarray(0, EXAMPLES), (index) => [list.at(index)]);
    const changedRows = changes.reduce(
      (sum, [, after]) => sum + after.filter(({ amount }) => amount > 0).length,
      0,
    );
    return {
      earlier,
      later,
      areWhole: areVersions,
      totals: open.map((rows) => formatUnits(sumUnits(gather(list.amount, rows)), decimals)),
      counts: {
        same: Math.max(0, open[1].length - added.length - changedRows),
        changed: changes.length,
        added: added.length,
        removed: removed.length,
      },
      changes: [
        ...changes.slice(0, EXAMPLES).map(([before, after]) => difference(before, after)),
        ...examples(added).map((entries) => difference(null, entries)),
        ...examples(removed).map((entries) => difference(entries, null)),
      ],
    };
  });
}
