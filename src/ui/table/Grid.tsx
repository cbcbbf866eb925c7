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
}

const features = tableFeatures({ rowSortingFeature });
const helper = createColumnHelper<typeof features, PageRow>();

const SORT_MARKS = {
  asc: { aria: "ascending", Icon: ArrowUp },
  desc: { aria: "descending", Icon: ArrowDown },
  none: { aria: undefined, Icon: ChevronsUpDown },
} as const;

export function Grid({ label, page, stale, sort, onSort, actions, onChoose, chosen }: Props): ReactElement {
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
    scroller.current?.querySelector("[aria-current]")?.scrollIntoView({ block: "nearest" });
  }, [chosen, firstRow]);

  return (
    <div className={styles.scroller} ref={scroller}>
      <table className={styles.grid} aria-label={label}>
        <thead>
          <tr>
            {table.getFlatHeaders().map(({ column }, i) => {
              const { header, type, tone } = page.columns[i];
              const { aria, Icon } = SORT_MARKS[column.getIsSorted() || "none"];
              return (
                <th key={column.id} scope="col" data-type={type} aria-sort={aria}>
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
                <td key={page.columns[i].id} data-type={page.columns[i].type}>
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
        <Totals columns={page.columns} padded={actions !== undefined} />
      </table>
    </div>
  );
}

function Totals({ columns, padded }: { columns: readonly PageColumn[]; padded: boolean }): ReactNode {
  const { t } = useTranslation("page");
  if (columns.every(({ total }) => total === null)) return null;
  return (
    <tfoot>
      <tr>
        {columns.map((column, i) => (
          <td key={column.id} data-type={column.type}>
            {column.total === null ? (
              i === 0 && t("table.total")
            ) : (
              <Cell column={column} cell={{ text: column.total }} />
            )}
          </td>
        ))}
        {padded && <td />}
      </tr>
    </tfoot>
  );
}
