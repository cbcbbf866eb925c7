// New files may list an invoice again that an earlier round has settled, or has carried into this one.
import { NO_DAY } from "../../ledger/dates";
import { hasRowNumber, type Debts } from "../../ledger/debts";
import { rowsWhere } from "../../ledger/grouping";
import { counterparts } from "../../ledger/identity";
import type { Ledger } from "../../ledger/ledger";
import { formatTrimmed } from "../../ledger/money";
import type { Invoice } from "../rows/invoiceCells";
import { pairKey } from "./claims";
import { areOtherNumbers, numberKey } from "./matchDocuments";
import type { EndedRow } from "../entries/entries";
import { Parties } from "./parties";

/** What earlier rounds have left. */
export interface EarlierRounds {
  /** The tables of carried debts, by their places among the round's tables. */
  readonly carried: ReadonlySet<number>;
  /** The debts that were settled, wholly or partly, at their amounts of that time. */
  readonly settled: Ledger | null;
  /** The rows of this round that are paid, void or zero, and who is who in them. */
  readonly ended: readonly EndedRow[];
  readonly parties: Parties;
}

export interface Repeats {
  /** The debts of the new files that repeat an earlier one. */
  readonly fresh: readonly number[];
  /** The carried debts that they repeat. */
  readonly carried: ReadonlySet<number>;
}

type Details = Pick<Invoice, "document" | "contract" | "date" | "due">;

interface EarlierInvoice extends Details {
  /** What is left of it among the round's debts, if anything. */
  readonly carried: number | undefined;
}

/**
 * A debt with a number repeats an earlier one of its pair with that number, unless their dates differ: numbers start
 * again each year. A debt with no number repeats one with the same date and amount.
 */
export function findRepeats(ledger: Ledger, { carried, settled }: EarlierRounds): Repeats {
  const repeats = { fresh: [] as number[], carried: new Set<number>() };
  if (carried.size === 0 && !settled) return repeats;
  const { debts } = ledger;
  const isCarried = (debt: number): boolean => carried.has(debts.sourceTable?.[debt] ?? 0);
  const pairOf = (debt: number): number => pairKey(debts.debtor[debt], debts.creditor[debt]);
  const fresh = rowsWhere(debts.count, (debt) => !isCarried(debt));
  const freshPairs = new Set(Array.from(fresh, pairOf));

  const known = new Map<string, EarlierInvoice[]>();
  const enter = (from: Ledger, debt: number, pair: number, twin: number | undefined): void => {
    const invoice = { ...invoiceAt(from.debts, debt), carried: twin };
    for (const key of [numberOf(from.debts, debt), digitsOf(from, debt), figuresOf(from, debt)])
      if (key && !known.get(`${pair} ${key}`)?.push(invoice)) known.set(`${pair} ${key}`, [invoice]);
  };
  const carriedById = new Map<string, number>();
  for (const debt of rowsWhere(debts.count, (row) => isCarried(row) && freshPairs.has(pairOf(row)))) {
    enter(ledger, debt, pairOf(debt), debt);
    if (debts.id?.at(debt)) carriedById.set(`${pairOf(debt)} ${debts.id.at(debt) ?? ""}`, debt);
  }
  if (settled) {
    const party = counterparts(settled.enterprises, ledger.enterprises);
    for (let debt = 0; debt < settled.debts.count; debt++) {
      const [debtor, creditor] = [party[settled.debts.debtor[debt]], party[settled.debts.creditor[debt]]];
      const pair = pairKey(debtor, creditor);
      if (Math.min(debtor, creditor) >= 0 && freshPairs.has(pair))
        enter(settled, debt, pair, carriedById.get(`${pair} ${settled.debts.id?.at(debt) ?? ""}`));
    }
  }

  const invoiceNumber = invoiceNumbers(debts);
  for (const debt of fresh) {
    const number = invoiceNumber(debt);
    const keys = number ? [number, digitsOf(ledger, debt)] : [figuresOf(ledger, debt)];
    const alike = keys.map((key) => known.get(`${pairOf(debt)} ${key}`)).find(Boolean) ?? [];
    if (alike.length === 0) continue;
    const own = invoiceAt(debts, debt);
    const fits = (invoice: EarlierInvoice): boolean => mayBeOne(invoice, own);
    // All the lines of an invoice share its number, but equal figures stand for one debt each.
    const found = number ? alike.filter(fits) : takeLast(alike, fits);
    if (found.length > 0) repeats.fresh.push(debt);
    for (const invoice of found) if (invoice.carried !== undefined) repeats.carried.add(invoice.carried);
  }
  return repeats;
}

/**
 * The debts that another table lists as paid or as zero, each with a row that does. A carried debt is known as a
 * repeat is, and any other only by its document. A zero in books is left to their reconciliation.
 */
