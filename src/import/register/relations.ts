import { addTo, pairKey } from "../../ledger/grouping";
import { Entry, statedIn } from "../entries/entry";
import { EntryList } from "../entries/entryList";
import { type Comparable, likenessOf, sharedInvoices, tablesByRole, unsharedAmong } from "./compareTables";
import { bySource, type Sides } from "./invoiceIndex";

/*
 * Two tables may hold the same debts though no number shows it: as a sheet and its summary do, or two exports that
 * overlap, or a file and its corrected version. One equal amount proves nothing, so all their pairs are counted first.
 */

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

/** Entries go by date, and then by row. */
function placeOf(date: number, index: number): number {
  return Math.max(0, date) * 2 ** 26 + index;
}

/** What two tables have in common. Each array has a place for the earlier table, and one for the later. */
export class Relation {
  /** The entries that seem to have a counterpart in the other table. */
  private readonly shared = [new Span(), new Span()];
  /** Of books: the enterprises for which both speak. */
  readonly owners = new Set<number>();
  equal = 0;
  renumbered = 0;
  /** What is found once the relation is known: the places of the entries with a counterpart, and those that differ. */
  readonly paired: number[][] = [[], []];
  readonly changes: Sides[] = [];

  constructor(
    readonly tables: readonly number[],
    private readonly wholes: readonly Span[],
    readonly isOfBooks: boolean,
  ) {}

  /** They share too much for it to be chance. */
  get overlaps(): boolean {
    const share = Math.max(...this.shares);
    return share >= 1 / 2 || (share >= 1 / 5 && this.equal >= 5);
  }

  /** One may be a new version of the other. Any two tables of one side's books that overlap may be. */
  get areVersions(): boolean {
    return (this.isOfBooks ? Math.max(...this.shares) : Math.min(...this.shares)) >= 1 / 2;
  }

  /** Two invoices of one customer may well have the same date and amount, but not again and again. */
  get isRenumbered(): boolean {
    return this.renumbered >= 3;
  }

  otherThan(table: number): number {
    return this.tables[Number(table === this.tables[0])];
  }

  /** Whether the other table should have an entry too: one holds nearly all of the other, and both cover its period. */
  covers({ table, invoice, index }: Entry): boolean {
    const { shared, wholes, shares } = this;
    // Lists from sellers and from buyers may well have half of their rows in common.
    if (Math.min(...shares) < 1 / 2 || Math.max(...shares) < 3 / 4) return false;
    const endsLater = (side: number): boolean => wholes[side].last > shared[side].last;
    // An export that is given later and only stops sooner may have lost its last rows.
    const newer = endsLater(1) ? 1 : endsLater(0) && wholes[1].first < shared[1].first ? 0 : null;
    const [side, place] = [this.tables.indexOf(table), placeOf(invoice.date, index)];
    return newer === null || (side === newer ? place < shared[side].last : place > shared[side].first);
  }

  count(sides: Sides): void {
    if (this.isOfBooks) this.owners.add(sides[0][0].owner);
    sides.forEach((entries, side) => {
      for (const { amount, isEnded, invoice, index } of entries)
        if (amount > 0 && !isEnded) this.shared[side].add(placeOf(invoice.date, index));
    });
  }

  private get shares(): number[] {
    return this.shared.map(
      ({ count }, side) =>
        (count + (this.isRenumbered ? this.renumbered : 0)) / Math.max(1, this.wholes[side].count),
    );
  }
}

/** A pair may be in thousands of tables, and each is compared only with the likeliest of those before it. */
const MOST_COMPARED = 8;

export class Relations {
  private readonly byTables = new Map<number, Relation>();
  private spans: Map<number, Span> | null = null;
  private byVersion: Map<number, Relation[]> | null = null;
  private overlapping: Map<number, Relation[]> | null = null;

  constructor(
    private readonly list: EntryList,
    readonly isComparable: Comparable,
  ) {}

  get all(): Relation[] {
    return [...this.byTables.values()];
  }

