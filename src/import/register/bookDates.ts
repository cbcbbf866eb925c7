import { isoDate } from "../../ledger/dates";
import { groupBy } from "../../ledger/grouping";
import { formatUnits } from "../../ledger/money";
import type { TableEntries } from "../entries/joinEntries";
import type { RoundDoubt } from "../roundDoubts";
import type { Register } from "./register";

/** Whatever was invoiced or paid between two dates shows as a difference between books that are both right. */
export function bookDatesDoubt({ tables, decimals }: Register): RoundDoubt[] {
  const dated = tables.filter(({ layout }) => layout.kind === "ledger" && layout.title.asOf > 0);
  const byDate = groupBy(dated, ({ layout }) => layout.title.asOf);
  const dateOf = ([{ layout }]: readonly TableEntries[]): number => layout.title.asOf;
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
        others.reduce((sum, { tally }) => sum + tally.total, 0),
        decimals,
      ),
    },
  ];
}
