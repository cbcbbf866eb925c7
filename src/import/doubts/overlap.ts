import type { Debts } from "../../ledger/debts";
import { groupRows, rowsOf } from "../../ledger/grouping";

/** Debts that may be counted twice, because two sources both hold their pair of a debtor and a creditor. */
export interface Overlap {
  /** The debts of the less detailed source. */
  readonly doubled: readonly number[];
  /** For each pair, the debts of the source that is kept and of the one that is dropped. */
  readonly twins: readonly (readonly (readonly number[])[])[];
  /** By their places among the tables. */
  readonly kept: ReadonlySet<number>;
  readonly dropped: ReadonlySet<number>;
}

/** All books together are one source, since they have been reconciled with each other. */
const BOOKS = -1;

/** What one source holds of one pair. */
interface Holding {
  readonly source: number;
  readonly debts: number[];
  units: number;
}

/**
 * Books hold all that a pair owes, so any pair that a register also has is doubled. Two registers may well add up,
 * as last month's remainders and this month's invoices do. They overlap only if most pairs of one of them have the
 * same total in the other.
 *
 * Carried debts are matched with new ones invoice by invoice (earlierDebts.ts). Where that cannot be done with books,
 * it is the books that are kept, since they also hold what is new.
 */
export function findOverlap(
  debts: Debts,
  enterpriseCount: number,
  books: ReadonlySet<number>,
  carried: ReadonlySet<number>,
): Overlap | null {
  const { sourceTable } = debts;
  if (!sourceTable) return null;
  const sourceOf = (debt: number): number => (books.has(sourceTable[debt]) ? BOOKS : sourceTable[debt]);
  const rowsIn = new Map<number, number>();
  for (let debt = 0; debt < debts.count; debt++)
    rowsIn.set(sourceOf(debt), (rowsIn.get(sourceOf(debt)) ?? 0) + 1);
  if (rowsIn.size < 2) return null;
  const detailOf = ({ source }: Holding): number =>
    source === BOOKS ? 0 : carried.has(source) ? -1 : (rowsIn.get(source) ?? 0);
  const hasDocuments = (holding: Holding): boolean => holding.debts.some((debt) => debts.document?.at(debt));
  const repeats = (holding: Holding, other: Holding): boolean =>
    carried.has(holding.source)
      ? other.source === BOOKS && !(hasDocuments(holding) && hasDocuments(other))
      : holding.source === BOOKS || other.units === holding.units;

  const pairsIn = new Map<number, number>();
  const twins: [kept: Holding, dropped: Holding][] = [];
  for (const holdings of holdingsByPair(debts, enterpriseCount, sourceOf)) {
    holdings.sort((one, other) => detailOf(other) - detailOf(one) || one.source - other.source);
    holdings.forEach((holding, place) => {
      pairsIn.set(holding.source, (pairsIn.get(holding.source) ?? 0) + 1);
      const twin = holdings.slice(0, place).find((other) => repeats(holding, other));
      if (twin) twins.push([twin, holding]);
    });
  }

  const twinsIn = new Map<number, number>();
  for (const twin of twins)
    for (const { source } of twin) twinsIn.set(source, (twinsIn.get(source) ?? 0) + 1);
  const isMostlyTwins = ({ source }: Holding): boolean =>
    source === BOOKS || 2 * (twinsIn.get(source) ?? 0) > (pairsIn.get(source) ?? 0);
  const found = twins.filter((twin) => twin.some(isMostlyTwins));
  if (found.length === 0) return null;
  const [kept, doubled] = [0, 1].map((side) => found.flatMap((twin) => twin[side].debts));
  const tablesOf = (rows: number[]): Set<number> => new Set(rows.map((debt) => sourceTable[debt]));
  return {
    doubled,
    twins: found.map((twin) => twin.map((holding) => holding.debts)),
    kept: tablesOf(kept),
    dropped: tablesOf(doubled),
  };
}

function* holdingsByPair(
  debts: Debts,
  enterpriseCount: number,
  sourceOf: (debt: number) => number,
): Generator<Holding[]> {
  const byDebtor = groupRows(debts.debtor, enterpriseCount, groupRows(debts.creditor, enterpriseCount).rows);
  for (let debtor = 0; debtor < enterpriseCount; debtor++) {
    const own = rowsOf(byDebtor, debtor);
    let holdings: Holding[] = [];
    for (let at = 0; at < own.length; at++) {
      const debt = own[at];
      const source = sourceOf(debt);
      let holding = holdings.find((each) => each.source === source);
      if (!holding) holdings.push((holding = { source, debts: [], units: 0 }));
      holding.debts.push(debt);
      holding.units += debts.amount[debt];
      if (at + 1 < own.length && debts.creditor[own[at + 1]] === debts.creditor[debt]) continue;
      yield holdings;
      holdings = [];
    }
  }
}
