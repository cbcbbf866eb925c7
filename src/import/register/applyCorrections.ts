// The organiser's corrections are about the debts as the page shows them, so they come after all matching.

import { type DebtChange, withChanges, withMoreDebts } from "../../ledger/changeDebts";
import { NO_DAY, parseIsoDate, UNCLEAR_DAY } from "../../ledger/dates";
import type { Debts } from "../../ledger/debts";
import { addTo, pairKey } from "../../ledger/grouping";
import { inProportion, parseUnits } from "../../ledger/money";
import type { StatedDebt } from "../corrections";
import { DebtsBuilder } from "../entries/debtsBuilder";
import { Entry } from "../entries/entry";
import { invoiceAt } from "../entries/entryList";
import type { Invoice } from "../rows/invoiceCells";
import { numberKey } from "../values/documentNumbers";
import { mayShareYear } from "./invoiceIndex";
import type { Register } from "./register";

/** A correction in a ledger's own terms. */
export interface LedgerCorrection {
  readonly index: number;
  readonly before: DebtValues | null;
  readonly after: DebtValues;
}

interface DebtValues extends Pick<Invoice, "document" | "date" | "due"> {
  readonly debtor: number;
  readonly creditor: number;
  readonly amount: number;
  /** Where the files state it: these tell it from equal debts. */
  readonly id?: string;
  readonly line?: number;
}

export interface Corrected {
  readonly debts: Debts;
  /** By correction: the row of its debt, or null if that is struck out. Those that are not applied are absent. */
  readonly rows: ReadonlyMap<number, number | null>;
  /** By how much the total has risen. */
  readonly units: number;
  /** The debts that they add, though the files may have ended those or may list them. */
  readonly doubted: readonly DebtValues[];
}

/** Without those that the ledger cannot hold: in finer units than its own, or between an enterprise and itself. */
export function correctionsOf({ corrections, roster, decimals }: Register): LedgerCorrection[] {
  const valuesOf = ({ amount, document, date, due }: StatedDebt, places: readonly number[]): DebtValues => {
    const parsed = parseUnits(amount, decimals);
    const [debtor, creditor] = places.map((place) => roster.at(place));
    return {
      debtor,
      creditor,
      document,
      amount: parsed?.exact ? Number(parsed.units) : NaN,
      date: parseIsoDate(date),
      due: parseIsoDate(due),
    };
  };
  return corrections.flatMap(({ index, correction: { before, after }, ...places }) => {
    const stated = valuesOf(after, places.after);
    const isSound =
      stated.amount >= 0 &&
      Math.min(stated.debtor, stated.creditor) >= 0 &&
      stated.debtor !== stated.creditor;
    return isSound
      ? {
          index,
          after: stated,
          before: before &&
            places.before && { ...valuesOf(before, places.before), id: before.id, line: before.line },
        }
      : [];
  });
}

export function isCorrectedBy(corrections: readonly LedgerCorrection[]): (entry: Entry) => boolean {
  const dates = new Map<string, number[]>();
  for (const { debtor, creditor, document, date } of corrections.flatMap(({ before, after }) => [
    before ?? after,
    after,
  ]))
    addTo(dates, `${debtor} ${creditor} ${numberKey(document)}`, date);
  return ({ debtor, creditor, number, hasDocument, invoice }) =>
    hasDocument &&
    !!dates.get(`${debtor} ${creditor} ${number}`)?.some((date) => mayShareYear(date, invoice.date));
}

