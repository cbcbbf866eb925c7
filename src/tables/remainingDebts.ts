import { type Debts, hasRowNumber, originalRow } from "../ledger/debts";
import { gather, rowsWhere } from "../ledger/grouping";
import type { Ledger } from "../ledger/ledger";
import { type CurrencyPart, currencyParts, ownPart, ownVatIn } from "../ledger/ownCurrency";
import { borrowedBy, type Loans, type Plan } from "../models/plan";
import { carriedForward, type Settled, type StillOwed } from "./carriedForward";
import { atRows } from "./cells";
import {
  fileHeaders,
  verbatim,
  type PlacedColumn,
  type ResultTable,
  type TableContents,
} from "./declaration";
import type { SolvedRun } from "./run";
import { currencyColumn, idCells, money, partyColumns, taxIdColumns, termCells } from "./ledgerColumns";
import { stack } from "./stack";
import type { ByRow, TextCells } from "./table";

type NewDebts = Pick<Extract<Plan, { kind: "redistribution" }>, "count" | "debtor" | "creditor" | "amount">;

const NO_NEW_DEBTS: NewDebts = {
  count: 0,
  debtor: new Int32Array(),
  creditor: new Int32Array(),
  amount: new Float64Array(),
};

/**
 * All that is still owed, as the next round's table of debts. First comes what is left of each loaded debt, even
 * one that took no part in this round. Then come the loans, or the debts that a redistribution made, and those in
 * other currencies. Each debt is in its own currency.
 */
export const remainingDebts: ResultTable<"remaining-debts"> = {
  name: "remaining-debts",
  onRequest: true,
  contents(context) {
    const { run, carrying: { lender, idPrefix } = {} } = context;
    const loaded = run.loaded.ledger;
    const { plan } = run.outcome;
    const cleared = settledParts(run, idPrefix);
    const outside = loaded.otherCurrencies.map((ledger) => {
      const nothing = new Float64Array(ledger.debts.count);
      const ids = lastingIds(ledger, idPrefix, `${ledger.currency ?? ""}-`);
      return { ledger, settled: { amount: nothing, vat: nothing }, ids };
    });
    const parts = [...cleared, ...outside];
    const all = parts.map(({ ledger: { debts }, settled }) => ({
      debts,
      rows: rowsStillOwed(debts, settled),
    }));
    const [own, ...others] = parts;
    const [ledger, made] =
      plan.kind === "redistribution"
        ? [own.ledger, plan]
        : lender
          ? loansAsDebts(own.ledger, plan.loans, lender)
          : [own.ledger, NO_NEW_DEBTS];
    return stack(context, [
      remainders(ledger, own.settled, made, own.ids, all),
      ...others.map((part) => remainders(part.ledger, part.settled, NO_NEW_DEBTS, part.ids, all)),
    ]);
  },
};

/** The loaded debts of one currency that the round clears, in that currency. */
export interface SettledPart extends CurrencyPart {
  readonly settled: Settled;
  readonly ids: TextCells;
}

/** The settlement currency comes first. */
export function settledParts(run: SolvedRun, idPrefix?: string): SettledPart[] {
  const loaded = run.loaded.ledger;
  const [settled, ids] = [settledOfLoaded(run), lastingIds(loaded, idPrefix)];
  return currencyParts(loaded).map(({ ledger, rows }) =>
    ledger === loaded
      ? { ledger, rows, settled, ids }
      : {
          ledger,
          rows,
          settled: { amount: gather(settled.amount, rows), vat: gather(settled.vat, rows) },
          ids: atRows(ids, rows),
        },
  );
}

function lastingIds(ledger: Ledger, roundPrefix = "", currencyPrefix = ""): TextCells {
  const { values } = idCells(ledger, currencyPrefix);
  const isRowNumber = roundPrefix ? hasRowNumber(ledger.debts) : () => false;
  return {
    type: "text",
    values: { at: (debt) => (isRowNumber(debt) ? roundPrefix : "") + (values.at(debt) ?? "") },
  };
}

