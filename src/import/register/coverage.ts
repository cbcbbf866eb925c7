// Whether a table should list a debt that another lists. That is judged from their rows in all currencies.

import { addTo, pairKey } from "../../ledger/grouping";
import { Entry } from "../entries/entry";
import { EntryList } from "../entries/entryList";
import type { Sides } from "./invoiceIndex";

/** Some open entries of one table: how many, and the first and the last of them by `placeOf`. */
class Span {
  count = 0;
  first = Infinity;
  last = -Infinity;

  add(place: number): void {
    this.count++;
    this.first = Math.min(this.first, place);
    this.last = Math.max(this.last, place);
  }
}

/** Entries go by date, and then by line. */
function placeOf(date: number, line: number): number {
  return Math.max(0, date) * 2 ** 26 + line;
}

/** What two tables have in common. Each array has a place for the earlier table, and one for the later. */
interface Common {
  readonly tables: readonly number[];
  readonly spans: readonly Span[];
  /** Of books: the names of the enterprises for which both speak. */
  readonly owners: Set<string>;
}

/** Another version of a table. */
export interface OtherVersion {
  readonly table: number;
  readonly owners: ReadonlySet<string>;
  /** Whether an entry of the first table is of the period that this one covers. */
  readonly covers: (entry: Entry) => boolean;
}

export class Coverage {
  private readonly byTables = new Map<number, Common>();

  constructor(private readonly lists: readonly EntryList[]) {}

  /** Takes the entries of an earlier table and of a later one that are about the same debts. */
  count(sides: Sides, names: readonly string[]): void {
    const [[earlier], [later]] = sides;
    const key = pairKey(earlier.table, later.table);
    const common = this.byTables.get(key) ?? {
      tables: [earlier.table, later.table],
      spans: [new Span(), new Span()],
      owners: new Set(),
    };
    this.byTables.set(key, common);
    if (earlier.isFromBooks) common.owners.add(names[earlier.owner]);
    sides.forEach((entries, side) => {
      for (const { amount, isEnded, invoice, line } of entries)
        if (amount > 0 && !isEnded) common.spans[side].add(placeOf(invoice.date, line));
    });
  }

  /** By table, once all is counted. */
  versions(): Map<number, OtherVersion[]> {
    const versions = new Map<number, OtherVersion[]>();
    const byTable = this.byTables.size > 0 ? this.spansByTable() : [];
    for (const { tables, spans, owners } of this.byTables.values()) {
      const wholes = tables.map((table) => byTable[table]);
      const shares = spans.map(({ count }, side) => count / Math.max(1, wholes[side].count));
      // Lists from sellers and from buyers may well have half of their rows in common.
      if (Math.min(...shares) < 1 / 2 || Math.max(...shares) < 3 / 4) continue;
      const newer = sideOfLaterPeriod(spans, wholes);
      spans.forEach(({ first, last }, side) => {
        const covers = ({ invoice: { date }, line }: Entry): boolean =>
          newer === null || (side === newer ? placeOf(date, line) < last : placeOf(date, line) > first);
        addTo(versions, tables[side], { table: tables[1 - side], owners, covers });
      });
    }
    return versions;
  }

  private spansByTable(): Span[] {
    const spans: Span[] = [];
    for (const list of this.lists)
      list.table.forEach((table, index) => {
        spans[table] ??= new Span();
        if (list.isOpen(index)) spans[table].add(placeOf(list.date[index], list.lineAt(index)));
      });
    return spans;
  }
}

/** Null if both are of one period. A table that is given later and only stops sooner may have lost its last rows. */
function sideOfLaterPeriod(shared: readonly Span[], wholes: readonly Span[]): number | null {
  if (wholes[1].last > shared[1].last) return 1;
  return wholes[0].last > shared[0].last && wholes[1].first < shared[1].first ? 0 : null;
}