/** The rows that are struck out join `dropped`. Added debts come last. */
export function applyCorrections(
  debts: Debts,
  dropped: Uint8Array,
  corrections: readonly LedgerCorrection[],
  keepsDoubted: boolean,
  coin: number,
): Corrected {
  const byPair = new Map(
    corrections
      .flatMap(({ before, after }) => [before ?? after, after])
      .map(({ debtor, creditor }) => [pairKey(debtor, creditor), [] as number[]]),
  );
  for (let row = 0; byPair.size > 0 && row < debts.count; row++)
    if (!dropped[row]) byPair.get(pairKey(debts.debtor[row], debts.creditor[row]))?.push(row);
  const [changes, rows, added] = [
    new Map<number, DebtChange>(),
    new Map<number, number | null>(),
    new DebtsBuilder(),
  ];
  const find = (debt: DebtValues): number | undefined =>
    findDebt(
      debts,
      (byPair.get(pairKey(debt.debtor, debt.creditor)) ?? []).filter((row) => !changes.has(row)),
      debt,
    );

  const mayBeListed = (debt: DebtValues): boolean =>
    (byPair.get(pairKey(debt.debtor, debt.creditor)) ?? []).some((row) => {
      const { document, date } = invoiceAt(debts, row);
      const hasOtherNumber = numberKey(document) !== "" && numberKey(debt.document) !== "";
      const hasOtherDate = Math.min(date, debt.date) > 0 && date !== debt.date;
      return debts.amount[row] === debt.amount && !hasOtherNumber && !hasOtherDate && !changes.has(row);
    });

  const doubted: DebtValues[] = [];
  let units = 0;
  for (const { index, before, after } of corrections) {
    // The files may have been put right since, or may now list a debt that was added.
    const row =
      (before ? find(before) : undefined) ?? (before || isKnownAgain(after) ? find(after) : undefined);
    if (row !== undefined) {
      changes.set(row, changeTo(after, debts, row, coin));
      dropped[row] = Number(after.amount === 0);
      rows.set(index, after.amount > 0 ? row : null);
      units += after.amount - debts.amount[row];
    } else if (after.amount > 0 && (!before || numberKey(before.document))) {
      if (before ?? mayBeListed(after)) doubted.push(after);
      if (doubted.at(-1) === after && !keepsDoubted) continue;
      rows.set(index, debts.count + addDebt(added, after));
      units += after.amount;
    }
  }
  return { debts: withMoreDebts(withChanges(debts, changes), added.finish()), rows, units, doubted };
}

/** An added debt with no number and no date is never taken for one of the files. */
export function isKnownAgain({ document, date }: DebtValues): boolean {
  return numberKey(document) !== "" || date > 0;
}

/** An invoice is known by its number, whatever its amount has become. Any other debt must be as it was. */
export function findDebt(
  debts: Debts,
  rows: readonly number[],
  { document, date, due, amount, id, line }: DebtValues,
): number | undefined {
  const number = numberKey(document);
  const alike = rows.filter((row) => {
    const own = invoiceAt(debts, row);
    return (
      numberKey(own.document) === number &&
      (number ? mayShareYear(own.date, date) : Math.max(own.date, NO_DAY) === date)
    );
  });
  const equal = alike.filter((row) => debts.amount[row] === amount);
  const isOwn = (row: number): boolean => !!id && debts.id?.at(row) === id;
  const sameDays = equal.filter((row) => {
    const own = invoiceAt(debts, row);
    return Math.max(own.date, NO_DAY) === date && Math.max(own.due, NO_DAY) === due;
  });
  return (
    equal.find(isOwn) ??
    sameDays.find((row) => debts.sourceLine?.[row] === line) ??
    sameDays.at(0) ??
    equal.find((row) => debts.date?.[row] === date) ??
    equal.at(0) ??
    (number ? (alike.find(isOwn) ?? alike.at(0)) : undefined)
  );
}

function changeTo(after: DebtValues, debts: Debts, row: number, coin: number): DebtChange {
  const { debtor, creditor, amount } = after;
  const written = invoiceAt(debts, row);
  const isSamePair = debtor === debts.debtor[row] && creditor === debts.creditor[row];
  const confirmed = isSamePair ? Math.min(amount, debts.confirmed?.[row] ?? 0) : 0;
  const step = written.vat % coin === 0 && amount % coin === 0 ? coin : 1;
  // A date that could not be read stays as it was written, unless another is given.
  const details = (["document", "date", "due"] as const).filter(
    (name) => after[name] !== written[name] && (after[name] || written[name] !== UNCLEAR_DAY),
  );
  return {
    ...{ debtor, creditor, amount, corrected: 1 },
    ...Object.fromEntries(details.map((name) => [name, after[name]])),
    ...(written.vat > 0 && { vat: step * inProportion(written.vat / step, amount, debts.amount[row]) }),
    ...(debts.minimum && { minimum: Math.min(amount, debts.minimum[row]) }),
    ...(debts.confirmed?.[row] && { confirmed, unconfirmed: Number(confirmed < amount) }),
  };
}

function addDebt(debts: DebtsBuilder, { debtor, creditor, amount, ...details }: DebtValues): number {
  const debt = debts.add(debtor, creditor, amount, 0, 0);
  for (const name of ["document", "date", "due"] as const) debts.writerOf(name)(debt, details[name]);
  debts.numbers("corrected").set(debt, 1);
  return debt;
}