/** The ledger gains the lender as its last enterprise, by name alone. */
function loansAsDebts(ledger: Ledger, loans: Loans, lender: string): [Ledger, NewDebts] {
  const { count, key, name, taxId } = ledger.enterprises;
  const enterprises = {
    ...ledger.enterprises,
    key: [...key, lender],
    name: [...name, lender],
    taxId: [...taxId, ""],
  };
  const borrowed = borrowedBy(loans);
  const debtor = rowsWhere(count, (enterprise) => borrowed[enterprise] > 0);
  const made = {
    count: debtor.length,
    debtor,
    creditor: debtor.map(() => count),
    amount: gather(borrowed, debtor),
  };
  return [{ ...ledger, enterprises }, made];
}

function rowsStillOwed({ count, amount }: Debts, settled: Settled): Int32Array {
  return rowsWhere(count, (debt) => settled.amount[debt] < amount[debt]);
}

function remainders(
  ledger: Ledger,
  settled: Settled,
  made: NewDebts,
  ids: TextCells,
  all: readonly StillOwed[],
): TableContents {
  const { debts, scale } = ledger;
  const old = rowsStillOwed(debts, settled);
  const party =
    (role: "debtor" | "creditor"): ByRow =>
    (row) =>
      row < old.length ? debts[role][old[row]] : made[role][row - old.length];
  const parties = { debtor: party("debtor"), creditor: party("creditor") };
  const owed: ByRow = (row) =>
    row < old.length ? debts.amount[old[row]] - settled.amount[old[row]] : made.amount[row - old.length];
  const ofOldDebts = (column: PlacedColumn): PlacedColumn => atRows(column, old);
  const minimum: ByRow = (debt) => Math.max((debts.minimum?.[debt] ?? 0) - settled.amount[debt], 0);

  const first: PlacedColumn[] = [
    ofOldDebts({ ...ids, file: "id" }),
    ...partyColumns(ledger, parties),
    { ...money(ledger, owed), file: scale ? verbatim(`amount (${scale})`) : "amount" },
    currencyColumn(ledger),
    ...termCells(ledger, "weight").map((cells) => ofOldDebts({ ...cells, file: verbatim("weight") })),
    ofOldDebts({
      ...money(ledger, minimum),
      file: old.some((debt) => minimum(debt) > 0) && verbatim("minimum"),
    }),
    ...taxIdColumns(ledger, parties),
  ];
  const details = carriedForward(ledger, settled, fileHeaders(first), all).map(ofOldDebts);
  // What both sides have confirmed is set off first.
  const confirmed: ByRow = (debt) =>
    debts.confirmed?.[debt] || debts.unconfirmed?.[debt]
      ? Math.max(0, (debts.confirmed?.[debt] ?? 0) - settled.amount[debt])
      : NaN;
  const last = ofOldDebts({
    ...money(ledger, confirmed),
    file: old.some((debt) => confirmed(debt) >= 0) && verbatim("confirmed_by_both"),
  });
  return { rowCount: old.length + made.count, columns: [...first, ...details, last] };
}

/** Each in its own currency. A redistribution ends every debt that took part. */
function settledOfLoaded(run: SolvedRun): Settled {
  const { debts } = run.ledger;
  const { plan } = run.outcome;
  const settled = plan.kind === "settlement" ? plan.settled : debts.amount;
  const { count } = run.loaded.ledger.debts;
  const [amount, vat] = [new Float64Array(count), new Float64Array(count)];
  for (let debt = 0; debt < debts.count; debt++) {
    amount[originalRow(debts, debt)] = ownPart(debts, debt, settled[debt]);
    vat[originalRow(debts, debt)] = ownVatIn(debts, debt, settled[debt]);
  }
  return { amount, vat };
}
