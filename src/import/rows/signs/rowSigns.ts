import { holdsVatOnAdvances } from "../../values/accounts";
import { rawText } from "../../grid";
import type { Row } from "../row";
import { repeatSigns } from "./repeatSigns";
import { revisionSigns } from "./revisionSigns";
import type { RowSign } from "./rowSign";
import { sideSigns } from "./sideSigns";
import { splitSigns } from "./splitSigns";
import { StatusCells, statusSigns } from "./statusSigns";

/** In the order in which they are tried. A table that cannot have a sign is not searched for it. */
export function rowSigns(row: Row): RowSign[] {
  const { kind, grid } = row.table.layout;
  const hidden: RowSign[] =
    grid.separator === null ? [{ code: "hidden", column: null, isShown: () => row.style.hidden }] : [];
  if (kind !== "debts" && kind !== "ledger") return hidden;
  const statuses = new StatusCells(row);
  return [
    ...hidden,
    accountSign(row),
    ...revisionSigns(row, statuses),
    ...statusSigns(row, statuses),
    ...sideSigns(row),
    ...splitSigns(row),
    ...repeatSigns(row),
  ];
}

/** The account may be in the title, in a row above, or in a column. */
function accountSign(row: Row): RowSign {
  const { layout, qualifiers } = row.table;
  const { accounts } = layout.title;
  const isWholeTable = accounts.length > 0 && accounts.every(holdsVatOnAdvances);
  const isIn = (column: number): boolean => holdsVatOnAdvances(rawText(row.cells[column]));
  return {
    code: "vatOnAdvances",
    column: null,
    isShown: () => isWholeTable || row.nesting.isVatOnAdvances === true || qualifiers.spare.some(isIn),
  };
}
