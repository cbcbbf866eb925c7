import { CURRENT_RULES } from "../import/rules";
import { FIELDS, type Field } from "../import/fields";
import { DEBT_DETAILS, debtId, type CarriedColumn, type DebtDetail } from "../ledger/debts";
import { rowsWhere } from "../ledger/grouping";
import { splitSide } from "../import/values/sides";
import { atRows } from "./cells";
import { fileHeaders, verbatim, type PlacedColumn, type ResultTable } from "./declaration";
import { ledgerIn, ledgerPlanIn, type FinishedRun } from "./finishedRun";
import {
  carriedColumns,
  detailCells,
  FURTHER_DETAILS,
  money,
  partyColumns,
  taxIdColumns,
} from "./ledgerColumns";
import type { ByRow } from "./table";
import { HEAD_ROWS } from "../import/grid";
import { isFigure } from "../import/values/numberParser";

const NO_NEW_DEBTS = { count: 0, debtor: [], creditor: [], amount: [] };

/**
 * All that is still owed, as the next round's table of debts. First comes what is left of each loaded debt, even
 * one that took no part in this round. Then come the debts that a redistribution made.
 */
export const remainingDebts: ResultTable<"remaining-debts"> = {
  name: "remaining-debts",
  models: (model) => model !== "circulation",
  onRequest: true,
  contents({ run }) {
    const ledger = ledgerIn(run.loaded);
    const { debts, scale, currency } = ledger;
    const plan = ledgerPlanIn(run);
    const settled = settledOfLoaded(run);
    const old = rowsWhere(debts.count, (debt) => settled[debt] < debts.amount[debt]);
    const made = plan.kind === "redistribution" ? plan : NO_NEW_DEBTS;
    const party =
      (role: "debtor" | "creditor"): ByRow =>
      (row) =>
        row < old.length ? debts[role][old[row]] : made[role][row - old.length];
    const parties = { debtor: party("debtor"), creditor: party("creditor") };
    const owed: ByRow = (row) =>
      row < old.length ? debts.amount[old[row]] - settled[old[row]] : made.amount[row - old.length];
    const ofOldDebts = (column: PlacedColumn): PlacedColumn => atRows(column, old);

    const detail = (name: DebtDetail): PlacedColumn[] =>
      detailCells(ledger, name).flatMap((cells) => {
        const file = verbatim(name);
        if (cells.type === "text" || DEBT_DETAILS[name].type !== "money")
          return ofOldDebts({ ...cells, file });
        // An amount is a part of its debt, so what was settled comes off it.
        const left: ByRow = (debt) => Math.max(Number(cells.at(debt)) - settled[debt], 0);
        return old.some((debt) => left(debt) > 0) ? ofOldDebts({ ...cells, at: left, file }) : [];
      });

    const first: PlacedColumn[] = [
      ofOldDebts({ type: "text", values: { at: (debt) => debtId(debts, debt) }, file: "id" }),
      ...partyColumns(ledger, parties),
      { ...money(ledger, owed), file: scale ? verbatim(`amount (${scale})`) : "amount" },
      { type: "label", labels: [currency ?? ""], at: () => 0, file: !!currency && verbatim("currency") },
      ...detail("weight"),
      ...detail("minimum"),
      ...taxIdColumns(ledger, parties),
    ];
    const last = FURTHER_DETAILS.flatMap(detail);
    const ours = fileHeaders([...first, ...last]);
    const carried = carriedColumns(ledger, (column) => wouldPassForField(column, old, ours)).map(ofOldDebts);
    return { rowCount: old.length + made.count, columns: [...first, ...carried, ...last] };
  },
};

/** By loaded debt. A redistribution ends every debt that took part. */
function settledOfLoaded(run: FinishedRun): Float64Array {
  const { debts } = ledgerIn(run);
  const plan = ledgerPlanIn(run);
  const settled = plan.kind === "settlement" ? plan.settled : debts.amount;
  if (!debts.original) return settled;
  const spread = new Float64Array(ledgerIn(run.loaded).debts.count);
  debts.original.forEach((row, debt) => (spread[row] = settled[debt]));
  return spread;
}

/**
 * Whether the reader would mistake a carried column for a field of the debt, because no column of ours takes
 * precedence.
 */
function wouldPassForField(
  { header, values }: CarriedColumn,
  rows: Int32Array,
  ourHeaders: readonly string[],
): boolean {
  const ours = ourHeaders.flatMap((our) => CURRENT_RULES.meaningsOf(our));
  const fields: readonly Field[] = FIELDS.debts;
  return CURRENT_RULES.meaningsOf(header).some(
    ({ field, rank }) =>
      fields.includes(field) &&
      !ours.some((our) => our.field === field && our.rank > rank) &&
      // Of several amounts, the reader passes over those that hold no number.
      (field !== "amount" ||
        rows
          .subarray(0, HEAD_ROWS)
          .some((row) => isFigure(splitSide(values.at(row))?.figure ?? values.at(row)))),
  );
}
