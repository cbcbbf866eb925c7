import { isDescriptive, isQualifier, type FieldColumns } from "../fields";
import { headerKey } from "./headers";
import type { TableLayout } from "./layout";
import { present } from "./roles";

const ROW_NUMBER = /^(no|nr|n|#|№)( ?п ?п)?$/;

/** What a result file adds to a debt. Read back as debts, it would otherwise get these columns twice. */
const RESULT_HEADERS = ["set off", "remainder"];

/** The columns that say who owes whom how much, as opposed to those that only describe a row. */
export function essentialColumns(columns: FieldColumns): number[] {
  return Object.entries(columns).flatMap(([field, column]) => (isDescriptive(field) ? [] : column));
}

/** The columns that hold no field, or a qualifier. Tables of debts and of enterprises carry the visible ones with a header through to the results. */
export function spareColumns({ kind, headers, columns, grid }: TableLayout): {
  carried: number[];
  ignored: number[];
} {
  const used = Object.entries(columns).flatMap(([field, column]) => (isQualifier(field) ? [] : column));
  const spare =
    kind === "matrix"
      ? []
      : [...headers.keys()].filter((column) => headers[column] && !used.includes(column));
  const isCarried = (column: number): boolean =>
    (kind === "debts" || kind === "enterprises") &&
    !grid.hiddenColumns?.has(column) &&
    !RESULT_HEADERS.includes(headerKey(headers[column]));
  return { carried: spare.filter(isCarried), ignored: spare.filter((column) => !isCarried(column)) };
}

/** Of a table of enterprises. A location is an attribute too, and a row's number is none. */
export function attributeColumns(layout: TableLayout): number[] {
  const { columns, headers } = layout;
  return [...spareColumns(layout).carried, ...present(columns.location)]
    .filter((column) => headerKey(headers[column]) !== "" && !ROW_NUMBER.test(headerKey(headers[column])))
    .sort((a, b) => a - b);
}
