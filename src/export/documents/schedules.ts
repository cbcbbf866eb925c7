import { rowNumbers, rowsWhere } from "../../ledger/grouping";
import { isUseful, type ResultTable } from "../../tables/declaration";
import { deliveries } from "../../tables/deliveries";
import type { LedgerRun } from "../../tables/finishedRun";
import { loans } from "../../tables/loans";
import { newDebts } from "../../tables/newDebts";
import { offsets } from "../../tables/offsets";
import { positions } from "../../tables/positions";
import type { Table } from "../../tables/table";
import type { Letterhead } from "../letterhead";
import type { PrintedColumn } from "./listing";
import { documentTable, printedColumns } from "./printedColumns";

/** A table of the agreement. */
export interface Schedule {
  readonly id: keyof Letterhead["words"]["agreement"]["schedules"];
  /** The result file that holds the same. Null if none does. */
  readonly file: string | null;
  readonly rows: Int32Array;
  readonly columns: readonly PrintedColumn[];
}

/** The agreement's tables that have any rows. The first gives each party's own balance. */
export function schedulesOf(run: LedgerRun, parties: Int32Array, head: Letterhead): Schedule[] {
  const { ledger, plan } = run;
  const schedule = (id: Schedule["id"], declaration: ResultTable, rowsOf = allRows): Schedule => {
    const table = documentTable(declaration, run, head);
    return {
      id,
      file: isUseful(declaration, run) ? `${declaration.name}.csv` : null,
      rows: rowsOf(table),
      columns: printedColumns(table.columns, ledger, head),
    };
  };
  const ofPlan =
    plan.kind === "redistribution"
      ? [schedule("oldDebts", offsets), schedule("newDebts", newDebts)]
      : [
          schedule("debts", offsets, ({ rowCount }) => rowsWhere(rowCount, (debt) => plan.settled[debt] > 0)),
          schedule("loans", loans, borrowers),
          schedule("deliveries", deliveries),
        ];
  return [schedule("parties", positions, () => parties), ...ofPlan].filter(({ rows }) => rows.length > 0);
}

function allRows({ rowCount }: Table): Int32Array {
  return rowNumbers(rowCount);
}

function borrowers({ rowCount, filters }: Table): Int32Array {
  const filter = filters?.find(({ id }) => id === "borrowers");
  if (!filter) throw new Error("The table of loans has no filter for borrowers");
  return rowsWhere(rowCount, filter.keeps);
}