  between({ table: earlier, isFromBooks }: Entry, { table: later }: Entry): Relation {
    const wholes = (): Span[] => [earlier, later].map((table) => this.spanOf(table));
    const relation =
      this.byTables.get(pairKey(earlier, later)) ?? new Relation([earlier, later], wholes(), isFromBooks);
    this.byTables.set(pairKey(earlier, later), relation);
    return relation;
  }

  /** Those with earlier tables. It is asked only after the survey. */
  overlapsOf(later: number): readonly Relation[] {
    if (!this.overlapping) {
      this.overlapping = new Map();
      for (const relation of this.all)
        if (relation.overlaps) addTo(this.overlapping, relation.tables[1], relation);
    }
    return this.overlapping.get(later) ?? [];
  }

  /** By table: its relations with its other versions. It is asked only after the survey. */
  get versions(): ReadonlyMap<number, readonly Relation[]> {
    if (!this.byVersion) {
      this.byVersion = new Map();
      for (const relation of this.all)
        for (const each of relation.areVersions ? relation.tables : []) addTo(this.byVersion, each, relation);
    }
    return this.byVersion;
  }

  /** Those of the table that an entry is in. Books must be of the same owner too. */
  versionsOf({ table, owner }: Entry): Relation[] {
    return (this.versions.get(table) ?? []).filter(
      ({ isOfBooks, owners }) => !isOfBooks || owners.has(owner),
    );
  }

  /** Counts what the tables have in common in the debts of one enterprise to another. Returns whether they share an invoice. */
  survey(entries: readonly Entry[]): boolean {
    let sharesInvoices = false;
    for (const tables of tablesByRole(entries).filter(({ length }) => length > 1)) {
      const shared = sharedInvoices(tables, this.isComparable);
      sharesInvoices ||= shared.length > 0;
      for (const { known, later } of shared)
        for (const own of bySource(known).slice(-MOST_COMPARED))
          this.between(own[0], later[0]).count([own, later]);
      const unshared = unsharedAmong(shared);
      for (const [earlier, later] of this.likelyTwins(tables)) {
        const likeness = likenessOf(unshared(earlier, later[0].table), unshared(later, earlier[0].table));
        const { equal, renumbered, changed } = likeness;
        const found = [...equal, ...(earlier[0].isFromBooks && changed[0].length > 0 ? [changed] : [])];
        if (found.length + renumbered.length === 0) continue;
        const relation = this.between(earlier[0], later[0]);
        for (const sides of found) relation.count(sides);
        relation.equal += equal.length;
        relation.renumbered += renumbered.length;
      }
    }
    return sharesInvoices;
  }

  private spanOf(table: number): Span {
    const { list } = this;
    if (!this.spans) {
      const spans = (this.spans = new Map<number, Span>());
      list.table.forEach((each, index) => {
        if (!spans.has(each)) spans.set(each, new Span());
        if (list.isOpen(index)) spans.get(each)?.add(placeOf(list.date[index], index));
      });
    }
    return this.spans.get(table) ?? new Span();
  }

  /** Registers must have an amount in common. Books hold all that the pair owes, so any two may be versions. */
  private *likelyTwins(tables: readonly Entry[][]): Generator<[Entry[], Entry[]]> {
    const holders = new Map<number, Entry[][]>();
    for (const later of tables) {
      const amounts = later[0].isFromBooks
        ? [0]
        : new Set([statedIn(later), ...later.map(({ amount }) => amount)]);
      const votes = new Map<Entry[], number>();
      for (const amount of amounts) {
        for (const earlier of holders.get(amount)?.slice(-8 * MOST_COMPARED) ?? [])
          votes.set(earlier, (votes.get(earlier) ?? 0) + 1);
        addTo(holders, amount, later);
      }
      for (const [earlier] of [...votes].sort(([, a], [, b]) => b - a).slice(0, MOST_COMPARED))
        if (this.isComparable(earlier[0].table, later[0].table)) yield [earlier, later];
    }
  }
}
