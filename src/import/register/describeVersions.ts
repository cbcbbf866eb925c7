import { gather, groupBy, groupRows, pairKey, rowsOf } from "../../ledger/grouping";
import { formatUnits, sumUnits } from "../../ledger/money";
import { Entry, statedIn } from "../entries/entry";
import type { JudgedTable } from "../layout/qualifiers/judgeColumns";
import type { DebtDifference, Versions } from "../trail";
import type { Register } from "./register";
import { Relation, Relations } from "./relations";

const EXAMPLES = 20;

interface Reconciled {
  readonly register: Register;
  readonly relations: Relations;
}

type Comparison = Pick<Versions, "totals" | "counts" | "changes">;

const keyOf = ({ tables: [earlier, later] }: Relation): number => pairKey(earlier, later);

/**
 * What changes between each two tables that may be versions of one, or that give other figures for a debt. If they do in
 * one currency, they are compared in all.
 */
export function describeVersions(
  currencies: readonly Reconciled[],
  sources: ReadonlyMap<number, JudgedTable>,
): Versions[] {
  const related = currencies.flatMap(({ relations }) =>
    relations.all.filter(({ areVersions, changes }) => areVersions || changes.length > 0),
  );
  if (related.length === 0) return [];
  const comparers = currencies.map((each) => comparerIn(each, Math.max(...sources.keys()) + 1));
  return groupBy(related, keyOf).map(([relation]) => {
    const [earlier, later] = relation.tables.map((table) => sources.get(table)?.source.name ?? "");
    const parts = comparers.map((compare) => compare(relation));
    const count = (kind: keyof Versions["counts"]): number =>
      parts.reduce((sum, { counts }) => sum + counts[kind], 0);
    return {
      earlier,
      later,
      areWhole: relation.areVersions,
      totals: parts.flatMap(({ totals }) => totals),
      counts: {
        same: count("same"),
        changed: count("changed"),
        added: count("added"),
        removed: count("removed"),
      },
      changes: parts.flatMap(({ changes }) => changes),
    };
  });
}

/** Compares in one currency the two tables of a relation, which may have been found in another. */
function comparerIn(
  { register, relations }: Reconciled,
  tableCount: number,
): (found: Relation) => Comparison {
  const { list, roster, decimals, unit } = register;
  const { currency } = unit;
  const byTable = groupRows(list.table, tableCount);
  const own = new Map(relations.all.map((relation) => [keyOf(relation), relation]));
  const text = (entries: readonly Entry[] | null): string | null =>
    entries && formatUnits(statedIn(entries), decimals);
  const difference = (before: readonly Entry[] | null, after: readonly Entry[] | null): DebtDifference => {
    const [{ debtor, creditor, invoice }] = [...(after ?? []), ...(before ?? [])];
    return {
      debtor: roster.names[debtor],
      creditor: roster.names[creditor],
      document: invoice.document,
      currency,
      before: text(before),
      after: text(after),
    };
  };
  const examples = (rows: Int32Array): Entry[][] =>
    Array.from(rows.subarray(0, EXAMPLES), (index) => [list.at(index)]);

  return (found) => {
    const { changes = [], paired = [] } = own.get(keyOf(found)) ?? {};
    const open = found.tables.map((table) => rowsOf(byTable, table).filter((index) => list.isOpen(index)));
    const [removed, added] = open.map((rows, side) => {
      const withCounterpart = new Set(paired[side]);
      return rows.filter((index) => !withCounterpart.has(index));
    });
    const changedRows = changes.reduce(
      (sum, [, after]) => sum + after.filter(({ amount }) => amount > 0).length,
      0,
    );
    const amounts = open.map((rows) => formatUnits(sumUnits(gather(list.amount, rows)), decimals));
    return {
      totals: open.some(({ length }) => length > 0) ? [{ currency, amounts }] : [],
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
  };
}
