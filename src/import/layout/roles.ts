import { isTotalsLabel } from "../values/labels";
import type { TableLayout } from "./layout";
import { labelColumn } from "./matrixShape";

/** Undefined for a field that the table lacks. */
export type ColumnIndex = number | undefined;

/** What every kind of table has, whatever its fields are called. */
export interface ColumnRoles {
  /** The columns that say whom a row is about. A table that can be read has at least one. */
  readonly keys: readonly number[];
  /** The columns that a totals row would sum. */
  readonly amounts: readonly number[];
}

export function rolesOf(layout: TableLayout): ColumnRoles {
  const at = layout.columns;
  const pair = present(at.debtor ?? at.debtor_id, at.creditor ?? at.creditor_id);
  switch (layout.kind) {
    case "debts":
      return { keys: pair, amounts: present(at.amount) };
    case "limits":
      return { keys: pair, amounts: present(at.limit) };
    case "ledger":
      return {
        keys: present(at.counterparty ?? at.counterparty_id),
        amounts: present(at.receivable, at.payable),
      };
    case "goods":
      return {
        keys: present(at.enterprise ?? at.enterprise_id, at.good),
        amounts: present(at.supply, at.demand, at.quantity),
      };
    case "routes":
      return { keys: present(at.from, at.to), amounts: [] };
    case "enterprises":
      return {
        keys: present(at.enterprise ?? at.name ?? at.enterprise_id),
        amounts: present(at.credit_limit, at.debt_limit, at.pool_limit, at.own_funds),
      };
    case "rates":
      return { keys: present(at.currency), amounts: [] };
    case "matrix":
      return matrixRoles(layout);
  }
}

function matrixRoles({ grid, headers, headerLine }: TableLayout): ColumnRoles {
  const labels = labelColumn(grid.head.filter(({ line }) => line > headerLine));
  // An enterprise named Total may stand anywhere but last, where the sums do.
  const holdsSums = (column: number): boolean =>
    column === headers.length - 1 && isTotalsLabel(headers[column]);
  return {
    keys: [labels],
    amounts: [...headers.keys()].filter((column) => column > labels && !holdsSums(column)),
  };
}

export function present(...columns: ColumnIndex[]): number[] {
  return columns.filter((column) => column !== undefined);
}
