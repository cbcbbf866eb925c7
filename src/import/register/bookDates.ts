import { isoDate } from "../../ledger/dates";
import { groupBy } from "../../ledger/grouping";
import { formatUnits } from "../../ledger/money";
import { type ReadTable, totalValue } from "../entries/readTable";
import type { RoundDoubt } from "../roundDoubts";

/** Whatever was invoiced or paid between two dates shows as a difference between books that are both right. */
export function bookDatesDoubt(tables: readonly ReadTable[]): RoundDoubt[] {
  const dated = tables.filter(({ layout }) => layout.kind === "ledger" && layout.title.asOf > 0);
  const byDate = groupBy(dated, ({ layout }) => layout.title.asOf);
  const dateOf = ([{ layout }]: readonly ReadTable[]): number => layout.title.asOf;
  if (byDate.length < 2) return [];
  const [usual, ...rest] = byDate.sort(
    (one, other) => other.length - one.length || dateOf(other) - dateOf(one),
  );
  const others = rest.flat();
  return [
    {
      code: "bookDates",
      count: others.length,
      source: others[0].source.name,
      date: isoDate(dateOf(others)),
      usualDate: isoDate(dateOf(usual)),
      amount: formatUnits(
        others.reduce((sum, table) => sum + totalValue(table), 0),
        others[0].decimals,
      ),
    },
  ];
}
