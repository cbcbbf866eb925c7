import { NO_DAY } from "../../ledger/dates";
import type { Debts } from "../../ledger/debts";
import { groupRows, rowsOf } from "../../ledger/grouping";
import { invoiceNumbers } from "./earlierDebts";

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

type Twins = [kept: Holding, dropped: Holding];

/**
 * Books hold all that a pair owes, so any pair that a register also has is doubled. Two registers may well add up,
 * as last month's remainders and this month's invoices do. They overlap only if most pairs of one of them have the
 * same total in the other, and else in the invoices that both list.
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
      : holding.source === BOOKS || (other.units === holding.units && !areOtherInvoices(holding, other));
  const number = invoiceNumbers(debts);
  const figures = (debt: number): string => `${debts.date?.[debt] ?? NO_DAY} ${debts.amount[debt]}`;
  const isDated = (debt: number): boolean => (debts.date?.[debt] ?? NO_DAY) > 0;
  /** As this month's rent and the last are. A buyer's own number may hide an invoice, but then its date shows it. */
  const areOtherInvoices = (one: Holding, other: Holding): boolean => {
    const marksOf = (debt: number): string[] => [number(debt), ...(isDated(debt) ? [figures(debt)] : [])];
    const known = new Set(one.debts.flatMap(marksOf));
    const all = [...one.debts, ...other.debts];
    // A summary has fewer rows than its details, and a date of its own.
    const areDatedCharges = one.debts.length === other.debts.length && all.every(isDated);
    return (
      (areDatedCharges || all.every((debt) => debts.document?.at(debt) && number(debt))) &&
      !other.debts.flatMap(marksOf).some((mark) => mark !== "" && known.has(mark))
    );
  };
  const isRegister = ({ source }: Holding): boolean => source !== BOOKS && !carried.has(source);
  const invoiceKey = (debt: number): string =>
    number(debt) || isDated(debt) ? `${number(debt)} ${figures(debt)}` : "";

  const pairsIn = new Map<number, number>();
  const twins: Twins[] = [];
  const shared: Twins[] = [];
  for (const holdings of holdingsByPair(debts, enterpriseCount, sourceOf)) {
    holdings.sort((one, other) => detailOf(other) - detailOf(one) || one.source - other.source);
    holdings.forEach((holding, place) => {
      pairsIn.set(holding.source, (pairsIn.get(holding.source) ?? 0) + 1);
      const twin = holdings.slice(0, place).find((other) => repeats(holding, other));
      if (twin) twins.push([twin, holding]);
    });
    if (holdings.length > 1) shared.push(...sharedInvoices(holdings.filter(isRegister), debts, invoiceKey));
  }

  const twinsIn = new Map<number, number>();
  for (const twin of twins)
    for (const { source } of twin) twinsIn.set(source, (twinsIn.get(source) ?? 0) + 1);
  const isMostlyTwins = ({ source }: Holding): boolean =>
    source === BOOKS || 2 * (twinsIn.get(source) ?? 0) > (pairsIn.get(source) ?? 0);
  const whole = twins.filter((twin) => twin.some(isMostlyTwins));
  const gone = new Set(whole.flatMap(([, dropped]) => dropped.debts));
  const found = [...whole, ...shared.filter((twin) => twin.every((part) => !gone.has(part.debts[0])))];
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

/** The debts of each of one pair's holdings that an earlier holding lists too. An empty key matches nothing. */
function sharedInvoices(
  holdings: readonly Holding[],
  { amount }: Debts,
  keyOf: (debt: number) => string,
): Twins[] {
  // Keys take long to make, and only an amount that comes twice needs one.
  const times = new Map<number, number>();
  for (const { debts } of holdings)
    for (const debt of debts) times.set(amount[debt], (times.get(amount[debt]) ?? 0) + 1);
  const known = new Map<string, { debt: number; holding: Holding }[]>();
  return holdings.flatMap((holding) => {
    const twins = new Map<Holding, Twins>();
    const met = new Map<string, number>();
    for (const debt of holding.debts) {
      const key = times.get(amount[debt]) === 1 ? "" : keyOf(debt);
      if (!key) continue;
      // Equal lines of one invoice each need a line of their own to repeat.
      const place = met.get(key) ?? 0;
      met.set(key, place + 1);
      const first = known.get(key)?.at(place);
      if (first) {
        const pair = twins.get(first.holding) ?? [
          { ...first.holding, debts: [] },
          { ...holding, debts: [] },
        ];
        twins.set(first.holding, pair);
        pair[0].debts.push(first.debt);
        pair[1].debts.push(debt);
      } else if (!known.get(key)?.push({ debt, holding })) known.set(key, [{ debt, holding }]);
    }
    return [...twins.values()];
  });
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
