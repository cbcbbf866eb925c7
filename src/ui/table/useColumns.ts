import {
  columnOrderingFeature,
  columnPinningFeature,
  columnResizingFeature,
  columnSizingFeature,
  columnVisibilityFeature,
  createColumnHelper,
  functionalUpdate,
  rowSortingFeature,
  tableFeatures,
  useTable,
  type Column,
  type ColumnSizingState,
  type ColumnVisibilityState,
  type Header,
  type Table,
} from "@tanstack/react-table";
import { useMemo } from "react";
import type { PageColumn, PageRow, Sort } from "../../worker/table/query";
import { holdsSentences, identityCount } from "./columnNeeds";
import { fitColumns, type ColumnNeeds } from "./fitColumns";

/** What the user has done to a table's columns, by their ids. */
export interface ColumnChoices {
  readonly sizing: ColumnSizingState;
  readonly visibility: ColumnVisibilityState;
}

export const AUTOMATIC_COLUMNS: ColumnChoices = { sizing: {}, visibility: {} };

export interface ColumnOptions {
  readonly choices: ColumnChoices;
  readonly onChoices: (choices: ColumnChoices) => void;
  readonly sort?: Sort | null;
  /** Without it, the headers do not sort. */
  readonly onSort?: (sort: Sort | null) => void;
}

const features = tableFeatures({
  columnOrderingFeature,
  columnPinningFeature,
  columnResizingFeature,
  columnSizingFeature,
  columnVisibilityFeature,
  rowSortingFeature,
});
type Features = typeof features;
const helper = createColumnHelper<Features, PageRow>();

export type GridTable = Table<Features, PageRow>;
export type GridHeader = Header<Features, PageRow>;

/** A column that is not hidden. */
export interface ShownColumn {
  readonly column: PageColumn;
  /** Among a row's cells. */
  readonly index: number;
  /** How far the table is scrolled sideways to show it. Null if it is pinned. */
  readonly stop: number | null;
  /** The attributes of each of its cells. */
  readonly marks: {
    readonly "data-type": PageColumn["type"];
    readonly "data-header": string;
    readonly "data-sentences"?: true;
    readonly "data-pinned"?: "last" | "";
    readonly style?: { readonly left: number };
  };
}

/** The worker has the rows, so TanStack Table is given only the columns. */
const NO_ROWS: PageRow[] = [];
/** In pixels. A figure cannot be made narrower than it is. */
const NARROWEST_TEXT = 64;

/** The columns of a table as TanStack Table sorts, sizes, pins and hides them, in `room` pixels that start at `inset`. */
export function useColumns(
  columns: readonly PageColumn[],
  needs: readonly ColumnNeeds[],
  { room, inset }: { room: number; inset: number },
  { choices, onChoices, sort, onSort }: ColumnOptions,
): { table: GridTable; shown: readonly ShownColumn[] } {
  const { definitions, columnPinning, stops } = useMemo(
    () => defineColumns(columns, needs, room, choices),
    [columns, needs, room, choices],
  );
  const sorting = useMemo(() => (sort ? [{ id: sort.column, desc: sort.descending }] : []), [sort]);
  const table: GridTable = useTable({
    features,
    columns: definitions,
    data: NO_ROWS,
    manualSorting: true,
    enableSorting: onSort !== undefined,
    enableMultiSort: false,
    columnResizeMode: "onChange",
    state: { sorting, columnPinning, columnSizing: choices.sizing, columnVisibility: choices.visibility },
    onSortingChange: (update) => {
      const next = functionalUpdate(update, sorting).at(0);
      onSort?.(next ? { column: next.id, descending: next.desc } : null);
    },
    onColumnVisibilityChange: (update) =>
      onChoices({ ...choices, visibility: functionalUpdate(update, choices.visibility) }),
    onColumnSizingChange: (update) =>
      onChoices({ ...choices, sizing: withEarlierSizes(table, functionalUpdate(update, choices.sizing)) }),
  });
  const visible = table.getVisibleLeafColumns();
  // The same list while nothing changes, so that the rows are not drawn again.
  const shown = useMemo(
    () => visible.map((each, i) => shownColumn(each, columns, needs, stops[i], inset)),
    [visible, columns, needs, stops, inset],
  );
  return { table, shown };
}

function defineColumns(
  columns: readonly PageColumn[],
  needs: readonly ColumnNeeds[],
  room: number,
  { sizing, visibility }: ColumnChoices,
): {
  definitions: ReturnType<typeof helper.columns>;
  columnPinning: { start: string[]; end: string[] };
  stops: readonly number[];
} {
  const identity = identityCount(columns);
  const all = columns.map(({ id, type, header }, i) => {
    const { kind, least } = needs[i];
    const minSize = kind === "figure" ? least : Math.min(least, NARROWEST_TEXT);
    const chosen = id in sizing ? Math.max(minSize, sizing[id]) : undefined;
    return { id, type, header, minSize, needs: { ...needs[i], chosen } };
  });
  const visible = all.filter(({ id }) => !(id in visibility) || visibility[id]);
  const { widths, pinnedCount, stops } = fitColumns(
    visible.map((column) => column.needs),
    identity,
    room,
  );
  return {
    definitions: helper.columns(
      all.map((column, i) =>
        helper.accessor((row): unknown => row.cells[i], {
          id: column.id,
          header: column.header,
          size: widths[visible.indexOf(column)],
          minSize: column.minSize,
          enableHiding: i >= identity,
          sortDescFirst: column.type === "amount" || column.type === "share",
        }),
      ),
    ),
    columnPinning: { start: visible.slice(0, pinnedCount).map(({ id }) => id), end: [] },
    stops,
  };
}

/** The columns before a resized one keep their widths, so that its edge stays under the pointer. */
function withEarlierSizes(table: GridTable, sizing: ColumnSizingState): ColumnSizingState {
  const visible = table.getVisibleLeafColumns();
  const earlier = visible.slice(
    0,
    Math.max(
      0,
      visible.findLastIndex(({ id }) => id in sizing),
    ),
  );
  return { ...Object.fromEntries(earlier.map((column) => [column.id, column.getSize()])), ...sizing };
}

function shownColumn(
  model: Column<Features, PageRow>,
  columns: readonly PageColumn[],
  needs: readonly ColumnNeeds[],
  stop: number,
  inset: number,
): ShownColumn {
  const index = columns.findIndex(({ id }) => id === model.id);
  const column = columns[index];
  const marks = {
    "data-type": column.type,
    "data-header": column.header,
    "data-sentences": holdsSentences(needs[index]) || undefined,
  };
  if (!model.getIsPinned()) return { column, index, stop, marks };
  return {
    column,
    index,
    stop: null,
    marks: {
      ...marks,
      "data-pinned": model.getIsLastColumn("start") ? "last" : "",
      style: { left: inset + model.getStart("start") },
    },
  };
}
