import { CURRENT_RULES } from "../import/rules";
import { FIELDS, type Field } from "../import/tables";
import { debtId } from "../ledger/debts";
import { rowsWhere } from "../ledger/grouping";
import { formatTrimmed, RATE_DECIMALS, RATE_ONE } from "../ledger/money";
import type { LedgerRound } from "./finishedRound";
import { carriedColumns, moneyColumn, withParties, type ByRow } from "./ledgerColumns";
import { numberColumn, textColumn, type Column, type Table } from "./table";

const NO_NEW_DEBTS = { count: 0, debtor: [], creditor: [], amount: [] };

/**
 * All that is still owed, as the next round's table of debts: what is left of each loaded debt, those left out
 * of this round among them, and then the debts that a redistribution made.
 */
export function remainingDebts(round: LedgerRound): Table {
  const { loaded: ledger, plan } = round;
  const { debts, scale, currency } = ledger;
  const settled = settledOfLoaded(round);
  const old = rowsWhere(debts.count, (debt) => settled[debt] < debts.amount[debt]);
  const made = plan.kind === "redistribution" ? plan : NO_NEW_DEBTS;
  const either =
    <T>(ofOld: (debt: number) => T, ofNew: (row: number) => T) =>
    (row: number): T =>
      row < old.length ? ofOld(old[row]) : ofNew(row - old.length);
  const oldOnly = (column: Column): Column => ({ ...column, cell: either(column.cell, () => "") });
  const party = (role: "debtor" | "creditor"): ByRow =>
    either(
      (debt) => debts[role][debt],
      (row) => made[role][row],
    );

  const left = either(
    (debt) => debts.amount[debt] - settled[debt],
    (row) => made.amount[row],
  );
  const weight = (debt: number): string => formatTrimmed(debts.weight?.[debt] ?? RATE_ONE, RATE_DECIMALS);
  const stillDue = (debt: number): number => Math.max((debts.minimum?.[debt] ?? 0) - settled[debt], 0);
  const own = [
    oldOnly(textColumn("id", (debt) => debtId(debts, debt))),
    ...withParties(ledger, { debtor: party("debtor"), creditor: party("creditor") }, [
      moneyColumn(ledger, scale ? `amount (${scale})` : "amount", left),
      ...(currency ? [textColumn("currency", () => currency)] : []),
      ...(debts.weight ? [oldOnly(numberColumn("weight", weight))] : []),
      ...(old.some((debt) => stillDue(debt) > 0) ? [oldOnly(moneyColumn(ledger, "minimum", stillDue))] : []),
    ]),
  ];
  const carried = carriedColumns(debts, (header) => wouldPassForField(header, own)).map(oldOnly);
  return { name: "remaining-debts", rowCount: old.length + made.count, columns: [...own, ...carried] };
}

/** A redistribution ends every debt that took part. */
function settledOfLoaded({ loaded, ledger, plan }: LedgerRound): Float64Array {
  const settled = plan.kind === "settlement" ? plan.settled : ledger.debts.amount;
  if (!ledger.debts.original) return settled;
  const spread = new Float64Array(loaded.debts.count);
  ledger.debts.original.forEach((row, debt) => (spread[row] = settled[debt]));
  return spread;
}

/** Whether the reader would take a carried column for a field of the debt, because none of ours outranks it. */
function wouldPassForField(header: string, own: readonly Column[]): boolean {
  const ours = own.flatMap((column) => CURRENT_RULES.meaningsOf(column.header));
  const fields: readonly Field[] = FIELDS.debts;
  return CURRENT_RULES.meaningsOf(header).some(
    ({ field, rank }) =>
      fields.includes(field) && !ours.some((our) => our.field === field && our.rank > rank),
  );
}
