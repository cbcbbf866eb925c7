import { addTo, pairKey } from "../../ledger/grouping";
import { Entry, statedIn } from "../entries/entry";
import { EntryList } from "../entries/entryList";
import { type Comparable, likenessOf, sharedInvoices, tablesByRole, unsharedAmong } from "./compareTables";
import { bySource, type Sides } from "./invoiceIndex";

/*
 * Two tables may hold the same debts though no number shows it: as a sheet and its summary do, or two exports that
 * overlap, or a file and its corrected version. One equal amount proves nothing, so all their pairs are counted first.
 */

/** What two tables have in common. Each array has a place for the earlier table, and one for the later. */
export class Relation {
  /** The entries that seem to have a counterpart in the other table. */
  readonly shared = [0, 0];
  /** Of books: the enterprises for which both speak. */
  readonly owners = new Set<number>();
  equal = 0;
  renumbered = 0;
  /** What is found once the relation is known: the places of the entries with a counterpart, and those that differ. */
  readonly paired: number[][] = [[], []];
  readonly changes: Sides[] = [];

  constructor(
    readonly tables: readonly number[],
    private readonly sizes: readonly number[],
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

  count(sides: Sides): void {
    if (this.isOfBooks) this.owners.add(sides[0][0].owner);
    sides.forEach(
      (entries, side) =>
        (this.shared[side] += entries.filter(({ amount, isEnded }) => amount > 0 && !isEnded).length),
    );
  }

  private get shares(): number[] {
    return this.shared.map(
      (count, side) => (count + (this.isRenumbered ? this.renumbered : 0)) / Math.max(1, this.sizes[side]),
    );
  }
}

/** A pair may be in thousands of tables, and each is compared only with the likeliest of those before it. */
const MOST_COMPARED = 8;

export class Relations {
  private readonly byTables = new Map<number, Relation>();
  private sizes: Map<number, number> | null = null;
  private versions: Map<number, Relation[]> | null = null;
  private overlapping: Map<number, Relation[]> | null = null;

  constructor(
    private readonly list: EntryList,
    readonly isComparable: Comparable,
    private readonly onShared: (sides: Sides) => void,
  ) {}

  get all(): Relation[] {
    return [...this.byTables.values()];
  }

  between({ table: earlier, isFromBooks }: Entry, { table: later }: Entry): Relation {
    const sizes = (): number[] => [earlier, later].map((table) => this.sizeOf(table));
    const relation =
      this.byTables.get(pairKey(earlier, later)) ?? new Relation([earlier, later], sizes(), isFromBooks);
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

  /** The other versions of the books that an entry is in, if they are that owner's too. Asked only after the survey. */
  versionsOf({ table, owner }: Entry): Relation[] {
    if (!this.versions) {
      this.versions = new Map();
      for (const relation of this.all)
        for (const each of relation.isOfBooks && relation.areVersions ? relation.tables : [])
          addTo(this.versions, each, relation);
    }
    return (this.versions.get(table) ?? []).filter(({ owners }) => owners.has(owner));
  }

  /** Counts what the tables have in common in the debts of one enterprise to another. Returns whether they share an invoice. */
  survey(entries: readonly Entry[]): boolean {
    let sharesInvoices = false;
    for (const tables of tablesByRole(entries).filter(({ length }) => length > 1)) {
      const shared = sharedInvoices(tables, this.isComparable);
      sharesInvoices ||= shared.length > 0;
      for (const { known, later } of shared)
        for (const own of bySource(known).slice(-MOST_COMPARED)) this.count([own, later]);
      const unshared = unsharedAmong(shared);
      for (const [earlier, later] of this.likelyTwins(tables)) {
        const likeness = likenessOf(unshared(earlier, later[0].table), unshared(later, earlier[0].table));
        const { equal, renumbered, changed } = likeness;
        const found = [...equal, ...(earlier[0].isFromBooks && changed[0].length > 0 ? [changed] : [])];
        if (found.length + renumbered.length === 0) continue;
        const relation = this.between(earlier[0], later[0]);
        for (const sides of found) this.count(sides);
        relation.equal += equal.length;
        relation.renumbered += renumbered.length;
      }
    }
    return sharesInvoices;
  }

  private count(sides: Sides): void {
    this.between(sides[0][0], sides[1][0]).count(sides);
    this.onShared(sides);
  }

  private sizeOf(table: number): number {
    if (!this.sizes) {
      const sizes = (this.sizes = new Map<number, number>());
      this.list.table.forEach((each, index) =>
        sizes.set(each, (sizes.get(each) ?? 0) + Number(this.list.isOpen(index))),
      );
    }
    return this.sizes.get(table) ?? 0;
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
