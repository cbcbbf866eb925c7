import {
  createColumnHelper,
  rowSortingFeature,
  tableFeatures,
  useTable,
  type SortingState,
} from "@tanstack/react-table";
import { ArrowDown, ArrowUp, ChevronsUpDown } from "lucide-react";
import { useEffect, useMemo, useRef, type ReactElement, type ReactNode } from "react";
import { Button, VisuallyHidden } from "react-aria-components";
import { useTranslation } from "react-i18next";
import type { PageColumn, PageRow, Sort, TablePage } from "../../worker/table/query";
import { Swatch } from "../kit/Badge";
import { Cell } from "./Cell";
import styles from "./Grid.module.css";
import { MoreColumns } from "./MoreColumns";
import { scrollColumns, useCutColumns } from "./useCutColumns";

/** A `row` is an index into the unsorted, unfiltered table. */
export interface RowOptions {
  /** While `stale`, the row may stand for something else in the worker, and nothing should be done to it. */
  readonly actions?: (row: PageRow, stale: boolean, page: TablePage) => ReactNode;
  /** Makes rows choosable: by a click anywhere, or from the keyboard by their first cell. */
  readonly onChoose?: (row: number) => void;
  readonly chosen?: number | null;
}

interface Props extends RowOptions {
  readonly label: string;
  readonly page: TablePage;
  readonly stale: boolean;
  readonly sort: Sort | null;
  readonly onSort: (sort: Sort | null) => void;
  /** Shown under the table, around the buttons that scroll it sideways. */
  readonly footer: (buttons: ReactNode) => ReactNode;
}

interface CellMarks {
  readonly "data-type": PageColumn["type"];
  readonly "data-header": string;
  readonly "data-cut"?: "start" | "end";
}

const features = tableFeatures({ rowSortingFeature });
const helper = createColumnHelper<typeof features, PageRow>();

const SORT_MARKS = {
  asc: { aria: "ascending", Icon: ArrowUp },
  desc: { aria: "descending", Icon: ArrowDown },
  none: { aria: undefined, Icon: ChevronsUpDown },
} as const;

export function Grid({
  label,
  page,
  stale,
  sort,
  onSort,
  footer,
  actions,
  onChoose,
  chosen,
}: Props): ReactElement {
  const { t } = useTranslation("page");
  const columns = useMemo(
    () =>
      helper.columns(
        page.columns.map(({ id, type }, i) =>
          helper.accessor((row) => row.cells[i], {
            id,
            sortDescFirst: type === "amount" || type === "share",
          }),
        ),
      ),
    [page.columns],
  );
  const sorting: SortingState = useMemo(
    () => (sort ? [{ id: sort.column, desc: sort.descending }] : []),
    [sort],
  );
  const table = useTable({
    features,
    columns,
    data: page.rows,
    getRowId: ({ row }) => String(row),
    manualSorting: true,
    enableMultiSort: false,
    state: { sorting },
    onSortingChange: (update) => {
      const next = (typeof update === "function" ? update(sorting) : update).at(0);
      onSort(next ? { column: next.id, descending: next.desc } : null);
    },
  });

  const scroller = useRef<HTMLDivElement>(null);
  const firstRow = page.rows[0].row;
  useEffect(() => {
    scroller.current?.scrollTo({ top: 0 });
  }, [firstRow]);
  useEffect(() => {
    // A table with no scrolling of its own would pull the whole view along.
    if (scroller.current && scroller.current.scrollHeight > scroller.current.clientHeight)
      scroller.current.querySelector("[aria-current]")?.scrollIntoView({ block: "nearest" });
  }, [chosen, firstRow]);

  const cut = useCutColumns(scroller, page);
  const marksOf = (column: number): CellMarks => ({
    "data-header": page.columns[column].header,
    "data-type": page.columns[column].type,
    "data-cut": column === cut.atEnd ? "end" : column === cut.atStart ? "start" : undefined,
  });

  return (
    <>
      <div className={styles.scroller} ref={scroller}>
        <table className={styles.grid} aria-label={label}>
          <thead>
            <tr>
              {table.getFlatHeaders().map(({ column }, i) => {
                const { header, tone } = page.columns[i];
                const { aria, Icon } = SORT_MARKS[column.getIsSorted() || "none"];
                return (
                  <th key={column.id} scope="col" {...marksOf(i)} aria-sort={aria}>
                    <Button className={styles.sorter} onPress={() => column.toggleSorting()}>
                      {tone && <Swatch tone={tone} />}
                      {header}
                      <Icon aria-hidden />
                    </Button>
                  </th>
                );
              })}
              {actions && (
                <th scope="col" data-type="actions">
                  <VisuallyHidden>{t("table.actions")}</VisuallyHidden>
                </th>
              )}
            </tr>
          </thead>
          <tbody>
            {table.getRowModel().rows.map(({ id, original }) => (
              <tr
                key={id}
                aria-current={original.row === chosen || undefined}
                data-choosable={onChoose && true}
                onClick={() => onChoose?.(original.row)}
              >
                {original.cells.map((cell, i) => (
                  <td key={page.columns[i].id} {...marksOf(i)}>
                    <Cell
                      column={page.columns[i]}
                      cell={cell}
                      onChoose={i === 0 && onChoose ? () => onChoose(original.row) : undefined}
                    />
                  </td>
                ))}
                {actions && <td data-type="actions">{actions(original, stale, page)}</td>}
              </tr>
            ))}
          </tbody>
          <Totals columns={page.columns} marksOf={marksOf} padded={actions !== undefined} />
        </table>
      </div>
      {footer(
        <MoreColumns
          cut={cut}
          onScroll={(way) => scroller.current && scrollColumns(scroller.current, way)}
        />,
      )}
    </>
  );
}

function Totals({
  columns,
  marksOf,
  padded,
}: {
  columns: readonly PageColumn[];
  marksOf: (column: number) => CellMarks;
  padded: boolean;
}): ReactNode {
  const { t } = useTranslation("page");
  if (columns.every(({ total }) => total === null)) return null;
  return (
    <tfoot>
      <tr>
        {columns.map((column, i) => (
          <td key={column.id} {...marksOf(i)}>
            {column.total === null ? (
              i === 0 && t("table.total")
            ) : (
              <Cell column={column} cell={{ text: column.total }} />
            )}
          </td>
        ))}
        {padded && <td data-type="actions" />}
      </tr>
    </tfoot>
  );
}
