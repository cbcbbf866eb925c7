// Debts with other values, or with more rows. The columns that do not change are shared, not copied.

import {
  ARRAY_TYPES,
  buildTable,
  type ColumnValues,
  type NumberArray,
  type RowOf,
  type TextColumn,
} from "./columns";
import { type CarriedColumn, DEBT_COLUMNS, type Debts } from "./debts";
import { joinNumbers } from "./grouping";

export type DebtChange = Partial<RowOf<typeof DEBT_COLUMNS>>;

export function withChanges(debts: Debts, changes: ReadonlyMap<number, DebtChange>): Debts {
  if (changes.size === 0) return debts;
  const changed = new Set([...changes.values()].flatMap((change) => Object.keys(change)));
  const columns = buildTable(DEBT_COLUMNS, debts.count, (name, { type, blank }) => {
    const values: ColumnValues | null = debts[name];
    if (!changed.has(name)) return values;
    if (type === "text" || type === "name")
      return {
        at: (row) =>
          (changes.get(row)?.[name] as string | undefined) ?? (values as TextColumn | null)?.at(row) ?? "",
      };
    const copy =
      (values as NumberArray | null)?.slice() ?? new ARRAY_TYPES[type](debts.count).fill(Number(blank));
    for (const [row, change] of changes) copy[row] = (change[name] as number | undefined) ?? copy[row];
    return copy;
  });
  // What was written for a detail no longer holds, and a blank gives way to its value.
  const carried = debts.carried.map((column) => {
    const { detail, values } = column;
    if (!detail || !changed.has(detail)) return column;
    return {
      ...column,
      values: { at: (row: number) => (changes.get(row)?.[detail] === undefined ? values.at(row) : "") },
    };
  });
  return { ...columns, carried };
}

/** The rows of `more` after those of `debts`. Carried columns are joined by their headers. */
export function withMoreDebts(debts: Debts, more: Debts): Debts {
  if (more.count === 0) return debts;
  const text = (first?: TextColumn | null, second?: TextColumn | null): TextColumn =>
    debts.count === 0 && second
      ? second
      : { at: (row) => (row < debts.count ? first?.at(row) : second?.at(row - debts.count)) ?? "" };
  const columns = buildTable(DEBT_COLUMNS, debts.count + more.count, (name, { type, blank }) => {
    if (!debts[name] && !more[name]) return null;
    if (type === "text" || type === "name")
      return text(debts[name] as TextColumn | null, more[name] as TextColumn | null);
    const Type: new (length: number) => NumberArray = ARRAY_TYPES[type];
    const parts = [debts, more].map(
      (part) => (part[name] as NumberArray | null) ?? new Type(part.count).fill(Number(blank)),
    );
    return joinNumbers(Type, parts);
  });
  // A table may have two columns with one header.
  const twinOf = (column: CarriedColumn, among: Debts): CarriedColumn | undefined => {
    const alike = ({ carried }: Debts): CarriedColumn[] =>
      carried.filter(({ header }) => header === column.header);
    return alike(among).at(alike(among === more ? debts : more).indexOf(column));
  };
  const carried = [
    ...debts.carried.map((column) => ({
      ...column,
      values: text(column.values, twinOf(column, more)?.values),
    })),
    ...more.carried.flatMap((column) =>
      twinOf(column, debts) ? [] : { ...column, values: text(null, column.values) },
    ),
  ];
  return { ...columns, carried };
}
