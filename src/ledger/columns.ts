/*
 * A table is held as columns: row `i` is element `i` of each. A schema declares those columns once. The table's
 * type follows from it, and so does all code that treats columns alike: copying, filtering, saving and comparing.
 */
import { gather } from "./grouping";

/** Text by row. A plain array of strings is one; large tables pack theirs. */
export interface TextColumn {
  at(row: number): string | undefined;
}

/** How each type of column that holds numbers is held. See money.ts for the units. */
export const ARRAY_TYPES = {
  money: Float64Array,
  /** In units of the row's own currency. */
  ownMoney: Float64Array,
  price: Float64Array,
  rate: Float64Array,
  /** See quantities.ts. */
  quantity: Float64Array,
  flag: Uint8Array,
  /** See dates.ts. */
  date: Int32Array,
  /** Indexes into the ledger's enterprises, goods, locations and currencies of debts. */
  enterprise: Int32Array,
  good: Int32Array,
  location: Int32Array,
  currency: Int32Array,
  /** Gives a row's position in the input, not its content. */
  position: Int32Array,
} as const;

export type NumberArray = Float64Array | Int32Array | Uint8Array;

type Holders = Record<"money" | "ownMoney" | "price" | "rate" | "quantity", Float64Array> &
  Record<"date" | "enterprise" | "good" | "location" | "currency" | "position", Int32Array> & {
    flag: Uint8Array;
    text: TextColumn;
    /** Text that is searched often, and so is not packed. */
    name: readonly string[];
  };

export interface ColumnSpec {
  readonly type: keyof Holders;
  /** Makes the column optional: it is null while every row holds this value. */
  readonly blank?: number | "";
  /** A value outside the type's range that has a meaning here, such as Infinity for "no limit". */
  readonly special?: number;
}

/** Saved work holds the columns under these names, so a name must never change. */
export type Schema = Readonly<Record<string, ColumnSpec>>;

export type TableOf<Columns extends Schema> = { readonly count: number } & {
  readonly [Name in keyof Columns]:
    | Holders[Columns[Name]["type"]]
    | (Columns[Name] extends { blank: unknown } ? null : never);
};

export type ColumnValues = NumberArray | TextColumn;

export interface DeclaredColumn {
  readonly name: string;
  readonly spec: ColumnSpec;
  readonly values: ColumnValues | null;
}

export function columnsOf(schema: Schema, table: object): DeclaredColumn[] {
  const columns = table as Record<string, ColumnValues | null>;
  return Object.entries(schema).map(([name, spec]) => ({ name, spec, values: columns[name] }));
}

/** Makes a table, column by column. `make` must give what the column's type calls for. */
export function buildTable<Columns extends Schema>(
  schema: Columns,
  count: number,
  make: (name: keyof Columns & string, spec: ColumnSpec) => ColumnValues | null,
): TableOf<Columns> {
  const columns = Object.entries(schema).map(([name, spec]) => [name, make(name, spec)]);
  return { count, ...Object.fromEntries(columns) } as TableOf<Columns>;
}

export function isNumbers(values: ColumnValues): values is NumberArray {
  return ArrayBuffer.isView(values);
}

/** A column's value in one row, whether or not the column is there. */
export function valueAt({ spec, values }: DeclaredColumn, row: number): number | string {
  if (!values) return spec.blank ?? "";
  return isNumbers(values) ? values[row] : (values.at(row) ?? "");
}

export type RowOf<Columns extends Schema> = {
  readonly [Name in keyof Columns]: Columns[Name]["type"] extends "text" | "name" ? string : number;
};
type OptionalIn<Columns extends Schema> = {
  [Name in keyof Columns]: Columns[Name] extends { blank: unknown } ? Name : never;
}[keyof Columns];

type GivenRow<Columns extends Schema> = Omit<RowOf<Columns>, OptionalIn<Columns>> & Partial<RowOf<Columns>>;

/** A table from an object for each row, which may leave out an optional column. */
export function fromRows<Columns extends Schema>(
  schema: Columns,
  rows: readonly GivenRow<Columns>[],
): TableOf<Columns> {
  return buildTable(schema, rows.length, (name, { type, blank }) => {
    const values = rows.map((row: Partial<RowOf<Columns>>) => row[name] ?? blank);
    if (blank !== undefined && values.every((value) => value === blank)) return null;
    return type === "text" || type === "name"
      ? (values as string[])
      : new ARRAY_TYPES[type](values as number[]);
  });
}

export function pickRows<Columns extends Schema>(
  schema: Columns,
  table: TableOf<Columns>,
  rows: Int32Array,
): TableOf<Columns> {
  return buildTable(schema, rows.length, (name) => {
    const values: ColumnValues | null = table[name];
    return values && (isNumbers(values) ? gather(values, rows) : pickText(values, rows));
  });
}

/** A view, since a copy of a million texts would take long. */
export function pickText(values: TextColumn, rows: Int32Array): TextColumn {
  return { at: (row) => values.at(rows[row]) };
}

/** The table with only what a solver reads. */
export function numbersOnly<Columns extends Schema>(
  schema: Columns,
  table: TableOf<Columns>,
): TableOf<Columns> {
  return buildTable(schema, table.count, (name, spec) => {
    if (spec.type === "name") return [];
    return spec.type === "text" || spec.type === "position" ? null : table[name];
  });
}
