// The first column of a table while its rows are being selected.
import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import type { PageRow } from "../../worker/table/query";
import styles from "./Grid.module.css";

/** Rows are selected by their `item`. */
export interface Ticks {
  readonly selected: ReadonlySet<number>;
  /** How many items match the search and filters, and which of those are selected. */
  readonly matchCount: number;
  readonly ofMatching: "none" | "some" | "all";
  /** A range reaches back to the item that was ticked before. */
  readonly onTick: (item: number, isSelected: boolean, isRange: boolean) => void;
  /** Selects the rows from one place to another. */
  readonly onTickPlaces: (from: number, to: number) => void;
  readonly onTickAll: (isSelected: boolean) => void;
}

/** In pixels. */
export const TICK_WIDTH = 32;

export function TickAll({ ticks: { matchCount, ofMatching, onTickAll } }: { ticks: Ticks }): ReactElement {
  const { t } = useTranslation("selection");
  return (
    <td className={styles.cell} data-type="tick">
      <input
        type="checkbox"
        aria-label={t("add.matching", { total: matchCount })}
        ref={(box) => {
          if (box) box.indeterminate = ofMatching === "some";
        }}
        checked={ofMatching === "all"}
        onChange={({ target }) => onTickAll(target.checked)}
      />
    </td>
  );
}

/** Without a row, it only keeps the column's place. */
export function Tick({ row, ticks }: { row?: PageRow; ticks?: Ticks }): ReactElement {
  const { t } = useTranslation("selection");
  const item = row?.item;
  return (
    <td className={styles.cell} data-type="tick">
      {row && ticks && item !== undefined && (
        <input
          type="checkbox"
          aria-label={t("tick", { name: row.cells[0].text })}
          checked={ticks.selected.has(item)}
          onChange={({ target, nativeEvent }) =>
            ticks.onTick(item, target.checked, nativeEvent instanceof MouseEvent && nativeEvent.shiftKey)
          }
        />
      )}
    </td>
  );
}