export function findEnded(
  ledger: Ledger,
  { carried, ended, parties }: EarlierRounds,
  books: ReadonlySet<number>,
): Map<number, EndedRow> {
  const { debts } = ledger;
  const tableOf = (debt: number): number => debts.sourceTable?.[debt] ?? 0;
  const eitherWay = (one: number, other: number): number =>
    pairKey(Math.min(one, other), Math.max(one, other));
  const rows = ended.flatMap((row) => {
    if (carried.has(row.source.tableIndex) || (carried.size === 0 && !row.document)) return [];
    const [one, other] = row.parties.map((party) => parties.lookUp(party));
    return one === undefined || other === undefined ? [] : { row, pair: eitherWay(one, other) };
  });
  const pairs = new Set(rows.map(({ pair }) => pair));
  const known = new Map<string, number[]>();
  for (let debt = 0; rows.length > 0 && debt < debts.count; debt++) {
    const pair = eitherWay(debts.debtor[debt], debts.creditor[debt]);
    const isNamed = Boolean(debts.document?.at(debt));
    if (!pairs.has(pair) || !(isNamed || carried.has(tableOf(debt)))) continue;
    const date = debts.date?.[debt] ?? NO_DAY;
    // What is left of an invoice is less than its face value, so one with no number is known by its date.
    const figures = isNamed ? "" : date > 0 ? `on ${date}` : `of ${debts.amount[debt]}`;
    for (const key of [numberOf(debts, debt), digitsOf(ledger, debt), figures])
      if (key && !known.get(`${pair} ${key}`)?.push(debt)) known.set(`${pair} ${key}`, [debt]);
  }
  const found = new Map<number, EndedRow>();
  for (const { row, pair } of rows) {
    const [number, document] = [numberKey(row.document || row.id), numberKey(row.document)];
    const keys = document
      ? [`#${number}`, `~${document.replace(/\D/g, "")} on ${row.date}`]
      : [`#${number}`, row.date > 0 ? `on ${row.date}` : `of ${row.amount}`];
    for (const debt of keys.flatMap((key) => known.get(`${pair} ${key}`) ?? [])) {
      const isElsewhere =
        carried.has(tableOf(debt)) || (document !== "" && tableOf(debt) !== row.source.tableIndex);
      if (books.has(tableOf(debt)) && row.amount === 0) continue;
      if (isElsewhere && mayBeOne(invoiceAt(debts, debt), { ...row, due: NO_DAY })) found.set(debt, row);
    }
  }
  return found;
}

function takeLast<Item>(items: Item[], fits: (item: Item) => boolean): Item[] {
  const last = items.findLastIndex(fits);
  return last < 0 ? [] : items.splice(last, 1);
}

function invoiceAt({ document, contract, date, due }: Debts, debt: number): Details {
  return {
    document: document?.at(debt) ?? "",
    contract: contract?.at(debt) ?? "",
    date: date?.[debt] ?? NO_DAY,
    due: due?.[debt] ?? NO_DAY,
  };
}

/** For two that have one key. A due date may be put off, so it tells them apart only where they have no numbers. */
function mayBeOne(one: Details, other: Details): boolean {
  if (!mayBeSameDay(one.date, other.date)) return false;
  if (one.document && other.document) return !areOtherNumbers(one.document, other.document);
  const isOtherContract = one.contract && other.contract && areOtherNumbers(one.contract, other.contract);
  return mayBeSameDay(one.due, other.due) && !isOtherContract;
}

function mayBeSameDay(one: number, other: number): boolean {
  return Math.min(one, other) <= 0 || one === other;
}

/** Gives a debt's number as a key. It is empty where the debt has only the number of its row. */
export function invoiceNumbers(debts: Debts): (debt: number) => string {
  const isRowNumber = hasRowNumber(debts);
  return (debt) => (isRowNumber(debt) && !debts.document?.at(debt) ? "" : numberOf(debts, debt));
}

function numberOf({ document, id }: Debts, debt: number): string {
  const key = numberKey(document?.at(debt) || (id?.at(debt) ?? ""));
  return key && `#${key}`;
}

/** One file may write "101" for another's "Invoice No. 101". Digits alone prove less, so a date or an amount must agree. */
function digitsOf({ debts, decimals }: Ledger, debt: number): string {
  const digits = numberKey(debts.document?.at(debt) ?? "").replace(/\D/g, "");
  const date = debts.date?.[debt] ?? NO_DAY;
  return digits && `~${digits} ${date > 0 ? `on ${date}` : formatTrimmed(debts.amount[debt], decimals)}`;
}

function figuresOf({ debts, decimals }: Ledger, debt: number): string {
  return `${debts.date?.[debt] ?? NO_DAY} ${formatTrimmed(debts.amount[debt], decimals)}`;
}
