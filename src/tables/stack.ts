// Puts the debts of several currencies into one table. Each has its own ledger, with its own names and decimals.
import { byParties } from "./byParties";
import { textReader } from "./cells";
import { tableFor, type PlacedColumn, type TableContents, type TableContext } from "./declaration";
import type { ByRow, Column, ColumnCells, Table } from "./table";

/** The rows of each part in turn. Columns are joined by their ids, and are blank where a part lacks them. */
export function stack(context: TableContext, parts: readonly TableContents[]): TableContents {
  if (parts.length === 1) return parts[0];
  const tables = parts.map((part) => tableFor({ contents: () => part }, context));
  const starts = tables.map((_, i) => tables.slice(0, i).reduce((sum, { rowCount }) => sum + rowCount, 0));
  const across =
    <Value>(readers: readonly (ByRow<Value> | undefined)[], blank: Value): ByRow<Value> =>
    (row) => {
      const part = starts.findLastIndex((start) => start <= row);
      return readers[part]?.(row - starts[part]) ?? blank;
    };

  const byKey = tables.map(columnsByKey);
  const columns = [...new Set(byKey.flatMap((known) => [...known.keys()]))].map((key): PlacedColumn => {
    const pieces = byKey.map((known) => known.get(key));
    const [{ id, header }] = pieces.filter((piece) => piece !== undefined);
    return { ...joined(pieces, across), [context.medium]: { id, header } };
  });
  const filterIds = [...new Set(tables.flatMap(({ filters = [] }) => filters.map(({ id }) => id)))];
  const filters = filterIds.map(
    (id) =>
      [
        id,
        across(
          tables.map(({ filters }) => filters?.find((filter) => filter.id === id)?.keeps),
          false,
        ),
      ] as const,
  );
  const [first] = tables;
  return {
    rowCount: tables.reduce((sum, { rowCount }) => sum + rowCount, 0),
    columns,
    filters: Object.fromEntries(filters),
    concerns: (row, enterprise) =>
      row < first.rowCount &&
      first.columns.some((column) => column.type === "enterprise" && column.at(row) === enterprise),
    shownBy: (shown) => {
      const isShown = byParties(first, shown);
      return (row) => row < first.rowCount && isShown(row);
    },
  };
}

/** An input may have two columns with one header. */
function columnsByKey({ columns }: Table): Map<string, Column> {
  const key = ({ id }: Column, place: number): string =>
    `${columns.slice(0, place).filter((other) => other.id === id).length} ${id}`;
  return new Map(columns.map((column, place) => [key(column, place), column]));
}

type Across = <Value>(readers: readonly (ByRow<Value> | undefined)[], blank: Value) => ByRow<Value>;

function joined(pieces: readonly (Column | undefined)[], across: Across): ColumnCells {
  const present = pieces.filter((piece) => piece !== undefined);
  const [first] = present;
  const written = across(
    pieces.map((piece) => piece?.written),
    "",
  );
  if (present.every((piece) => piece.type === "date"))
    return {
      type: "date",
      written,
      at: across(
        pieces.map((piece) => (piece?.type === "date" ? piece.at : undefined)),
        NaN,
      ),
    };
  if (first.type === "amount" && present.every((piece) => piece.type === "amount")) {
    const decimals = Math.max(...present.map((piece) => piece.decimals));
    const readers = pieces.map((piece) =>
      piece?.type === "amount" ? rescaled(piece.at, decimals - piece.decimals) : undefined,
    );
    return { ...first, written, decimals, keep: first.keep ?? first.decimals, at: across(readers, NaN) };
  }
  const read = across(
    pieces.map((piece) => piece && textReader(piece)),
    "",
  );
  if (first.type !== "term" && first.type !== "badge") return { type: "text", values: { at: read } };
  return { type: first.type, labels: first.labels, at: (row) => first.labels.indexOf(read(row)) };
}

function rescaled(at: ByRow<number | bigint>, moreDecimals: number): ByRow<number | bigint> {
  if (moreDecimals === 0) return at;
  return (row) => (Number.isNaN(at(row)) ? NaN : BigInt(at(row)) * 10n ** BigInt(moreDecimals));
}
