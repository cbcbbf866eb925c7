// Each currency is reconciled by itself. Only then do those with an exchange rate join the round, at their value.
import { withMoreDebts } from "../../ledger/changeDebts";
import { columnsOf, type RowOf, valueAt } from "../../ledger/columns";
import { type Debts, pickDebts } from "../../ledger/debts";
import { converter, type ExchangeRate, PARITY } from "../../ledger/exchangeRate";
import { gather, placesIn, rowNumbers, rowsWhere } from "../../ledger/grouping";
import type { DebtCurrency, Ledger } from "../../ledger/ledger";
import { MATCH_COLUMNS, type Matches } from "../../ledger/matches";
import { formatUnits, MAX_UNITS, sumUnits } from "../../ledger/money";
import { ReadError } from "../problems";
import { matchesOf } from "./books";
import { inMinorUnits } from "./wholeCoins";

/** The ledger of one currency that has a rate. */
export interface Guest {
  readonly ledger: Ledger;
  readonly rate: ExchangeRate;
  /** For each of its enterprises, the number in the round's ledger. */
  readonly enterprises: Int32Array;
}

export interface Converted {
  readonly ledger: Ledger;
  /** For the round's own debts and then for each guest's: the row of each in `ledger`, or -1 if it is worth nothing. */
  readonly rows: readonly Int32Array[];
}

/** A debt whose value rounds to zero stays among the other currencies, and so is carried forward. */
export function withGuests(own: Ledger, guests: readonly Guest[]): Converted {
  const host = inMinorUnits(own);
  const parts = guests.map((guest, i) => valued(guest, i + 1, host.decimals));
  const joined = parts.reduce((debts, part) => withMoreDebts(debts, part.debts), host.debts);
  if (sumUnits(joined.amount) > MAX_UNITS)
    throw new ReadError({ code: "totalTooLarge", limit: formatUnits(MAX_UNITS, host.decimals) });

  const order = inFileOrder(joined);
  const places = placesIn(order);
  let first = host.debts.count;
  const rows = parts.map(({ count, kept }) => {
    const rowOf = new Int32Array(count).fill(-1);
    for (const debt of kept) rowOf[debt] = places[first++];
    return rowOf;
  });
  const ledger: Ledger = {
    ...host,
    debts: { ...pickDebts(joined, order), original: null },
    matches: host.matches && joinMatches([host.matches, ...parts.flatMap(({ matches }) => matches ?? [])]),
    debtCurrencies: [
      { currency: host.currency ?? "", ...PARITY, decimals: host.decimals },
      ...parts.map(({ currency }) => currency),
    ],
    otherCurrencies: [...host.otherCurrencies, ...parts.flatMap(({ worthless }) => worthless ?? [])],
  };
  return { ledger, rows: [places.slice(0, host.debts.count), ...rows] };
}

interface Valued {
  readonly currency: DebtCurrency;
  readonly count: number;
  /** The rows that are worth something, and those debts in the settlement currency. */
  readonly kept: Int32Array;
  readonly debts: Debts;
  readonly matches: Matches | null;
  readonly worthless: Ledger | null;
}

function valued({ rate, enterprises, ...guest }: Guest, place: number, decimals: number): Valued {
  const ledger = inMinorUnits(guest.ledger);
  const convert = converter(rate, ledger.decimals, decimals);
  const valueOf = (units: number): number => Number(convert(units));
  const { count } = ledger.debts;
  const values = ledger.debts.amount.map(valueOf);
  const kept = rowsWhere(count, (debt) => values[debt] > 0);
  const own = kept.length < count ? pickDebts(ledger.debts, kept) : ledger.debts;
  const amount = gather(values, kept);
  const inRound = <Rows extends Pick<Debts, "count" | "debtor" | "creditor">>(rows: Rows): Rows => ({
    ...rows,
    debtor: gather(enterprises, rows.debtor),
    creditor: gather(enterprises, rows.creditor),
    currency: new Int32Array(rows.count).fill(place),
  });
  const rest = rowsWhere(count, (debt) => values[debt] === 0);
  return {
    currency: {
      currency: rate.currency,
      numerator: rate.numerator,
      denominator: rate.denominator,
      decimals: ledger.decimals,
    },
    count,
    kept,
    debts: {
      ...inRound(own),
      amount,
      minimum: own.minimum?.map((units, debt) => leastPart(units, own.amount[debt], amount[debt])) ?? null,
      vat: own.vat?.map(valueOf) ?? null,
      confirmed: own.confirmed?.map(valueOf) ?? null,
      ...{ ownAmount: own.amount, ownMinimum: own.minimum, ownVat: own.vat, ownConfirmed: own.confirmed },
    },
    matches: ledger.matches && inRound(ledger.matches),
    worthless:
      rest.length > 0
        ? { ...ledger, debts: { ...pickDebts(ledger.debts, rest), original: null }, matches: null }
        : null,
  };
}

/** Rounded up, so that the minimum is met in the debt's own currency. */
function leastPart(minimum: number, amount: number, value: number): number {
  return Number((BigInt(minimum) * BigInt(value) + BigInt(amount) - 1n) / BigInt(amount));
}

/** The same order whichever currency the round is settled in. Debts that were added have no line, and come last. */
function inFileOrder({ count, sourceTable, sourceLine }: Debts): Int32Array {
  const keys = Float64Array.from(rowNumbers(count), (debt) =>
    sourceLine?.[debt] ? (sourceTable?.[debt] ?? 0) * 2 ** 31 + sourceLine[debt] : MAX_UNITS,
  );
  return rowNumbers(count).sort((one, other) => keys[one] - keys[other] || one - other);
}

function joinMatches(parts: readonly Matches[]): Matches {
  const rows = parts.flatMap((part) => {
    const columns = columnsOf(MATCH_COLUMNS, part);
    return Array.from(
      rowNumbers(part.count),
      (row) =>
        Object.fromEntries(columns.map((column) => [column.name, valueAt(column, row)])) as RowOf<
          typeof MATCH_COLUMNS
        >,
    );
  });
  return matchesOf(rows);
}
