import { unitsOf } from "../analysis/whatIf/applyEdits";
import type { StatedDebt } from "../import/corrections";
import { SET_OFF_HEADER } from "../import/ownFiles";
import { parseIsoDate } from "../ledger/dates";
import { rowsWhere } from "../ledger/grouping";
import { atRows } from "./cells";
import { type PlacedColumn, type TableContents, type TableDeclaration, verbatim } from "./declaration";
import { currencyColumn, dayCells, money, partyColumns, taxIdColumns } from "./ledgerColumns";
import { type SettledPart, settledParts } from "./remainingDebts";
import { stack } from "./stack";

/** A debt as the files gave it before it was corrected, and its row now, if it still has one. */
export interface CorrectedDebt {
  readonly before: StatedDebt;
  readonly debt: number | null;
  /** Null if the round named none when it was corrected. */
  readonly currency: string | null;
}

/**
 * The debts that a round has settled, wholly or partly, at their amounts before it and with what was set off. It is to know them again. So are
 * those that were corrected, since the next export may well repeat the wrong figure.
 */
export function settledDebts(corrected: readonly CorrectedDebt[]): TableDeclaration {
  return {
    contents(context) {
      const parts = settledParts(context.run, context.carrying?.idPrefix);
      const asCorrected = parts.flatMap((part) => {
        const own = corrected.filter(
          ({ currency }) =>
            (currency ?? parts[0].ledger.currency) === part.ledger.currency || parts.length === 1,
        );
        return own.length > 0 ? asInFiles(part, own) : [];
      });
      return stack(context, [...parts.map(asSettled), ...asCorrected]);
    },
  };
}

function asSettled({ ledger, settled: { amount: settled }, ids }: SettledPart): TableContents {
  const { debts } = ledger;
  const rows = rowsWhere(debts.count, (debt) => settled[debt] > 0);
  const parties = {
    debtor: (debt: number) => debts.debtor[debt],
    creditor: (debt: number) => debts.creditor[debt],
  };
  const columns: PlacedColumn[] = [
    { ...ids, file: "id" },
    ...partyColumns(ledger, parties),
    { ...money(ledger, (debt) => debts.amount[debt]), file: "amount" },
    currencyColumn(ledger),
    ...taxIdColumns(ledger, parties),
    { type: "text", values: debts.document ?? [], file: debts.document !== null && verbatim("document") },
    { ...dayCells(debts.date ?? new Int32Array()), file: debts.date !== null && verbatim("date") },
    { ...money(ledger, (debt) => settled[debt]), file: verbatim(SET_OFF_HEADER) },
  ];
  return { rowCount: rows.length, columns: columns.map((column) => atRows(column, rows)) };
}

function asInFiles({ ledger, rows, ids }: SettledPart, corrected: readonly CorrectedDebt[]): TableContents {
  const stated = corrected.map(({ before }) => before);
  const texts = (values: string[], file: PlacedColumn["file"]): PlacedColumn => ({
    type: "text",
    values,
    file,
  });
  return {
    rowCount: stated.length,
    columns: [
      texts(
        corrected.map(({ debt }) => (debt === null ? "" : (ids.values.at(rows.indexOf(debt)) ?? ""))),
        "id",
      ),
      ...(["debtor", "creditor"] as const).flatMap((role) => [
        texts(
          stated.map((debt) => debt[role].name),
          role,
        ),
        texts(
          stated.map((debt) => debt[role].taxId),
          `${role}_id`,
        ),
      ]),
      { ...money(ledger, (row) => unitsOf(stated[row].amount, ledger.decimals)), file: "amount" },
      currencyColumn(ledger),
      texts(
        stated.map(({ document }) => document),
        verbatim("document"),
      ),
      { ...dayCells(Int32Array.from(stated, ({ date }) => parseIsoDate(date))), file: verbatim("date") },
    ],
  };
}
