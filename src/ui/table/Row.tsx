import { memo, type ReactElement, type ReactNode } from "react";
import type { PageColumn, PageRow } from "../../worker/table/query";
import { Cell } from "./Cell";
import styles from "./Grid.module.css";
import { Tick, type Ticks } from "./Tick";
import type { ShownColumn } from "./useColumns";

/** A `row` is an index into the unsorted, unfiltered table. */
export interface RowOptions {
  /** While `stale`, the row may stand for something else in the worker, and nothing should be done to it. */
  readonly actions?: (row: PageRow, stale: boolean, columns: readonly PageColumn[]) => ReactNode;
  /** Makes rows choosable: by a click anywhere, or from the keyboard by their first cell. */
  readonly onChoose?: (row: number) => void;
  readonly chosen?: number | null;
}

interface Props extends Omit<RowOptions, "chosen"> {
  readonly row: PageRow;
  readonly place: number;
  /** In pixels from the top of the body. */
  readonly top: number;
  readonly columns: readonly PageColumn[];
  readonly shown: readonly ShownColumn[];
  readonly stale: boolean;
  readonly isChosen: boolean;
  readonly ticks?: Ticks;
}

/** Screen readers count from one, and the header is the first row. */
export function ariaRowIndex(place: number): number {
  return place + 2;
}

export const Row = memo(function Row({
  row,
  place,
  top,
  columns,
  shown,
  stale,
  isChosen,
  ticks,
  actions,
  onChoose,
}: Props): ReactElement {
  const choose = onChoose && (() => onChoose(row.row));
  return (
    <tr
      style={{ top }}
      data-place={place}
      aria-rowindex={ariaRowIndex(place)}
      aria-current={isChosen || undefined}
      data-choosable={choose && true}
      data-selected={(row.item !== undefined && ticks?.selected.has(row.item)) || undefined}
      onClick={choose}
    >
      {ticks && <Tick row={row} ticks={ticks} />}
      {shown.map(({ column, index, marks }) => (
        <td key={column.id} className={styles.cell} {...marks}>
          <Cell column={column} cell={row.cells[index]} onChoose={index === 0 ? choose : undefined} />
        </td>
      ))}
      {actions && (
        <td className={styles.cell} data-type="actions">
          <div className={styles.actions}>{actions(row, stale, columns)}</div>
        </td>
      )}
    </tr>
  );
});

/** Stands for a row until the worker has sent it. */
export function AwaitedRow({ top, shown, ticks }: Pick<Props, "top" | "shown" | "ticks">): ReactElement {
  return (
    <tr className={styles.awaited} style={{ top }} aria-hidden>
      {ticks && <Tick />}
      {shown.map(({ column, marks }) => (
        <td key={column.id} className={styles.cell} {...marks} />
      ))}
    </tr>
  );
}
